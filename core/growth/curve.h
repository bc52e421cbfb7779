#ifndef FYKE_CORE_GROWTH_CURVE_H
#define FYKE_CORE_GROWTH_CURVE_H

#include "core/growth/curve_shape.h"
#include "core/growth/slips.h"
#include "core/numeric/matrix.h"
#include "core/numeric/resample.h"

typedef enum { FY_SCATTER_ADDITIVE = 1, FY_SCATTER_MULTIPLICATIVE } fy_length_scatter;

typedef struct {
    fy_measured_sample fish; /* may be absent if all three parameters are fixed */
    bool means;              /* each length is the mean of count fish */
    fy_length_scatter error;
    double linf, k, t0; /* FY_NONE to estimate */
    fy_numbers at_ages, at_lengths;
    fy_interval interval; /* normal or bootstrap */
    fy_resampling resampling;
    fy_slip_rule slips;
    double confidence;
} fy_growth_curve_in;

typedef struct {
    double age;
    fy_estimate length;
} fy_predicted_length;

typedef struct {
    double length;
    fy_estimate age;
} fy_predicted_age;

typedef struct {
    double age, count, length, fitted;
} fy_observed_length;

typedef struct {
    fy_estimate linf, k, t0;
    double count, df, rss, residual_sd, aic;
    fy_interval interval;
    double resamples_used;
    FY_TABLE(fy_predicted_length) ages;
    FY_TABLE(fy_predicted_age) lengths;
    FY_TABLE(fy_observed_length) observed;
    fy_slips slips;
    fy_length_curve curve; /* this and the next are kept for drawing */
    fy_matrix covariance;
} fy_growth_curve_out;

/* Length at age by least squares (Kimura 1980), with no starting values. curve_shape.h has the curves. */
fy_status fy_von_bertalanffy(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out);
fy_status fy_gompertz(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out);
fy_status fy_logistic_growth(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out);

/* Every estimate takes its deviate from one draw of linf, k and t0, by its gradient in them. */
void fy_draw_growth_curve(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out,
                          uint64_t seed);

#endif
