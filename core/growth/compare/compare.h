#ifndef FYKE_CORE_GROWTH_COMPARE_H
#define FYKE_CORE_GROWTH_COMPARE_H

#include "core/growth/curve.h"

typedef enum { FY_OF_LENGTH_WEIGHT = 1, FY_OF_VON_BERTALANFFY, FY_OF_LENGTHS } fy_compared_trait;

typedef struct {
    fy_label group, sample;
    fy_measured_fish fish;
} fy_grouped_measurement;

typedef struct {
    FY_TABLE(const fy_grouped_measurement) fish;
    fy_compared_trait of;
    fy_label reference;
    fy_length_scatter error;
    fy_slip_rule slips;
    double confidence;
} fy_growth_comparison_in;

typedef struct {
    const char *name;
    double statistic, df, residual_df, p;
} fy_test_of_groups;

/* In these three, what belongs to another trait is FY_NONE. */
typedef struct {
    fy_label group;
    double count, a;
    fy_estimate b, weight, linf, k, t0, mean_length;
    double mean_log_length, log_height_se; /* these and the next are kept for drawing */
    fy_matrix covariance;
} fy_compared_group;

typedef struct {
    fy_label group, against;
    fy_estimate b_difference, weight_ratio, linf_difference, k_difference, t0_difference, length_difference;
    double distance, distance_at, p, adjusted_p;
} fy_compared_pair;

typedef struct {
    fy_label group;
    double age, length, weight, cumulative;
} fy_point_of_group;

typedef struct {
    fy_compared_trait of;
    double count, mean_length;
    fy_estimate common_b;
    FY_TABLE(fy_test_of_groups) tests;
    FY_TABLE(fy_compared_group) groups;
    /* Each later group against the first, then against the second, and so on. */
    FY_TABLE(fy_compared_pair) pairs;
    FY_TABLE(fy_point_of_group) curves;
    fy_slips slips;
} fy_growth_comparison_out;

/* Whether groups of fish differ in weight at length, in growth or in length, and by how much. */
fy_status fy_compare_growth(fy_work *work, const fy_growth_comparison_in *in, fy_growth_comparison_out *out);

/* Each group is drawn once, and the differences follow. */
void fy_draw_growth_comparison(fy_work *work, const fy_growth_comparison_in *in,
                               fy_growth_comparison_out *out, uint64_t seed);

#endif
