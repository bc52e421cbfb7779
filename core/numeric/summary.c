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

/* The value of this rank, and a part of the way to the next. */
static double select_between(double *values, size_t n, size_t rank, double part) {
    double below = gsl_stats_select(values, 1, n, rank);
    if (rank + 1 >= n || part == 0 || isinf(below))
        return below;
    /* Selection leaves every greater value to the right of the rank. */
    double above = gsl_stats_min(values + rank + 1, 1, n - rank - 1);
    return below + part * (above - below);
}

double fy_percentile(double *values, size_t n, double p) {
    if (n == 0)
        return FY_NONE;
    double place = p * (double)(n - 1);
    return select_between(values, n, (size_t)place, place - floor(place));
}

enum { BINS = 512 };

typedef struct {
    double least, bins_per_unit;
    size_t below[BINS + 1]; /* values in the bins before each */
} histogram;

static inline int bin_of(const histogram *bins, double value) {
    double place = (value - bins->least) * bins->bins_per_unit;
    return (int)(place < BINS - 1 ? place : BINS - 1);
}

static int bin_of_rank(const histogram *bins, size_t rank) {
    int bin = 0;
    while (bin < BINS - 1 && bins->below[bin + 1] <= rank)
        bin++;
    return bin;
}

/* Selection mispredicts half of its branches. Counting into bins has none to mispredict, and leaves only
 * the values in a few bins to select from. */
void fy_percentiles(double *values, size_t n, const double *p, size_t count, double *percentiles) {
    double least = INFINITY, most = -INFINITY;
    for (size_t i = 0; i < n; i++) {
        least = values[i] < least ? values[i] : least;
        most = values[i] > most ? values[i] : most;
    }
    histogram bins = {least, BINS / (most - least)};
    if (!isnormal(bins.bins_per_unit)) {
        for (size_t k = 0; k < count; k++)
            percentiles[k] = least == most ? least : fy_percentile(values, n, p[k]);
        return;
    }
    for (size_t i = 0; i < n; i++)
        bins.below[bin_of(&bins, values[i]) + 1]++;
    for (int bin = 0; bin < BINS; bin++)
        bins.below[bin + 1] += bins.below[bin];

    bool wanted[BINS] = {false};
    for (size_t k = 0; k < count; k++) {
        size_t rank = (size_t)(p[k] * (double)(n - 1));
        wanted[bin_of_rank(&bins, rank)] = wanted[bin_of_rank(&bins, rank + 1)] = true;
    }
    size_t kept = 0;
    for (size_t i = 0; i < n; i++) {
        double value = values[i];
        if (wanted[bin_of(&bins, value)]) {
            values[i] = values[kept];
            values[kept++] = value;
        }
    }
    for (size_t k = 0; k < count; k++) {
        double place = p[k] * (double)(n - 1);
        size_t rank = (size_t)place;
        for (int bin = bin_of_rank(&bins, rank); bin-- > 0;)
            rank -= wanted[bin] ? 0 : bins.below[bin + 1] - bins.below[bin];
        percentiles[k] = select_between(values, kept, rank, place - floor(place));
    }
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
