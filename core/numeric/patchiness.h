/* Limits for a mean or total of catches, which are skewed. A sample that happened to miss the large
 * catches has both a low mean and a low variance, so the usual upper limit is too often too low. */
#ifndef FYKE_CORE_PATCHINESS_H
#define FYKE_CORE_PATCHINESS_H

#include "core/base/work.h"

typedef struct {
    double largest_share; /* of the estimate, that comes from one catch */
    double cv_squared;    /* of single catches */
} fy_patchiness;

/* Of a mean or a ratio of sums over n units with these catches, and this relative error. */
fy_patchiness fy_patchiness_of(const double *catches, size_t n, double relative_error);

/* Those of fy_amount_limits, or calibrated ones: log-normal limits, the upper one from a sample with one more
 * large catch. That device is Fay and Feuer's (1997) for weighted sums of counts. They add the largest term
 * whole, which is too much for even catches and too little for patchy ones, so here it is multiplied by
 * cv_squared, up to 1.5. docs/accuracy.md has the coverage. */
fy_estimate fy_catch_limits(fy_work *work, fy_interval interval, double estimate, double se, double t,
                            fy_patchiness patchiness);

/* Warns patchy_catches if uncalibrated limits are not to be trusted. place is for its message. */
void fy_warn_if_patchy(fy_work *work, fy_interval interval, fy_patchiness patchiness, const char *place);

#endif
