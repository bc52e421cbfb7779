#ifndef FYKE_CORE_GROWTH_LENGTH_WEIGHT_H
#define FYKE_CORE_GROWTH_LENGTH_WEIGHT_H

#include "core/growth/slips.h"
#include "core/numeric/line.h"

typedef struct {
    double age, weight, length; /* weight or length may be FY_NONE */
} fy_size_at_age;

typedef struct {
    fy_measured_sample fish;
    bool means;  /* each row holds the means of count fish */
    double a, b; /* a known curve in place of fish, or FY_NONE */
    fy_numbers at_lengths;
    FY_TABLE(const fy_size_at_age) size_at_age;
    fy_slip_rule slips;
    double confidence;
} fy_length_weight_in;

typedef struct {
    double length;
    fy_estimate weight;
    double median_weight;
} fy_predicted_weight;

typedef struct {
    double age, length, weight;
    fy_estimate growth;
} fy_weight_growth;

typedef struct {
    double row, length, weight;
} fy_weight_outlier;

typedef struct {
    double length, weight, count;
} fy_weighed_class;

typedef struct {
    fy_estimate a, log10_a, b;
    double count, df, residual_sd, r_squared, bias_correction, isometry_p;
    FY_TABLE(fy_predicted_weight) lengths;
    FY_TABLE(fy_weight_growth) ages;
    FY_TABLE(fy_weight_outlier) outliers;
    FY_TABLE(fy_weighed_class) observed;
    fy_slips slips;
    fy_line line; /* of ln weight on ln length; kept for drawing */
} fy_length_weight_out;

/* weight = a·length^b, fitted to logarithms (Le Cren 1951) with Sprugel's (1983) correction from the median
 * to the mean, and Ricker's (1975) instantaneous growth between ages. */
fy_status fy_length_weight(fy_work *work, const fy_length_weight_in *in, fy_length_weight_out *out);

/* Every estimate is read off one drawn line. */
void fy_draw_length_weight(fy_work *work, const fy_length_weight_in *in, fy_length_weight_out *out,
                           uint64_t seed);

#endif
