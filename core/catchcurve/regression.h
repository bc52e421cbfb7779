#ifndef FYKE_CORE_CATCHCURVE_REGRESSION_H
#define FYKE_CORE_CATCHCURVE_REGRESSION_H

#include "core/catchcurve/limb.h"

typedef struct {
    fy_catch_curve_in curve;
    bool weighted;
    fy_interval interval;
} fy_curve_regression_in;

typedef struct {
    fy_catch_curve curve;
    bool weighted;
    double intercept, r_squared, residual_sd, df;
    fy_interval interval;
} fy_curve_regression_out;

/* Z as the downward slope of ln count on age (Ricker 1975, ch. 2), optionally weighted by the
 * logarithms that the ordinary line predicts (Maceina and Bettoli 1998). */
fy_status fy_curve_regression(fy_work *work, const fy_curve_regression_in *in, fy_curve_regression_out *out);

/* Every rate follows from one draw of Z. */
void fy_draw_curve_regression(fy_work *work, const fy_curve_regression_in *in, fy_curve_regression_out *out,
                              uint64_t seed);

#endif
