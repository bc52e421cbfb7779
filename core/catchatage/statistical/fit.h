/* The search for the parameters that minimise the objective. */
#ifndef FYKE_CORE_SCAA_FIT_H
#define FYKE_CORE_SCAA_FIT_H

#include "core/catchatage/statistical/equations.h"

typedef struct {
    const fy_scaa_model *model;
    double *x;
    fy_scaa_state state;
    double objective, max_gradient;
    double *factor; /* the Hessian's, as cholesky.h has it */
} fy_scaa_fit;

/* start is NULL, or parameters near the answer, such as those of a fit to much the same data. Refuses unless
 * it finds an optimum whose Hessian is positive definite and whose largest gradient is under 1e-4. */
fy_status fy_scaa_find_fit(fy_work *work, const fy_scaa_model *model, const double *start, fy_scaa_fit *fit);

#endif
