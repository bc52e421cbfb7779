#include "core/cpue/index.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/offset_log.h"
#include "core/numeric/summary.h"
#include "core/numeric/threshold.h"

#include <stdio.h>
#include <stdlib.h>

/* The series has converged or overflowed long before this. */
enum { MOST_TERMS = 5000, PLACE_SIZE = 32 };

typedef struct {
    double year, caught, effort;
} net_set;

static int by_year_catch_and_effort(const void *left, const void *right) {
    const net_set *a = left, *b = right;
    int order = fy_compare_numbers(a->year, b->year);
    order = order ? order : fy_compare_numbers(a->caught, b->caught);
    return order ? order : fy_compare_numbers(a->effort, b->effort);
}

double fy_catch_of_set(const fy_cpue_set *set, fy_cpue_measure measure) {
    return measure == FY_CPUE_OF_COUNT   ? set->count
           : measure == FY_CPUE_OF_CATCH ? set->caught
                                         : set->catch_weight;
}

double fy_checked_catch(fy_work *work, const fy_cpue_set *set, size_t row, fy_cpue_measure measure) {
    static const char *const columns[] = {NULL, "count", "catch", "catch_weight"};
    double caught = fy_catch_of_set(set, measure);
    if (!fy_given(caught))
        fy_refuse(work, "measure_missing", .row = row, .text = columns[measure]);
    if (measure == FY_CPUE_OF_CATCH_WEIGHT && caught == 0 && fmax(set->count, set->caught) > 0)
        fy_warn(work, "weightless_catch");
    return caught;
}

static fy_cpue_measure first_measure(const fy_cpue_index_in *in) {
    for (fy_cpue_measure measure = FY_CPUE_OF_COUNT; measure <= FY_CPUE_OF_CATCH_WEIGHT; measure++)
        for (size_t i = 0; i < in->sets.n; i++)
            if (fy_given(fy_catch_of_set(&in->sets.rows[i], measure)))
                return measure;
    return FY_CPUE_OF_COUNT;
}

static fy_status read_sets(fy_work *work, const fy_cpue_index_in *in, fy_cpue_measure measure,
                           net_set *sets) {
    bool has_empty_set = false;
    for (size_t i = 0; i < in->sets.n; i++) {
        const fy_cpue_set *set = &in->sets.rows[i];
        sets[i] = (net_set){set->year, fy_checked_catch(work, set, i, measure), set->effort};
        has_empty_set |= sets[i].caught == 0;
    }
    if (in->estimator == FY_CPUE_GEOMETRIC && in->offset == 0 && has_empty_set)
        fy_refuse(work, "log_of_zero");
    qsort(sets, in->sets.n, sizeof *sets, by_year_catch_and_effort);
    return fy_verdict(work);
}

/* Finney's G(w) for p logarithms: the unbiased stand-in for exp(w). */
static double finney(double w, double p) {
    double term = w * (p - 1) / p, sum = 1 + term;
    for (int j = 2; j < MOST_TERMS && term >= 1e-15 * sum && isfinite(sum); j++) {
        term *= w * fy_square(p - 1) / (p * j * (p + 2 * j - 3));
        sum += term;
    }
    return sum;
}

/* Pennington (1983). The limits are left to the caller. */
static fy_estimate delta_lognormal(const double *rates, size_t count) {
    fy_moments logs = {0};
    for (size_t i = 0; i < count; i++)
        if (rates[i] > 0)
            fy_observe(&logs, log(rates[i]), 1);
    double n = (double)count, p = logs.n, share = p / n;
    if (p < 2)
        return (fy_estimate){.estimate = share * exp(logs.mean), .se = share * exp(logs.mean)};
    double v = fy_variance(logs), g = finney(v / 2, p), mean = share * exp(logs.mean) * g;
    double square_share = (p - 1) / (n - 1) / share * (finney(v * (p - 2) / (p - 1), p) / g / g);
    double cv = isfinite(square_share) ? sqrt(fmax(1 - square_share, 0)) : INFINITY;
    return (fy_estimate){.estimate = mean, .se = mean * cv};
}

/* rates is left with the sets' catch rates, in no set order. */
static fy_status summarise(fy_work *work, const fy_cpue_index_in *in, const net_set *sets, size_t n,
                           double *rates, fy_cpue_summary *out, fy_patchiness *patchiness) {
    double *catches = FY_NEW(work, double, n), *efforts = FY_NEW(work, double, n), empty = 0;
    for (size_t i = 0; i < n; i++) {
        catches[i] = sets[i].caught;
        efforts[i] = sets[i].effort;
        rates[i] = sets[i].caught / sets[i].effort;
        empty += sets[i].caught == 0;
    }
    fy_ratio_estimate sums = fy_ratio_of_sums(catches, efforts, n);
    *out = (fy_cpue_summary){.df = n > 1 ? (double)n - 1 : FY_NONE,
                             .sets = (double)n,
                             .total = sums.sum_y,
                             .effort = sums.sum_x,
                             .zero_share = empty / (double)n};
    double t = fy_t(in->limits.confidence, out->df);
    fy_interval interval = in->limits.interval;
    fy_estimate mean;
    switch (in->estimator) {
    case FY_CPUE_GEOMETRIC:
        out->cpue = fy_clip(work, fy_offset_geometric_mean(rates, n, in->offset, t));
        return FY_OK;
    case FY_CPUE_RATIO:
        *patchiness = fy_patchiness_of(catches, n, sums.se / sums.ratio);
        out->cpue = fy_catch_limits(work, interval, sums.ratio, sums.se, t, *patchiness);
        return FY_OK;
    case FY_CPUE_DELTA_LOGNORMAL:
        mean = delta_lognormal(rates, n);
        *patchiness = fy_patchiness_of(rates, n, mean.se / mean.estimate);
        out->cpue = fy_catch_limits(work, interval, mean.estimate, mean.se, t, *patchiness);
        return FY_OK;
    default:
        FY_TRY(fy_sample_mean(work, rates, n, &in->limits, &out->cpue));
        *patchiness = fy_patchiness_of(rates, n, out->cpue.se / out->cpue.estimate);
        return FY_OK;
    }
}

static void judge(fy_work *work, const fy_cpue_index_in *in, const fy_cpue_summary *summary,
                  const double *rates, fy_patchiness patchiness, double year) {
    char *place = FY_NEW(work, char, PLACE_SIZE);
    if (fy_given(year))
        snprintf(place, PLACE_SIZE, " in %.0f", year);
    double sum = 0, largest = 0, positive = 0;
    for (size_t i = 0; i < (size_t)summary->sets; i++) {
        sum += rates[i];
        largest = fmax(largest, rates[i]);
        positive += rates[i] > 0;
    }
    if (summary->sets == 1)
        fy_warn(work, "no_interval", .text = place);
    if (summary->total == 0)
        fy_warn(work, "no_catch", .text = place);
    if (fy_exceeds(summary->cpue.se, 0.25 * summary->cpue.estimate))
        fy_warn(work, "imprecise", .value = round(100 * summary->cpue.se / summary->cpue.estimate),
                .text = place);
    if (summary->sets >= 5 && fy_exceeds(largest, sum / 2))
        fy_warn(work, "dominant_catch", .value = round(100 * largest / sum), .text = place);
    fy_warn_if_patchy(work, in->limits.interval, patchiness, place);
    if (in->estimator == FY_CPUE_DELTA_LOGNORMAL && summary->cpue.estimate > 1.5 * sum / summary->sets)
        fy_warn(work, "not_lognormal", .value = sum / summary->sets, .text = place);
    if (in->estimator == FY_CPUE_DELTA_LOGNORMAL && positive > 0 && positive < 5)
        fy_warn(work, "few_positive_sets", .value = positive, .text = place);
}

fy_status fy_cpue_index(fy_work *work, const fy_cpue_index_in *in, fy_cpue_index_out *out) {
    size_t n = in->sets.n;
    *out = (fy_cpue_index_out){.measure = in->measure ? in->measure : first_measure(in),
                               .estimator = in->estimator,
                               .interval = in->estimator == FY_CPUE_GEOMETRIC ? FY_INTERVAL_LOG
                                                                              : in->limits.interval};
    net_set *sets = FY_NEW(work, net_set, n);
    double *rates = FY_NEW(work, double, n);
    FY_TRY(read_sets(work, in, out->measure, sets));
    fy_patchiness patchiness = {0};
    FY_TRY(summarise(work, in, sets, n, rates, &out->pooled, &patchiness));
    if (n == 0 || !fy_given(sets[0].year)) {
        judge(work, in, &out->pooled, rates, patchiness, FY_NONE);
        return FY_OK;
    }
    out->years.rows = FY_NEW(work, fy_cpue_year, (size_t)(sets[n - 1].year - sets[0].year) + 1);
    for (size_t first = 0, end = 1; first < n; first = end++) {
        while (end < n && sets[end].year == sets[first].year)
            end++;
        fy_cpue_year *row = &out->years.rows[out->years.n++];
        row->year = sets[first].year;
        FY_TRY(summarise(work, in, &sets[first], end - first, rates, &row->summary, &patchiness));
        judge(work, in, &row->summary, rates, patchiness, row->year);
    }
    return FY_OK;
}

void fy_draw_cpue_index(fy_work *work, const fy_cpue_index_in *in, fy_cpue_index_out *out, uint64_t seed) {
    (void)in;
    double deviate = fy_named_deviate(seed, "cpue"), *weights = FY_NEW(work, double, out->years.n);
    for (size_t i = 0; i < out->years.n; i++) {
        const fy_cpue_summary *year = &out->years.rows[i].summary;
        weights[i] = year->cpue.se * (out->estimator == FY_CPUE_RATIO ? year->effort : year->sets);
    }
    fy_random random = fy_random_stream(seed, 0);
    const double *deviates = fy_deviates_given(work, weights, out->years.n, deviate, &random);
    fy_draw_estimate(&out->pooled.cpue, FY_DOMAIN_POSITIVE, deviate);
    for (size_t i = 0; i < out->years.n; i++)
        fy_draw_estimate(&out->years.rows[i].summary.cpue, FY_DOMAIN_POSITIVE, deviates[i]);
}
