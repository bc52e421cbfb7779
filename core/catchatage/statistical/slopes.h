/* The derivatives of one observation: of its terms by ln fish at each age, and of its ln(rate × selectivity)
 * by the parameters. derivatives.c chains them through the years. */
#ifndef FYKE_CORE_SCAA_SLOPES_H
#define FYKE_CORE_SCAA_SLOPES_H

#include "core/catchatage/statistical/equations.h"

/* A parameter that moves ln(rate × selectivity) at the ages from first up to end. */
typedef struct {
    size_t parameter, first, end;
    const double *slope; /* by age */
} fy_scaa_lever;

/* The rate comes first. A curve's location and scale follow, and only they have second derivatives. */
typedef struct {
    fy_scaa_lever *rows;
    size_t n;
    double *by_location, *by_scale;
    double *bends[2][2]; /* by age; NULL unless there is a curve */
} fy_scaa_levers;

/* One set for each of the model's curves. */
fy_scaa_levers *fy_scaa_new_levers(fy_work *work, const fy_scaa_model *model);
void fy_scaa_update_levers(const fy_scaa_model *model, const fy_scaa_state *state, fy_scaa_levers *levers);

/* Those of an observation, until the next call for its curve. */
static inline const fy_scaa_levers *fy_scaa_levers_of(fy_scaa_levers *levers,
                                                      const fy_scaa_observation *seen) {
    levers[seen->curve].rows[0].parameter = seen->rate;
    return &levers[seen->curve];
}

/* The part of next year's oldest age that was already that old: 0 without a plus group. */
static inline double fy_scaa_oldest_part(const fy_aged_stock *stock, const fy_scaa_state *state,
                                         size_t year) {
    size_t cell = (year + 1) * stock->ages - 1;
    double survivors = stock->plus_group ? state->abundance[cell] * exp(-state->z[cell]) : 0;
    return survivors > 0 ? survivors / state->abundance[cell + stock->ages] : 0;
}

/* A term's derivatives by a parameter that it holds itself, as a composition holds θ. */
typedef struct {
    size_t parameter;
    double first, second;
    double cross[FY_AGED_MOST_AGES]; /* by it and by each ln fish */
} fy_scaa_own_slopes;

/* The derivatives of terms by the logarithms of some fish, at the ages from first up to end. */
typedef struct {
    size_t first, end;
    double gradient[FY_AGED_MOST_AGES];
    double *hessian; /* ages × ages */
} fy_scaa_fish_slopes;

/* Sets those of an observation's total and composition, and returns how many of own it has filled. */
size_t fy_scaa_observation_slopes(const fy_scaa_model *model, const fy_scaa_state *state, size_t observation,
                                  fy_scaa_fish_slopes *slopes, fy_scaa_own_slopes own[2]);

#endif
