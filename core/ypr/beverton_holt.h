#ifndef FYKE_CORE_YPR_BEVERTON_HOLT_H
#define FYKE_CORE_YPR_BEVERTON_HOLT_H

#include "core/ypr/per_recruit.h"

/* Runs from min_length to the next band's. */
typedef struct {
    double min_length, selectivity, f;
} fy_ypr_band;

typedef struct {
    fy_ypr_weight_curve curve;
    double m, recruit_age, max_age;
    FY_TABLE(const fy_ypr_band) bands;
    fy_ypr_in fishery;
} fy_ypr_beverton_holt_in;

typedef struct {
    double min_length, age, abundance, caught, yield, mean_weight;
} fy_ypr_band_outcome;

typedef struct {
    fy_ypr_out per_recruit;
    FY_TABLE(fy_ypr_band_outcome) bands;
} fy_ypr_beverton_holt_out;

/* Yield per recruit with continuous growth, under a minimum length or a slot limit (Beverton and Holt
 * 1957), for any length-weight exponent (Jones 1957). */
fy_status fy_ypr_beverton_holt(fy_work *work, const fy_ypr_beverton_holt_in *in,
                               fy_ypr_beverton_holt_out *out);

#endif
