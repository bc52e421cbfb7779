/* Standard errors by the delta method, with the inverse Hessian for the covariance. */
#ifndef FYKE_CORE_SCAA_ERRORS_H
#define FYKE_CORE_SCAA_ERRORS_H

#include "core/catchatage/statistical/fit.h"

/* Row i says how parameter i moves with each of n independent standard normal deviates. */
const double *fy_scaa_error_root(fy_work *work, const fy_scaa_fit *fit);

fy_aged_errors fy_scaa_errors(fy_work *work, const fy_scaa_fit *fit, const fy_aged_history *history,
                              const double *root);

#endif
