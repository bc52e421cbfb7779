/* Runs a study's trials through the API layer, in this process. */
#ifndef FYKE_TESTS_COVERAGE_MEASURE_H
#define FYKE_TESTS_COVERAGE_MEASURE_H

#include "api/method.h"
#include "tests/coverage/study.h"

typedef struct {
    size_t trials;
    unsigned long seed;
    bool promises_only; /* leaves out the cells that no check reads */
} plan;

/* One variant in one situation. bias and width are relative to the truth. All shares but `refused`
 * are of the trials that gave limits. */
typedef struct {
    double answered, refused;
    double bias, covered, too_low, too_high, width;
    double warned[MOST_WATCHED];
} cell;

typedef struct {
    const study *of;
    const fy_method *method;
    size_t situations, variants;
    cell cells[MOST_SITUATIONS][MOST_VARIANTS];
} findings;

static inline bool was_run(const cell *one) {
    return one->answered > 0 || one->refused > 0;
}

/* The advised variant's cell, unless only the next was run. */
static inline const cell *first_run(const cell *variants) {
    return was_run(variants) ? variants : variants + 1;
}

/* Fills found[1] too if the next study has the same fits. Ends the program if a simulator's request is
 * malformed. */
void measure(const study *of, const plan *how, findings *found);

/* A variant's members. Call it under fy_within_arena. */
json_t *options_of(fy_arena *arena, const char *variant);

#endif
