#include "core/numeric/summary.h"

#include <gsl/gsl_statistics_double.h>

/* Two passes about the first value, so that equal values have a variance of exactly 0. */
fy_moments fy_moments_of(const double *values, size_t n) {
    if (n == 0)
        return (fy_moments){0};
    double shifted = 0, squares = 0;
    for (size_t i = 0; i < n; i++)
        shifted += values[i] - values[0];
    double mean = values[0] + shifted / (double)n;
    for (size_t i = 0; i < n; i++)
        squares += fy_square(values[i] - mean);
    return (fy_moments){(double)n, mean, squares};
}

double fy_variance(fy_moments moments) {
    return moments.n > 1 ? moments.squares / (moments.n - 1) : FY_NONE;
}

double fy_se_of_mean(fy_moments moments) {
    return sqrt(fy_variance(moments) / moments.n);
}

double fy_percentile(double *values, size_t n, double p) {
    if (n == 0)
        return FY_NONE;
    double place = p * (double)(n - 1);
    size_t rank = (size_t)place;
    double below = gsl_stats_select(values, 1, n, rank);
    if (rank + 1 >= n || place == (double)rank || isinf(below))
        return below;
    /* Selection leaves every greater value to the right of the rank. */
    double above = gsl_stats_min(values + rank + 1, 1, n - rank - 1);
    return below + (place - (double)rank) * (above - below);
}

fy_ratio_estimate fy_ratio_of_sums(const double *y, const double *x, size_t n) {
    fy_ratio_estimate result = {.se = FY_NONE};
    for (size_t i = 0; i < n; i++) {
        result.sum_x += x[i];
        result.sum_y += y[i];
    }
    result.ratio = fy_ratio(result.sum_y, result.sum_x);
    if (n < 2)
        return result;
    double squares = 0;
    for (size_t i = 0; i < n; i++)
        squares += fy_square((y[i] - result.ratio * x[i]) / result.sum_x);
    result.se = sqrt(squares * (double)n / (double)(n - 1));
    return result;
}
