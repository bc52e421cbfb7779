/* Reading `$sum`, `$product` and the like. */
#include "api/chain/term_reading.h"

#include "api/declare.h"
#include "api/engine/rules.h"

enum { MOST_OPERANDS = 100 };

/* Rates are all for one year, so arithmetic leaves time out. A typed number may be of any kind. */
static fy_dimension dimension_of_term(fy_term_reading in, const fy_term *term) {
    if (term->from && term->from->reference.part != FY_ITS_CV)
        return fy_dimension_of(term->from->origin, term->from->carry.from.field);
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
                        fy_operators[term->kind]);
    }
    return whole;
}

void fy_read_arithmetic(fy_term_reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    const char *name = fy_operators[term->kind], *pointer = fy_inside_term(in, term, name);
    json_t *given = json_object_get(term->json, name);
    size_t n = json_is_array(given) ? json_array_size(given) : 1;
    bool is_pair = term->kind == FY_TERM_RATIO || term->kind == FY_TERM_DIFFERENCE;
    fy_allow_only(in, term, NAMES(name));
    if (!fy_is_number_due(in, term))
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
        fy_read_ingredient(in, term, &term->parts[i]);
    }
    if (!term->field)
        return;
    const fy_step *step = &in.chain->steps[in.step];
    fy_dimension dimension = dimension_of_term(in, term);
    dimension.time = fy_dimension_of(step, term->field).time;
    fy_check_dimension(in.problem, term->pointer, fy_format(arena, "This %s", name), dimension, step,
                       term->field);
}
