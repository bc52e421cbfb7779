/* The state-space model, as formulas of its states and parameters. */
#ifndef FYKE_CORE_STATESPACE_EQUATIONS_H
#define FYKE_CORE_STATESPACE_EQUATIONS_H

#include "core/catchatage/statespace/formula.h"
#include "core/catchatage/statespace/unknowns.h"

/* In order of series, year and age. */
typedef struct {
    size_t series, year, age;
    fy_formula log_predicted;
    fy_formula correlation; /* of its error with that of the observation before it */
} fy_observation;

typedef struct {
    /* The caller gives these. */
    const fy_aged_stock *stock;
    const fy_state_space_settings *settings;
    fy_unknowns unknowns;
    double usual_spawning_biomass; /* any value of the right size: α and β are worked out from it */
    size_t assumed_age;            /* whose first year's fish have a prior; 0 if none has */
    /* The graph's parameters end with drifts, which a fit holds at 0 and drift.h tests: one for each series,
     * which is how far its ln q has moved by the last year, and then the same for M. */
    fy_graph *graph;
    fy_formula *parameters;
    fy_formula *log_n;      /* a grid with one more year, of expected values */
    fy_formula *group_f;    /* by state; set only for those of F */
    fy_formula *f, *z;      /* grids */
    fy_formula *quantities; /* [year * FY_AGED_QUANTITIES + quantity] */
    fy_formula log_alpha, log_beta;
    FY_TABLE(fy_observation) observations;
} fy_state_space_model;

/* A drift grows evenly over this many years, up to the last. */
static inline size_t fy_drift_years(const fy_aged_stock *stock) {
    return stock->years < 20 ? stock->years / 2 : 10;
}

void fy_write_equations(fy_work *work, fy_state_space_model *model);

#endif
