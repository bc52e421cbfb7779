#include "api/chain/term.h"

#include "api/chain/plan.h"
#include "api/declare.h"
#include "api/engine/rules.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/suggest.h"

enum { MOST_DEVIATES = 2000, MOST_REFERENCES = 2000, MOST_OPERANDS = 100, MOST_CV = 10 };

static const char *const operators[] = {[FY_TERM_VALUE] = "$value", [FY_TERM_FROM] = "$from",
                                        [FY_TERM_JOIN] = "$join",   [FY_TERM_SUM] = "$sum",
                                        [FY_TERM_MEAN] = "$mean",   [FY_TERM_PRODUCT] = "$product",
                                        [FY_TERM_RATIO] = "$ratio", [FY_TERM_DIFFERENCE] = "$difference"};

typedef struct {
    fy_problem *problem;
    fy_chain *chain;
    size_t step;
    const char *top;     /* the request's field that is being read */
    const fy_join *join; /* that it is a column of, or NULL */
    bool takes_column;   /* as an operand of $sum or $mean does */
} reading;

static void read_term(reading in, fy_term *term);

bool fy_has_terms(const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++)
        if (fy_has_terms(json_array_get(value, i)))
            return true;
    for (void *at = json_object_iter((json_t *)value); at; at = json_object_iter_next((json_t *)value, at))
        if (*json_object_iter_key(at) == '$' || fy_has_terms(json_object_iter_value(at)))
            return true;
    return false;
}

const fy_term *fy_part_named(const fy_term *term, const char *name) {
    for (size_t i = 0; term && i < term->part_count; i++)
        if (fy_same(term->parts[i].name, name))
            return &term->parts[i];
    return NULL;
}

bool fy_states_error(const char *name) {
    const char *ending = strrchr(name, '_');
    return fy_same(name, "cv") || fy_same(ending, "_cv") || fy_same(ending, "_se");
}

static const char *member_pointer(reading in, const fy_term *term, const char *key) {
    return fy_pointer(in.problem->arena, term->pointer, key);
}

static void read_inside(reading in, fy_term *whole, fy_term *part) {
    read_term(in, part);
    whole->steps |= part->steps;
    whole->sources |= part->sources;
}

/* known starts with the operator. */
static void allow_only(reading in, const fy_term *term, fy_names known) {
    fy_arena *arena = in.problem->arena;
    for (void *at = json_object_iter(term->json); at; at = json_object_iter_next(term->json, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_is_among(known, key))
            fy_fault_at(
                in.problem, member_pointer(in, term, key), FY_UNKNOWN_FIELD,
                "There is no field \"%s\" here. %s takes %s beside it.", fy_excerpt(arena, key), *known,
                known[1] ? fy_list_names(arena, known + 1, fy_count_names(known + 1), "and") : "nothing");
    }
}

static bool is_number_due(reading in, const fy_term *term) {
    return !term->field || fy_is_numeric(term->field) ||
           fy_fault_at(in.problem, term->pointer, FY_WRONG_TYPE, "%s gives one number, which %s is not.",
                       operators[term->kind], fy_field_name(term->field));
}

/* The decoder checks what stands in a request or a row. This is for what it would see only in a run. */
static void check_literal(reading in, const fy_term *term, const json_t *value) {
    fy_label room;
    static const fy_field operand = {FY_NUMBER, "An operand", ANY_SIGN};
    fy_fault fault = fy_read_scalar(in.problem->arena, term->field ? term->field : &operand, value, &room);
    fault.pointer = term->pointer;
    if (fault.detail)
        fy_report_fault(in.problem, fault);
}

static void assign_deviate(reading in, fy_term *term, const char *name) {
    fy_arena *arena = in.problem->arena;
    fy_chain *chain = in.chain;
    const char *field = fy_format(arena, "%s: %s", chain->steps[in.step].name, in.top);
    term->sources = fy_source_named(chain, (fy_source){name ? name : field, "value", term->pointer});
    for (term->deviate = 0; term->deviate < chain->deviate_count; term->deviate++) {
        const fy_deviate *other = &chain->deviates[term->deviate];
        if (fy_same(other->name, name))
            return;
        if (!(name && other->name) && other->first->sources != term->sources &&
            fy_same(other->first->name, term->name) && other->first->median == term->median &&
            other->first->sigma == term->sigma)
            fy_add_caution(arena, &chain->warnings, "repeated_value",
                           fy_format(arena,
                                     "%s and %s are alike, but each is redrawn by itself. If they are one "
                                     "quantity, give both the same name.",
                                     other->first->pointer, term->pointer));
    }
    if (!chain->deviates)
        chain->deviates = fy_alloc(arena, MOST_DEVIATES, sizeof *chain->deviates);
    if (chain->deviate_count < MOST_DEVIATES)
        chain->deviates[chain->deviate_count++] = (fy_deviate){name, term};
    else
        fy_fault_at(in.problem, term->pointer, FY_TOO_LARGE,
                    "A definition may have %d uncertain values at most.", MOST_DEVIATES);
}

typedef struct {
    double median, cv;
    const char *name;
} uncertain_value;

static void read_value(reading in, fy_term *term) {
    static const fy_field fields[] = {
        NUMBER(uncertain_value, median, "It is the median.", .key = "$value", ANY_SIGN, REQUIRED),
        NUMBER(uncertain_value, cv, "It is the standard error as a fraction of the value.", .max = MOST_CV,
               REQUIRED),
        STRING(uncertain_value, name, "Values of one name are drawn together."),
        END,
    };
    static const fy_shape shape = SHAPE(uncertain_value, fields);
    uncertain_value value = {0};
    if (!is_number_due(in, term) ||
        !fy_decode(&(fy_decoder){.problem = in.problem}, &shape, term->json, term->pointer, &value))
        return;
    check_literal(in, term, json_real(value.median));
    term->median = value.median;
    term->sigma = sqrt(log1p(value.cv * value.cv));
    if (term->sigma > 0)
        assign_deviate(in, term, value.name);
}

/* A string, or an array of up to FY_MOST_KEYS. 0 with a fault. */
static size_t read_names(reading in, const json_t *given, const char *pointer,
                         const char *names[FY_MOST_KEYS]) {
    size_t n = json_is_array(given) ? json_array_size(given) : 1;
    bool sound = n > 0 && n <= FY_MOST_KEYS;
    for (size_t i = 0; sound && i < n; i++) {
        names[i] = json_string_value(json_is_array(given) ? json_array_get(given, i) : given);
        sound = names[i] != NULL;
    }
    if (!sound)
        fy_fault_at(in.problem, pointer, FY_WRONG_TYPE,
                    "This must be the name of a column, or an array of up to %d names.", FY_MOST_KEYS);
    return sound ? n : 0;
}

static bool is_pinned(const fy_reference *reference, const fy_field *column) {
    for (const fy_pick *pick = reference->picks; pick < reference->picks + reference->pick_count; pick++)
        if (pick->kind != FY_PICK_RANGE && (!pick->column.field || pick->column.field == column))
            return true;
    return false;
}

static bool match_keys(reading in, const fy_crossing *crossing, fy_term *term) {
    fy_from *from = term->from;
    const json_t *by = fy_member(term->json, "by");
    const char *names[FY_MOST_KEYS], *at = member_pointer(in, term, "by");
    if (!in.join || !from->reference.table)
        return !by || fy_fault_at(in.problem, at, FY_CONFLICT, "by is only for a table's column in a $join.");
    memcpy((void *)names, (const void *)in.join->keys, sizeof names);
    size_t named = by ? read_names(in, by, at, names) : in.join->key_count;
    if (named != in.join->key_count)
        return named &&
               fy_fault_at(in.problem, at, FY_CONFLICT, "by must name a column for each key of the join.");
    const fy_shape *shape = &from->reference.table->shape;
    for (size_t i = 0; i < named; i++) {
        fy_reference key = {names[i], .hops = {fy_slot_named(shape, names[i])}, .hop_count = 1,
                            .holder = shape};
        const fy_field *column = key.hops[0].field;
        if (!column && by)
            return fy_fault_at(in.problem, at, FY_OUT_OF_RANGE, "%s has no column \"%s\".%s",
                               fy_field_name(from->reference.table), fy_excerpt(in.problem->arena, names[i]),
                               fy_nearest_field(in.problem->arena, shape, names[i]));
        if (!column || is_pinned(&from->reference, column))
            continue;
        static const fy_field any_key = {FY_SORT_KEY, "A key"};
        if (!fy_plan_carry(crossing, &key, &any_key, &from->keys[i]))
            return false;
        from->matched++;
    }
    return true;
}

static void read_otherwise(reading in, fy_term *term) {
    json_t *given = fy_member(term->json, "otherwise");
    const char *pointer = member_pointer(in, term, "otherwise");
    term->from->takes_nearest = fy_same(json_string_value(given), "nearest");
    if (term->from->takes_nearest && !term->from->matched)
        fy_fault_at(in.problem, pointer, FY_CONFLICT,
                    "nearest is only for a column that a $join matches by key.");
    if (!given || term->from->takes_nearest || !is_number_due(in, term))
        return;
    fy_term *otherwise = term->from->otherwise = fy_alloc(in.problem->arena, 1, sizeof *otherwise);
    *otherwise = (fy_term){.json = given, .name = term->name, .pointer = pointer, .field = term->field};
    read_inside(in, term, otherwise);
    if (otherwise->kind == FY_TERM_LITERAL)
        check_literal(in, otherwise, given);
}

static void read_from(reading in, fy_term *term) {
    fy_step *step = &in.chain->steps[in.step];
    if (step->reference_count == MOST_REFERENCES) {
        fy_fault_at(in.problem, term->pointer, FY_TOO_LARGE,
                    "A step may have %d references at most. Use $join.", MOST_REFERENCES);
        return;
    }
    fy_from *from = fy_alloc(in.problem->arena, 1, sizeof *from);
    fy_reference *reference = &from->reference;
    allow_only(in, term, NAMES("$from", "by", "otherwise"));
    const json_t *text = json_is_string(term->json) ? term->json : json_object_get(term->json, "$from");
    if (!fy_read_reference(in.problem, in.chain, in.step, json_string_value(text), term->pointer, reference))
        return;
    term->from = from;
    term->steps = fy_only(reference->step);
    from->index = step->reference_count++;
    fy_crossing crossing = {in.problem, term->pointer, &in.chain->steps[reference->step], step};
    if (!fy_plan_carry(&crossing, reference, term->field, &from->carry) || !match_keys(in, &crossing, term))
        return;
    bool takes_many =
        term->field ? term->field->kind == FY_ROWS || term->field->kind == FY_NUMBERS : in.takes_column;
    if (reference->table && !reference->pick_count && !from->matched && !takes_many)
        fy_fault_at(in.problem, term->pointer, FY_WRONG_TYPE,
                    in.join
                        ? "%s is a column of a table that has none of the join's keys. Name the column to "
                          "match in by, or pick one row."
                        : "%s is a whole column, but one value is due here. Pick a row, as in "
                          "/ages/age=3/weight, or use $sum or $mean.",
                    reference->text);
    read_otherwise(in, term);
}

static bool is_pointer(const json_t *value) {
    return json_is_string(value) && *json_string_value(value) == '/';
}

/* A column or an operand, where a bare pointer is short for $from. */
static void read_ingredient(reading in, fy_term *whole, fy_term *part) {
    part->kind = is_pointer(part->json) ? FY_TERM_FROM : FY_TERM_LITERAL;
    read_inside(in, whole, part);
    if (part->kind == FY_TERM_LITERAL)
        check_literal(in, part, part->json);
}

/* Rates are all for one year, so arithmetic leaves time out. A typed number may be of any kind. */
static fy_dimension dimension_of_term(reading in, const fy_term *term) {
    if (term->from && term->from->reference.part != FY_ITS_CV)
        return fy_dimension_of(&in.chain->steps[term->from->reference.step], term->from->carry.from.field);
    fy_dimension whole = {0};
    bool multiplies = term->kind == FY_TERM_PRODUCT || term->kind == FY_TERM_RATIO;
    for (size_t i = 0; i < term->part_count; i++) {
        fy_dimension part = dimension_of_term(in, &term->parts[i]);
        int sign = term->kind == FY_TERM_RATIO ? -1 : 1;
        if (i == 0 || (!multiplies && !whole.known))
            whole = part;
        else if (multiplies)
            whole = (fy_dimension){whole.known && part.known, whole.weight + sign * part.weight,
                                   whole.length + sign * part.length, whole.area + sign * part.area};
        else if (part.known &&
                 (part.weight != whole.weight || part.length != whole.length || part.area != whole.area))
            fy_fault_at(in.problem, term->parts[i].pointer, FY_CONFLICT,
                        "The operands of %s must be of one kind, such as all weights.",
                        operators[term->kind]);
    }
    return whole;
}

static void read_arithmetic(reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    const char *name = operators[term->kind], *pointer = member_pointer(in, term, name);
    json_t *given = json_object_get(term->json, name);
    size_t n = json_is_array(given) ? json_array_size(given) : 1;
    bool is_pair = term->kind == FY_TERM_RATIO || term->kind == FY_TERM_DIFFERENCE;
    allow_only(in, term, NAMES(name));
    if (!is_number_due(in, term))
        return;
    if (is_pair ? n != 2 : n == 0 || n > MOST_OPERANDS) {
        fy_fault_at(in.problem, pointer, FY_OUT_OF_RANGE, "%s takes %s operands.", name,
                    is_pair ? "two" : "1 to 100");
        return;
    }
    in.takes_column = term->kind == FY_TERM_SUM || term->kind == FY_TERM_MEAN;
    term->parts = fy_alloc(arena, n, sizeof *term->parts);
    term->part_count = n;
    for (size_t i = 0; i < n; i++) {
        term->parts[i] =
            (fy_term){.json = json_is_array(given) ? json_array_get(given, i) : given,
                      .pointer = json_is_array(given) ? fy_item_pointer(arena, pointer, i) : pointer};
        read_ingredient(in, term, &term->parts[i]);
    }
    if (!term->field)
        return;
    const fy_step *step = &in.chain->steps[in.step];
    fy_dimension dimension = dimension_of_term(in, term);
    dimension.time = fy_dimension_of(step, term->field).time;
    fy_check_dimension(in.problem, term->pointer, fy_format(arena, "This %s", name), dimension, step,
                       term->field);
}

static bool matches_every_key(const fy_term *term, size_t key_count) {
    bool found = term->from && term->from->matched == key_count;
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = matches_every_key(&term->parts[i], key_count);
    return found;
}

/* In the order of the declaration, so that the order in which they were written changes nothing. */
static void read_columns(reading in, fy_term *term, json_t *columns, const char *pointer) {
    fy_arena *arena = in.problem->arena;
    fy_join *join = term->join;
    const fy_shape *shape = &term->field->shape;
    fy_slots slots;
    fy_open_shape(shape, &slots);
    for (void *at = json_object_iter(columns); at; at = json_object_iter_next(columns, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_find_slot(&slots, key))
            fy_fault_at(in.problem, fy_pointer(arena, pointer, key), FY_UNKNOWN_FIELD,
                        "%s has no column \"%s\".%s", term->name, fy_excerpt(arena, key),
                        fy_nearest_field(arena, shape, key));
    }
    in.join = join;
    term->parts = fy_alloc(arena, slots.n, sizeof *term->parts);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        fy_term column = {.json = fy_member(columns, slot->name),
                          .name = slot->name,
                          .pointer = fy_pointer(arena, pointer, slot->name),
                          .field = slot->field};
        bool is_key = false, is_required = slot->field->required && !slot->field->unless;
        for (size_t i = 0; i < join->key_count; i++)
            is_key |= fy_same(join->keys[i], slot->name);
        if (column.json && is_key) {
            fy_fault_at(in.problem, column.pointer, FY_CONFLICT,
                        "%s is a key of the join, so it is filled already. Leave it out.", slot->name);
        } else if (column.json) {
            fy_term *part = &term->parts[term->part_count++];
            *part = column;
            read_ingredient(in, term, part);
            if (is_required && !join->lead && matches_every_key(part, join->key_count))
                join->lead = part;
        } else if (is_required && !is_key && !join->rows) {
            fy_fault_at(in.problem, column.pointer, FY_REQUIRED, "%s is required. %s", slot->name,
                        slot->field->doc);
        }
    }
}

static void read_join(reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    json_t *columns = fy_member(term->json, "columns"), *rows = fy_member(term->json, "rows");
    const char *pointer = member_pointer(in, term, "columns");
    size_t before = in.problem->total;
    allow_only(in, term, NAMES("$join", "columns", "rows"));
    fy_join *join = term->join = fy_alloc(arena, 1, sizeof *join);
    join->key_count =
        read_names(in, json_object_get(term->json, "$join"), member_pointer(in, term, "$join"), join->keys);
    if (!term->field || term->field->kind != FY_ROWS)
        fy_fault_at(in.problem, term->pointer, FY_WRONG_TYPE, "$join gives a table, and none is due here.");
    if (!json_is_object(columns))
        fy_fault_at(in.problem, pointer, columns ? FY_WRONG_TYPE : FY_REQUIRED,
                    "columns must be an object that gives each column a pointer or a value.");
    if (rows && !json_is_array(rows))
        fy_fault_at(in.problem, member_pointer(in, term, "rows"), FY_WRONG_TYPE,
                    "rows must be an array of rows.");
    if (in.problem->total > before)
        return;
    if (fy_is_sent(rows)) {
        join->rows = fy_alloc(arena, 1, sizeof *join->rows);
        *join->rows = (fy_term){.json = rows,
                                .name = term->name,
                                .pointer = member_pointer(in, term, "rows"),
                                .field = term->field};
        read_inside(in, term, join->rows);
    }
    for (size_t i = 0; i < json_array_size(rows); i++)
        for (size_t k = 0; k < join->key_count; k++) {
            const json_t *key = json_object_get(json_array_get(rows, i), join->keys[k]);
            if (!json_is_number(key) && !json_is_string(key))
                fy_fault_at(in.problem, fy_item_pointer(arena, join->rows->pointer, i), FY_REQUIRED,
                            "Each row must be an object with its %s.", fy_excerpt(arena, join->keys[k]));
        }
    read_columns(in, term, columns, pointer);
    bool has_rows = join->rows || matches_every_key(term, join->key_count);
    for (size_t i = 0; i < term->part_count; i++)
        has_rows |= term->parts[i].kind == FY_TERM_FROM && !term->parts[i].from;
    if (!has_rows && in.problem->total == before)
        fy_fault_at(in.problem, pointer, FY_REQUIRED,
                    "A join needs rows: a column from a table that has its keys, or rows of its own.");
}

static void read_members(reading in, fy_term *term, const fy_shape *shape) {
    term->kind = FY_TERM_OBJECT;
    term->parts = fy_alloc(in.problem->arena, json_object_size(term->json), sizeof *term->parts);
    for (void *at = json_object_iter(term->json); at; at = json_object_iter_next(term->json, at)) {
        const char *key = json_object_iter_key(at);
        fy_term *part = &term->parts[term->part_count++];
        *part = (fy_term){.json = json_object_iter_value(at),
                          .name = key,
                          .pointer = member_pointer(in, term, key),
                          .field = fy_slot_named(shape, key).field};
        if (term == &in.chain->steps[in.step].request)
            in.top = key;
        if (part->field)
            read_inside(in, term, part);
    }
}

static void read_items(reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    fy_field *item = fy_copy(arena, term->field, 1, sizeof *item);
    item->kind = item->kind == FY_ROWS ? FY_OBJECT : FY_NUMBER;
    item->most = 0;
    term->kind = FY_TERM_ARRAY;
    term->part_count = json_array_size(term->json);
    term->parts = fy_alloc(arena, term->part_count, sizeof *term->parts);
    for (size_t i = 0; i < term->part_count; i++) {
        term->parts[i] = (fy_term){.json = json_array_get(term->json, i),
                                   .pointer = fy_item_pointer(arena, term->pointer, i),
                                   .field = item};
        read_inside(in, term, &term->parts[i]);
    }
}

/* False with a fault. */
static bool find_operator(reading in, fy_term *term) {
    for (void *at = json_object_iter(term->json); at && !term->kind;
         at = json_object_iter_next(term->json, at)) {
        fy_suggestion suggestion = {.typed = json_object_iter_key(at)};
        if (*suggestion.typed != '$')
            continue;
        for (fy_term_kind kind = FY_TERM_VALUE; kind <= FY_TERM_DIFFERENCE; kind++) {
            fy_offer(&suggestion, operators[kind]);
            if (fy_same(operators[kind], suggestion.typed))
                term->kind = kind;
        }
        if (!term->kind) {
            term->kind = FY_TERM_FROM;
            return fy_fault_at(in.problem, member_pointer(in, term, suggestion.typed), FY_UNKNOWN_FIELD,
                               "There is no operator \"%s\".%s",
                               fy_excerpt(in.problem->arena, suggestion.typed),
                               fy_did_you_mean(in.problem->arena, &suggestion));
        }
    }
    return true;
}

static void read_term(reading in, fy_term *term) {
    if ((!term->kind && !fy_has_terms(term->json)) || !find_operator(in, term))
        return;
    fy_kind due = term->field ? term->field->kind : FY_NUMBER;
    if (term->kind == FY_TERM_VALUE)
        read_value(in, term);
    else if (term->kind == FY_TERM_FROM)
        read_from(in, term);
    else if (term->kind == FY_TERM_JOIN)
        read_join(in, term);
    else if (term->kind)
        read_arithmetic(in, term);
    else if (due == FY_OBJECT && json_is_object(term->json))
        read_members(in, term, &term->field->shape);
    else if ((due == FY_ROWS || due == FY_NUMBERS) && json_is_array(term->json))
        read_items(in, term);
}

void fy_read_terms(fy_problem *problem, fy_chain *chain, size_t step) {
    fy_step *own = &chain->steps[step];
    own->request = (fy_term){.json = own->given, .pointer = own->pointer};
    read_members((reading){problem, chain, step}, &own->request, &own->method->request);
    own->earlier_steps = own->request.steps;
    for (size_t i = 0; i < step; i++)
        if (own->request.steps & fy_only(i))
            own->earlier_steps |= chain->steps[i].earlier_steps;
}
