#ifndef FYKE_CORE_CATCHCURVE_COMPARE_H
#define FYKE_CORE_CATCHCURVE_COMPARE_H

#include "core/catchcurve/limb.h"

typedef enum {
    FY_Z_BY_REGRESSION = 1,
    FY_Z_BY_WEIGHTED_REGRESSION,
    FY_Z_BY_CHAPMAN_ROBSON,
    FY_Z_BY_HEINCKE,
    FY_Z_BY_LOG_LINEAR,
    FY_Z_BY_RANDOM_INTERCEPT,
} fy_curve_estimator;

typedef struct {
    fy_curve_estimator estimator;
    double min_age, max_age;
    fy_rate_set rates;
    fy_fishing fishing;
    fy_texts warnings;
    fy_note reason; /* has a code only if there is no estimate */
} fy_compared_curve;

typedef struct {
    double lowest_z, highest_z, peak_age;
    fy_pooling pool;
    FY_TABLE(fy_compared_curve) estimators;
    FY_TABLE(fy_curve_age) ages;
    double recruitment_sd; /* of the random intercept, or 0; kept for drawing */
} fy_curve_comparison;

/* Every estimator of Z by age, on the same fish. Refuses only if all of them do. */
fy_status fy_compare_curves(fy_work *work, const fy_catch_curve_in *in, fy_curve_comparison *out);

/* The estimators share the error in the count at each age, and weigh it in their own ways. */
void fy_draw_compared_curves(fy_work *work, const fy_catch_curve_in *in, fy_curve_comparison *out,
                             uint64_t seed);

#endif
