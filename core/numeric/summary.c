#include "core/numeric/summary.h"

#include "core/numeric/four.h"

#include <gsl/gsl_statistics_double.h>
#include <string.h>

/* Two passes about the first value, so that equal values have a variance of exactly 0. */
FY_WIDE fy_moments fy_moments_of(const double *values, size_t n) {
    if (n == 0)
        return (fy_moments){0};
    /* Two running sums, so that an addition need not wait for the one before. */
    size_t whole = n - n % 8;
    fy_four even = {0}, odd = {0};
    for (size_t i = 0; i < whole; i += 8) {
        even += FY_FOUR_AT(values + i) - values[0];
        odd += FY_FOUR_AT(values + i + 4) - values[0];
    }
    double shifted = FY_FOUR_SUM(even + odd);
    for (size_t i = whole; i < n; i++)
        shifted += values[i] - values[0];
    double mean = values[0] + shifted / (double)n;
    even = odd = (fy_four){0};
    for (size_t i = 0; i < whole; i += 8) {
        even += (FY_FOUR_AT(values + i) - mean) * (FY_FOUR_AT(values + i) - mean);
        odd += (FY_FOUR_AT(values + i + 4) - mean) * (FY_FOUR_AT(values + i + 4) - mean);
    }
    double squares = FY_FOUR_SUM(even + odd);
    for (size_t i = whole; i < n; i++)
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

/* Loops over a whole RUN have a fixed length, which lets the compiler vectorise them. */
enum { BINS = 512, RUN = 16 };

typedef struct {
    double least, bins_per_unit;
    size_t below[BINS + 1]; /* values in the bins before each */
} histogram;

FY_WIDE static void find_range(const double *values, size_t n, double *least, double *most) {
    double lows[RUN], highs[RUN];
    for (size_t j = 0; j < RUN; j++) {
        *least = lows[j] = INFINITY;
        *most = highs[j] = -INFINITY;
    }
    size_t whole = n - n % RUN;
    for (size_t i = 0; i < whole; i += RUN)
        for (size_t j = 0; j < RUN; j++) {
            lows[j] = fy_at_most(lows[j], values[i + j]);
            highs[j] = fy_at_least(highs[j], values[i + j]);
        }
    for (size_t j = 0; j < RUN; j++) {
        double last = whole + j < n ? values[whole + j] : FY_NONE;
        *least = fy_at_most(*least, fy_at_most(lows[j], last));
        *most = fy_at_least(*most, fy_at_least(highs[j], last));
    }
}

FY_INLINED int bin_of(const histogram *bins, double value) {
    double place = (value - bins->least) * bins->bins_per_unit;
    return (int)(place < BINS - 1 ? place : BINS - 1);
}

/* Of the first RUN values, or of all if they are fewer. Returns how many. */
FY_INLINED size_t find_bins(const histogram *bins, const double *values, size_t n, int found[RUN]) {
    if (n < RUN) {
        for (size_t j = 0; j < n; j++)
            found[j] = bin_of(bins, values[j]);
        return n;
    }
    typedef int four_ints __attribute__((vector_size(16)));
    for (size_t j = 0; j < RUN; j += 4) {
        fy_four place = (FY_FOUR_AT(values + j) - bins->least) * bins->bins_per_unit;
        four_ints four =
            __builtin_convertvector(FY_FOUR_CHOOSE(place < BINS - 1, place, FY_FOUR_OF(BINS - 1)), four_ints);
        memcpy(found + j, &four, sizeof four);
    }
    return RUN;
}

FY_WIDE static void fill_bins(histogram *bins, const double *values, size_t n) {
    int found[RUN];
    for (size_t i = 0; i < n; i += RUN) {
        size_t run = find_bins(bins, values + i, n - i, found);
#pragma GCC unroll 16
        for (size_t j = 0; j < run; j++)
            bins->below[found[j] + 1]++;
    }
    for (int bin = 0; bin < BINS; bin++)
        bins->below[bin + 1] += bins->below[bin];
}

/* Swaps the values of the wanted bins to the front, and returns how many they are. */
FY_WIDE static size_t gather(const histogram *bins, const bool *wanted, double *values, size_t n) {
    int found[RUN];
    size_t kept = 0;
    for (size_t i = 0; i < n; i += RUN) {
        size_t run = find_bins(bins, values + i, n - i, found);
#pragma GCC unroll 16
        for (size_t j = 0; j < run; j++)
            if (wanted[found[j]]) {
                double value = values[i + j];
                values[i + j] = values[kept];
                values[kept++] = value;
            }
    }
    return kept;
}

static int bin_of_rank(const histogram *bins, size_t rank) {
    int bin = 0;
    for (int step = BINS / 2; step > 0; step /= 2)
        bin += bins->below[bin + step] <= rank ? step : 0;
    return bin;
}

/* Selection mispredicts half of its branches. Counting into bins has none to mispredict, and leaves only
 * the values in a few bins to select from. */
void fy_percentiles(double *values, size_t n, const double *p, size_t count, double *percentiles) {
    double least, most;
    find_range(values, n, &least, &most);
    histogram bins = {least, BINS / (most - least)};
    if (!isnormal(bins.bins_per_unit)) {
        for (size_t k = 0; k < count; k++)
            percentiles[k] = least == most ? least : fy_percentile(values, n, p[k]);
        return;
    }
    fill_bins(&bins, values, n);

    bool wanted[BINS] = {false};
    for (size_t k = 0; k < count; k++) {
        size_t rank = (size_t)(p[k] * (double)(n - 1));
        wanted[bin_of_rank(&bins, rank)] = wanted[bin_of_rank(&bins, rank + 1)] = true;
    }
    size_t kept = gather(&bins, wanted, values, n);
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
