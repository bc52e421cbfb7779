/* Building the table of a `$join`. */
#include "api/chain/resolve.h"
#include "api/engine/rules.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

enum { MOST_JOINED = 5000, MOST_NAMED_ROWS = 8, ROWS_BETWEEN_CLOCKS = 32 };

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
    fy_found found = term->from && term->from->matched ? fy_found_by(scope, term->from) : (fy_found){0};
    for (size_t i = 0; all->rows && i < found.n && term->from->matched == key_count; i++) {
        joined_row row = {0};
        bool has_keys = true;
        for (size_t k = 0; k < key_count; k++) {
            row.keys[k] = fy_key_in(&term->from->keys[k], found.rows[i]);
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
    if (!scope->warnings || fy_states_error(column->name) || ++*count > MOST_NAMED_ROWS)
        return;
    fy_append(notes, notes->size ? ";" : "");
    for (size_t k = 0; k < term->join->key_count; k++)
        fy_append_format(notes, " %s %s", term->join->keys[k],
                         fy_json_text(notes->arena, fy_key_as_json(scope->keys[k])));
    fy_append_format(notes, " has no %s%s", column->name, is_dropped ? " and is left out" : "");
}

json_t *fy_resolve_join(fy_resolving *scope, const fy_term *term) {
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
        fy_add_caution(
            arena, scope->warnings, "unmatched_rows",
            fy_format(arena, "In the join for %s,%s%s. Pick the rows that you mean, or give otherwise.",
                      term->name, fy_text_string(&notes), unmatched > MOST_NAMED_ROWS ? "; and more" : ""));
    if (!json_array_size(table) && scope->problem->total == before)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE,
                    "The join has no rows: its columns are null, or their tables have no row with its keys.");
    return table;
}
