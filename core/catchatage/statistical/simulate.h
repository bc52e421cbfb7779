/* Data such as the model says a stock would give. */
#ifndef FYKE_CORE_SCAA_SIMULATE_H
#define FYKE_CORE_SCAA_SIMULATE_H

#include "core/catchatage/statistical/fit.h"

/* The fit's parameters, moved together by one draw of their error. */
double *fy_scaa_draw_parameters(fy_work *work, const fy_scaa_fit *fit, const double *root, fy_random *random);

/* An observation's shares by age: a multinomial sample, of expected shares that are first drawn from
 * Dirichlet's distribution if there is a θ. */
double *fy_scaa_draw_shares(fy_work *work, size_t ages, const fy_scaa_observation *seen,
                            const double *expected, const double *x, fy_random *random);

/* The model with new totals, ages and efforts in the same years, drawn about the predictions of a true state.
 */
fy_scaa_model fy_scaa_simulate(fy_work *work, const fy_scaa_model *model, const fy_scaa_state *truth,
                               fy_random *random);

#endif
