/* All that the equations work out from one vector of parameters. */
#ifndef FYKE_CORE_SCAA_STATE_H
#define FYKE_CORE_SCAA_STATE_H

#include "core/catchatage/results.h"
#include "core/catchatage/statistical/model.h"

/* What the model makes of one observation. */
typedef struct {
    double rate;     /* F or q */
    double *fish;    /* by age: caught, or seen per unit of effort */
    double total;    /* in the observation's measure */
    double residual; /* ln(observed/total) */
    double variance; /* of that */
    double *shares;  /* by age as read, if it has ages to fit */
    double sampled;  /* the fish that those are shares of */
} fy_scaa_prediction;

typedef struct {
    const double *x;
    double *selectivity; /* [curve * ages + age] */
    /* Grids. m is natural mortality with its factor, and abundance has one more year. */
    double *m, *f, *z, *dying, *abundance;
    double *spawners; /* a grid of spawning biomass, and its sums, if recruits follow a curve */
    double *spawning, all_spawning;
    fy_scaa_prediction *predictions;
    double all_f; /* the sum of every fleet's F in every year */

    /* Of the terms φ(residual, sd) that are not penalties. */
    double *initial_residuals, *recruit_residuals, mean_f_residual, density_residual;
    double parts[FY_SCAA_PARTS];
} fy_scaa_state;

fy_scaa_state fy_scaa_new_state(fy_work *work, const fy_scaa_model *model);

/* The state as the shared results read it. It points into the state. */
fy_aged_history fy_scaa_history(fy_work *work, const fy_scaa_model *model, const fy_scaa_state *state);

#endif
