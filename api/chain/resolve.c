#include "api/chain/resolve.h"

#include "api/engine/rules.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

enum { MOST_JOINED = 5000, MOST_NAMED_ROWS = 8, ROWS_BETWEEN_CLOCKS = 32 };

/* The rows that a reference picks, which are looked for only once. */
static fy_found rows_of(const fy_resolving *scope, const fy_from *from) {
    fy_found *found = &scope->found[from->index];
    if (!found->rows)
        *found = fy_follow(scope->work->arena, &from->reference,
                           from->citation ? &from->origin->outcome : scope->outcomes[from->reference.step]);
    return *found;
}

static json_t *value_in(const fy_from *from, const char *row) {
    return fy_carried(&from->carry, fy_leaf_in(&from->reference, row));
}

/* A row's key, in the units of the step that joins it. */
static fy_label key_in(const fy_carry *column, const char *row) {
    fy_label key = fy_key_at(column->from.field, row + column->from.at);
    if (fy_is_numeric(column->from.field))
        key.number *= column->factor;
    return key;
}

/* 0 if the row has the joined row's keys; else how far off its last key is, if only that number differs. */
static double distance_of(const fy_resolving *scope, const fy_from *from, const char *row) {
    for (size_t i = 0, seen = 0; seen < from->matched; i++) {
        if (!from->keys[i].from.field)
            continue;
        fy_label key = key_in(&from->keys[i], row);
        bool is_last = ++seen == from->matched;
        if (!fy_same_key(key, scope->keys[i]))
            return is_last && key.is_number && scope->keys[i].is_number
                       ? fabs(key.number - scope->keys[i].number)
                       : INFINITY;
    }
    return 0;
}

static json_t *nearest_value(const fy_resolving *scope, const fy_from *from) {
    fy_found found = rows_of(scope, from);
    json_t *nearest = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < found.n; i++) {
        double distance = distance_of(scope, from, found.rows[i]);
        json_t *value = distance < least ? value_in(from, found.rows[i]) : NULL;
        if (value) {
            nearest = value;
            least = distance;
        }
    }
    return nearest;
}

/* A blank in a joined row is left for the method to judge. */
static json_t *lacking(fy_resolving *scope, const fy_term *term, size_t rows) {
    const fy_from *from = term->from;
    if (from->otherwise)
        return fy_resolve(scope, from->otherwise);
    if (from->takes_nearest)
        return nearest_value(scope, from);
    if (!from->matched && !fy_states_error(term))
        fy_fault_at(
            scope->problem, term->pointer, FY_NOT_ESTIMABLE,
            rows ? "%s is null: that step does not determine it. Give that step what it needs for this."
                 : "%s finds no row in that step's table.",
            from->reference.text);
    return NULL;
}

static json_t *resolve_from(fy_resolving *scope, const fy_term *term, bool takes_many) {
    const fy_from *from = term->from;
    fy_found found = rows_of(scope, from);
    json_t *values = takes_many ? json_array() : NULL, *value = NULL;
    size_t rows = 0;
    for (size_t i = 0; i < found.n; i++) {
        if (distance_of(scope, from, found.rows[i]) != 0)
            continue;
        if (++rows > 1 && !takes_many) {
            fy_fault_at(scope->problem, term->pointer, FY_CONFLICT,
                        "%s finds several rows where one is due. Pick one by another column, as in "
                        "/ages/year=max/age=3/abundance, or use $sum or $mean.",
                        from->reference.text);
            return NULL;
        }
        value = value_in(from, found.rows[i]);
        if (!value)
            value = lacking(scope, term, rows);
        if (!value)
            return NULL;
        if (json_is_array(value))
            return value;
        if (takes_many)
            json_array_append_new(values, value);
    }
    return !rows ? lacking(scope, term, rows) : takes_many ? values : value;
}

static json_t *resolve_arithmetic(fy_resolving *scope, const fy_term *term) {
    bool adds = term->kind == FY_TERM_SUM || term->kind == FY_TERM_MEAN;
    double result = 0, count = 0;
    for (const fy_term *part = term->parts; part < term->parts + term->part_count; part++) {
        json_t *value =
            adds && part->kind == FY_TERM_FROM ? resolve_from(scope, part, true) : fy_resolve(scope, part);
        if (!value)
            return NULL;
        for (size_t i = 0; i < (json_is_array(value) ? json_array_size(value) : 1); i++) {
            const json_t *item = json_is_array(value) ? json_array_get(value, i) : value;
            double operand =
                json_number_value(json_is_object(item) ? json_object_get(item, "estimate") : item);
            if (count++ == 0 || adds)
                result += operand;
            else if (term->kind == FY_TERM_DIFFERENCE)
                result -= operand;
            else
                result = term->kind == FY_TERM_PRODUCT ? result * operand : fy_ratio(result, operand);
        }
    }
    json_t *value = json_real(term->kind == FY_TERM_MEAN ? result / count : result);
    if (!value)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE,
                    "This divides by 0, or is too large to compute.");
    return value;
}

static json_t *resolve_parts(fy_resolving *scope, const fy_term *term) {
    json_t *whole = term->kind == FY_TERM_ARRAY ? json_array() : json_object();
    for (const fy_term *part = term->parts; part < term->parts + term->part_count; part++) {
        json_t *value = fy_resolve(scope, part);
        if (value && term->kind == FY_TERM_ARRAY)
            json_array_append(whole, value);
        else if (value)
            json_object_set_nocheck(whole, part->name, value);
    }
    return whole;
}

static json_t *resolve_value(const fy_resolving *scope, const fy_term *term) {
    double value = term->median;
    if (term->sources & scope->redrawn)
        value *= exp(term->sigma * scope->deviates[term->deviate]);
    json_t *number = json_real(term->field && term->field->kind == FY_WHOLE ? round(value) : value);
    if (!number)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE, "This is too large to compute.");
    return number;
}

typedef struct {
    fy_label keys[FY_MOST_KEYS];
    json_t *typed; /* from the join's own rows, or NULL */
} joined_row;

typedef struct {
    const fy_term *term;
    joined_row *rows;
    size_t n;
} joining;

static bool add_row(joining *all, joined_row row) {
    for (size_t i = all->n; i-- > 0;) {
        bool same = true;
        for (size_t k = 0; k < all->term->join->key_count && same; k++)
            same = fy_same_key(all->rows[i].keys[k], row.keys[k]);
        if (same)
            return false;
    }
    all->rows[all->n++] = row;
    return true;
}

/* Counts the rows that a term could add, and adds them if there is room for rows. */
static size_t gather_rows(const fy_resolving *scope, joining *all, const fy_term *term) {
    size_t count = 0, key_count = all->term->join->key_count;
    for (size_t i = 0; i < term->part_count; i++)
        count += gather_rows(scope, all, &term->parts[i]);
    fy_found found = term->from && term->from->matched ? rows_of(scope, term->from) : (fy_found){0};
    for (size_t i = 0; all->rows && i < found.n && term->from->matched == key_count; i++) {
        joined_row row = {0};
        bool has_keys = true;
        for (size_t k = 0; k < key_count; k++) {
            row.keys[k] = key_in(&term->from->keys[k], found.rows[i]);
            has_keys &= row.keys[k].is_number || row.keys[k].text;
        }
        if (has_keys)
            add_row(all, row);
    }
    return count + found.n;
}

static void add_typed_rows(const fy_resolving *scope, joining *all, const json_t *rows) {
    const fy_join *join = all->term->join;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        joined_row row = {.typed = json_array_get(rows, i)};
        for (size_t k = 0; k < join->key_count; k++) {
            const json_t *key = json_object_get(row.typed, join->keys[k]);
            row.keys[k] = (fy_label){json_is_string(key) ? json_string_value(key)
                                                         : fy_json_text(scope->work->arena, key),
                                     json_number_value(key), json_is_number(key)};
        }
        if (!add_row(all, row))
            fy_fault_at(scope->problem, fy_item_pointer(scope->work->arena, join->rows->pointer, i),
                        FY_DUPLICATE, "An earlier row has the same %s.",
                        fy_excerpt(scope->work->arena, join->keys[0]));
    }
}

static void note_unmatched(const fy_resolving *scope, const fy_term *term, fy_text *notes, size_t *count,
                           const fy_term *column, bool is_dropped) {
    if (!scope->warnings || fy_states_error(column) || ++*count > MOST_NAMED_ROWS)
        return;
    fy_append(notes, notes->size ? ";" : "");
    for (size_t k = 0; k < term->join->key_count; k++)
        fy_append_format(notes, " %s %s", term->join->keys[k],
                         fy_json_text(notes->arena, fy_key_as_json(scope->keys[k])));
    fy_append_format(notes, " has no %s%s", column->name, is_dropped ? " and is left out" : "");
}

static json_t *resolve_join(fy_resolving *scope, const fy_term *term) {
    fy_arena *arena = scope->work->arena;
    const fy_join *join = term->join;
    size_t before = scope->problem->total, unmatched = 0;
    json_t *typed = join->rows ? fy_resolve(scope, join->rows) : NULL, *table = json_array();
    joining all = {term};
    size_t most = json_array_size(typed) + gather_rows(scope, &all, term);
    if (most > MOST_JOINED) {
        fy_fault_at(scope->problem, term->pointer, FY_TOO_LARGE,
                    "The columns of a join may hold %d cells in all, and these hold %zu. Pick fewer rows.",
                    MOST_JOINED, most);
        return NULL;
    }
    all.rows = fy_alloc(arena, most, sizeof *all.rows);
    if (join->rows)
        add_typed_rows(scope, &all, typed);
    gather_rows(scope, &all, term);
    bool is_column[FY_MOST_KEYS];
    for (size_t k = 0; k < join->key_count; k++)
        is_column[k] = fy_slot_named(&term->field->shape, join->keys[k]).field != NULL;
    fy_text notes = {arena};
    for (const joined_row *row = all.rows; row < all.rows + all.n && scope->problem->total == before; row++) {
        if ((row - all.rows) % ROWS_BETWEEN_CLOCKS == ROWS_BETWEEN_CLOCKS - 1 &&
            fy_in_time(scope->work) != FY_OK)
            fy_fail_late(scope->problem);
        scope->keys = row->keys;
        if (join->lead && !row->typed && !fy_resolve(scope, join->lead)) {
            note_unmatched(scope, term, &notes, &unmatched, join->lead, true);
            continue;
        }
        json_t *cells = row->typed ? json_copy(row->typed) : json_object();
        for (size_t k = 0; k < join->key_count; k++) {
            if (is_column[k])
                json_object_set_new_nocheck(cells, join->keys[k], fy_key_as_json(row->keys[k]));
            else
                json_object_del(cells, join->keys[k]);
        }
        for (const fy_term *column = term->parts; column < term->parts + term->part_count; column++) {
            json_t *cell = fy_member(row->typed, column->name) ? NULL : fy_resolve(scope, column);
            if (cell)
                json_object_set_nocheck(cells, column->name, cell);
            else if (!fy_member(row->typed, column->name))
                note_unmatched(scope, term, &notes, &unmatched, column, false);
        }
        json_array_append_new(table, cells);
    }
    scope->keys = NULL;
    if (notes.size)
        fy_add_serious_caution(
            arena, scope->warnings, "unmatched_rows",
            fy_format(arena, "In the join for %s,%s%s. Pick the rows that you mean, or give otherwise.",
                      term->name, fy_text_string(&notes), unmatched > MOST_NAMED_ROWS ? "; and more" : ""));
    if (!json_array_size(table) && scope->problem->total == before)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE,
                    "The join has no rows: its columns are null, or their tables have no row with its keys.");
    return table;
}

json_t *fy_resolve(fy_resolving *scope, const fy_term *term) {
    switch (term->kind) {
    case FY_TERM_LITERAL:
        return term->json;
    case FY_TERM_OBJECT:
    case FY_TERM_ARRAY:
        return resolve_parts(scope, term);
    case FY_TERM_VALUE:
        return resolve_value(scope, term);
    case FY_TERM_FROM:
        return resolve_from(scope, term,
                            term->field && (term->field->kind == FY_ROWS || term->field->kind == FY_NUMBERS));
    case FY_TERM_JOIN:
        return resolve_join(scope, term);
    default:
        return resolve_arithmetic(scope, term);
    }
}
