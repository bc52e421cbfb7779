#ifndef FYKE_CORE_CATCHCURVE_POISSON_H
#define FYKE_CORE_CATCHCURVE_POISSON_H

#include "core/catchcurve/limb.h"

typedef enum { FY_CURVE_RANDOM_INTERCEPT = 1, FY_CURVE_LOG_LINEAR } fy_count_model;

typedef struct {
    fy_catch_curve_in curve;
    fy_count_model model;
    fy_interval interval;
} fy_curve_poisson_in;

typedef struct {
    fy_catch_curve curve;
    fy_count_model model;
    double intercept;
    double dispersion, recruitment_sd; /* each of one model only */
    fy_interval interval;
} fy_curve_poisson_out;

/* Z from a Poisson model of count at age, in which year classes may vary (Millar 2015). */
fy_status fy_curve_poisson(fy_work *work, const fy_curve_poisson_in *in, fy_curve_poisson_out *out);

/* Z with calibrated limits from the random-intercept model, for any estimator of a limb with fish at 3 or
 * more ages. Counts that are not whole are scaled so that the least is one fish. */
fy_status fy_calibrate_limb(fy_work *work, const fy_catch_curve_in *in, const fy_catch_curve *curve,
                            fy_limb limb, fy_estimate *z);

/* Every rate follows from one draw of Z. */
void fy_draw_curve_poisson(fy_work *work, const fy_curve_poisson_in *in, fy_curve_poisson_out *out,
                           uint64_t seed);

#endif
