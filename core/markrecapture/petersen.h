#ifndef FYKE_CORE_MARKRECAPTURE_PETERSEN_H
#define FYKE_CORE_MARKRECAPTURE_PETERSEN_H

#include "core/markrecapture/two_samples.h"

typedef struct {
    fy_label group;
    fy_two_samples counts;
    double weight;
} fy_petersen_group;

typedef struct {
    fy_two_samples counts; /* or groups, each with its own weight */
    FY_TABLE(const fy_petersen_group) groups;
    fy_two_sample_estimator estimator;
    fy_interval interval; /* 0 for the one that suits the estimator */
    fy_abundance_scales scales;
    double caught, confidence;
} fy_petersen_in;

typedef struct {
    fy_label group;
    fy_two_samples counts;
    fy_scaled_abundance stock;
} fy_petersen_group_estimate;

typedef struct {
    fy_scaled_abundance stock;
    fy_estimate exploitation;
    fy_two_sample_estimator estimator;
    fy_interval interval;
    FY_TABLE(fy_petersen_group_estimate) groups;
} fy_petersen_out;

/* Fish present at marking, from the share of marks in one later sample (Chapman 1951; Bailey 1951;
 * Ricker 1975, ch. 3), for one stock or as the sum of its groups. */
fy_status fy_petersen(fy_work *work, const fy_petersen_in *in, fy_petersen_out *out);

/* Groups are independent, and add up to the whole. */
void fy_draw_petersen(fy_work *work, const fy_petersen_in *in, fy_petersen_out *out, uint64_t seed);

#endif
