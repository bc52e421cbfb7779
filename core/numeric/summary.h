/* Means, variances and percentiles of a sample. */
#ifndef FYKE_CORE_SUMMARY_H
#define FYKE_CORE_SUMMARY_H

#include "core/base/types.h"

/* Starts as all zeros. squares is the sum of squared deviations from the mean. */
typedef struct {
    double n, mean, squares;
} fy_moments;

/* Adds count observations alike (West 1979). Equal values leave squares exactly 0. */
static inline void fy_observe(fy_moments *moments, double value, double count) {
    if (count <= 0)
        return;
    double before = moments->n, deviation = value - moments->mean;
    moments->n += count;
    double share = count / moments->n;
    moments->mean += deviation * share;
    if (before > 0)
        moments->squares += deviation * deviation * before * share;
}

fy_moments fy_moments_of(const double *values, size_t n);

/* The sample variance, over n − 1, and the se of the mean. FY_NONE if n ≤ 1. */
double fy_variance(fy_moments moments);
double fy_se_of_mean(fy_moments moments);

/* R's type 7. Reorders the values, which must all be numbers. */
double fy_percentile(double *values, size_t n, double p);

/* The same for several p at once, and several times faster on thousands of values. */
void fy_percentiles(double *values, size_t n, const double *p, size_t count, double *percentiles);

/* Σy/Σx over n sampling units, and its se (Cochran 1977, ch. 6), which is FY_NONE if n < 2. */
typedef struct {
    double ratio, se, sum_x, sum_y;
} fy_ratio_estimate;

fy_ratio_estimate fy_ratio_of_sums(const double *y, const double *x, size_t n);

#endif
