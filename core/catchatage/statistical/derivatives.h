/* The objective's exact gradient and Hessian. */
#ifndef FYKE_CORE_SCAA_DERIVATIVES_H
#define FYKE_CORE_SCAA_DERIVATIVES_H

#include "core/catchatage/statistical/equations.h"

/* Room for the work, which can be used again and again. */
typedef struct fy_scaa_sweep fy_scaa_sweep;
fy_scaa_sweep *fy_scaa_new_sweep(fy_work *work, const fy_scaa_model *model);

/* The state is fy_scaa_objective's. Only the Hessian's lower triangle is written. */
void fy_scaa_derivatives(fy_scaa_sweep *sweep, const fy_scaa_state *state, double *gradient, double *hessian);

#endif
