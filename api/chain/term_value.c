/* Reading `$value`. */
#include "api/chain/term_reading.h"

#include "api/declare.h"

enum { MOST_DEVIATES = 2000, MOST_CV = 10 };

static void assign_deviate(fy_term_reading in, fy_term *term, const char *name) {
    fy_arena *arena = in.problem->arena;
    fy_chain *chain = in.chain;
    const char *field =
        fy_format(arena, "%s: %s", chain->steps[in.step].name, in.join && term->name ? term->name : in.top);
    term->sources = fy_source_named(chain, (fy_source){name ? name : field, "value", term->pointer});
    for (term->deviate = 0; term->deviate < chain->deviates.n; term->deviate++) {
        const fy_deviate *other = &chain->deviates.rows[term->deviate];
        if (fy_same(other->name, name))
            return;
        if (!chain->warnings.n && !(name && other->name) && other->first->sources != term->sources &&
            fy_same(other->first->name, term->name) && other->first->median == term->median &&
            other->first->sigma == term->sigma)
            fy_add_caution(arena, &chain->warnings, "repeated_value",
                           fy_format(arena,
                                     "%s and %s are alike, but each is redrawn by itself. If they are one "
                                     "quantity, give both the same name.",
                                     other->first->pointer, term->pointer));
    }
    if (chain->deviates.n < MOST_DEVIATES)
        FY_APPEND(arena, chain->deviates) = (fy_deviate){name, term};
    else
        fy_fault_at(in.problem, term->pointer, FY_TOO_LARGE,
                    "A definition may have %d uncertain values at most.", MOST_DEVIATES);
}

typedef struct {
    double median, cv;
    const char *name;
} uncertain_value;

void fy_read_value_term(fy_term_reading in, fy_term *term) {
    static const fy_field fields[] = {
        NUMBER(uncertain_value, median, "It is the median.", .key = "$value", ANY_SIGN, REQUIRED),
        NUMBER(uncertain_value, cv, "It is the standard error as a fraction of the value.", .max = MOST_CV,
               REQUIRED),
        STRING(uncertain_value, name, "Values of one name are drawn together."),
        END,
    };
    static const fy_shape shape = SHAPE(uncertain_value, fields);
    uncertain_value value = {0};
    if (!fy_is_number_due(in, term) ||
        !fy_decode(&(fy_decoder){.problem = in.problem}, &shape, term->json, term->pointer, &value))
        return;
    fy_check_literal(in, term, json_real(value.median));
    term->median = value.median;
    term->sigma = sqrt(log1p(value.cv * value.cv));
    if (term->sigma > 0)
        assign_deviate(in, term, value.name);
}
