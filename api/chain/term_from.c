/* Reading `$from`. */
#include "api/chain/term_reading.h"

#include "api/chain/citations.h"
#include "api/declare.h"
#include "api/json/reader.h"

enum { MOST_REFERENCES = 2000 };

static bool is_pinned(const fy_reference *reference, const fy_field *column) {
    for (const fy_pick *pick = reference->picks; pick < reference->picks + reference->pick_count; pick++)
        if (pick->kind != FY_PICK_RANGE && (!pick->column.field || pick->column.field == column))
            return true;
    return false;
}

static bool match_keys(fy_term_reading in, const fy_crossing *crossing, fy_term *term) {
    fy_from *from = term->from;
    const json_t *by = fy_member(term->json, "by");
    const char *names[FY_MOST_KEYS], *at = fy_inside_term(in, term, "by");
    if (!in.join || !from->reference.table)
        return !by || fy_fault_at(in.problem, at, FY_CONFLICT, "by is only for a table's column in a $join.");
    memcpy((void *)names, (const void *)in.join->keys, sizeof names);
    size_t named = by ? fy_read_key_names(in, by, at, names) : in.join->key_count;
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

static void read_otherwise(fy_term_reading in, fy_term *term) {
    json_t *given = fy_member(term->json, "otherwise");
    const char *pointer = fy_inside_term(in, term, "otherwise");
    term->from->takes_nearest = fy_same(json_string_value(given), "nearest");
    if (term->from->takes_nearest && !term->from->matched)
        fy_fault_at(in.problem, pointer, FY_CONFLICT,
                    "nearest is only for a column that a $join matches by key.");
    if (!given || term->from->takes_nearest || !fy_is_number_due(in, term))
        return;
    fy_term *otherwise = term->from->otherwise = fy_alloc(in.problem->arena, 1, sizeof *otherwise);
    *otherwise = (fy_term){.json = given, .name = term->name, .pointer = pointer, .field = term->field};
    fy_read_subterm(in, term, otherwise);
    if (otherwise->kind == FY_TERM_LITERAL)
        fy_check_literal(in, otherwise, given);
}

static bool find_origin(fy_term_reading in, fy_term *term, fy_from *from) {
    if (fy_member(term->json, "assessment") || fy_member(term->json, "run"))
        return fy_read_citation(in.problem, in.chain, term, from);
    const json_t *text = json_is_string(term->json) ? term->json : json_object_get(term->json, "$from");
    if (!fy_read_reference(in.problem, in.chain, in.step, json_string_value(text), term->pointer,
                           &from->reference))
        return false;
    from->origin = &in.chain->steps[from->reference.step];
    term->steps = fy_only(from->reference.step);
    return true;
}

void fy_read_from_term(fy_term_reading in, fy_term *term) {
    fy_step *step = &in.chain->steps[in.step];
    if (step->reference_count == MOST_REFERENCES) {
        fy_fault_at(in.problem, term->pointer, FY_TOO_LARGE,
                    "A step may have %d references at most. Use $join.", MOST_REFERENCES);
        return;
    }
    fy_from *from = fy_alloc(in.problem->arena, 1, sizeof *from);
    fy_reference *reference = &from->reference;
    fy_allow_only(in, term, NAMES("$from", "by", "otherwise", "assessment", "run"));
    if (!find_origin(in, term, from))
        return;
    term->from = from;
    from->index = step->reference_count++;
    fy_crossing crossing = {in.problem, term->pointer, from->origin, step};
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
