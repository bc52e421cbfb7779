/* The model's equations: the stock that a vector of parameters gives, and the objective. */
#ifndef FYKE_CORE_SCAA_EQUATIONS_H
#define FYKE_CORE_SCAA_EQUATIONS_H

#include "core/catchatage/statistical/state.h"

/* What the derivatives must know of the equations' constants. */
#define FY_SCAA_LN_19 2.9444389791664403
#define FY_SCAA_LEAST_SHARE 1e-8
#define FY_SCAA_WEAK_SD 2.0

/* Works out the model's penalties and constants, anew if its observations have changed. */
void fy_scaa_prepare(fy_work *work, fy_scaa_model *model);

static inline double fy_scaa_penalty_residual(const fy_scaa_penalty *term, const double *x) {
    return x[term->of] - (term->less == FY_SCAA_ABSENT ? 0 : x[term->less]) - term->centre;
}

/* Fills the state's stock and predictions, and nothing of the objective. It keeps x. */
void fy_scaa_predict(const fy_scaa_model *model, const double *x, fy_scaa_state *state);

/* The same, and the objective. */
double fy_scaa_objective(const fy_scaa_model *model, const double *x, fy_scaa_state *state);

/* What crowding takes from ln R, for u = βS, and its first two derivatives by ln u. */
typedef struct {
    double loss, slope, bend;
} fy_scaa_crowding;

fy_scaa_crowding fy_scaa_crowding_at(fy_recruitment recruitment, double u);

/* The year whose spawners give next year's recruits. For fish that recruit at age 0, it is the last. */
size_t fy_scaa_next_parents(const fy_aged_stock *stock);

#endif
