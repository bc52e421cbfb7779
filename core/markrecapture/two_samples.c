#include "core/markrecapture/two_samples.h"

#include "core/numeric/search.h"

/* Every estimator is N = (M + marked)(C + sample)/(R + sample) − less. */
static const struct {
    double marked, sample, less;
} corrections[] = {[FY_TWO_SAMPLE_CHAPMAN] = {1, 1, 1},
                   [FY_TWO_SAMPLE_PETERSEN] = {0, 0, 0},
                   [FY_TWO_SAMPLE_RICKER] = {1, 1, 0},
                   [FY_TWO_SAMPLE_BAILEY] = {0, 1, 0}};

double fy_two_sample_floor(fy_two_samples counts, fy_two_sample_estimator estimator) {
    return counts.marked + (estimator == FY_TWO_SAMPLE_BAILEY ? 0 : counts.count - counts.recaptured);
}

const char *fy_two_sample_excess(fy_two_samples counts, fy_two_sample_estimator estimator) {
    if (counts.recaptured > counts.count)
        return "count";
    bool may_count_twice = estimator == FY_TWO_SAMPLE_BAILEY && counts.marked > 0;
    /* Marks thinned by a survival rate can fall short of a whole number by rounding alone. */
    return counts.recaptured > counts.marked + 1e-9 && !may_count_twice ? "marked" : NULL;
}

static double variance_of(fy_two_samples counts, fy_two_sample_estimator estimator) {
    double m = counts.marked, c = counts.count, r = counts.recaptured;
    if (estimator == FY_TWO_SAMPLE_PETERSEN)
        return m * m * c * (c - r) / (r * r * r);
    double of_marks = estimator == FY_TWO_SAMPLE_CHAPMAN ? (m + 1) * fy_at_least(m - r, 0)
                                                         : fy_square(m + corrections[estimator].marked);
    return of_marks * (c + 1) * (c - r) / (fy_square(r + 1) * (r + 2));
}

typedef struct {
    fy_two_samples counts;
    double tail;
} exact_test;

/* ΣP(x)/P(R) over the x above or below R, among n fish, from the ratios of successive terms. The terms
 * fade within some nine standard deviations; a sum past 1e30 already settles either test. */
static double odds_beyond(fy_two_samples counts, double n, bool above) {
    double m = counts.marked, c = counts.count, unseen = n - m - c, x = counts.recaptured;
    double term = 1, sum = 0;
    while (term > 1e-17 * (1 + sum) && sum < 1e30) {
        term *= above ? (m - x) * (c - x) / ((x + 1) * (unseen + x + 1))
                      : x * (unseen + x) / ((m - x + 1) * (c - x + 1));
        sum += term;
        x += above ? 1 : -1;
    }
    return sum;
}

static bool is_plausible(const exact_test *test, double n, bool or_more) {
    double near = 1 + odds_beyond(test->counts, n, or_more);
    return near / (near + odds_beyond(test->counts, n, !or_more)) >= test->tail;
}

static bool is_enough(double n, void *test) {
    return is_plausible(test, n, false);
}

static bool is_too_many(double n, void *test) {
    return !is_plausible(test, n, true);
}

static void set_exact_limits(fy_two_samples counts, double seen, double confidence, fy_estimate *abundance) {
    /* The slack keeps a probability of exactly 1/40 inside 95% limits, however 1 − 0.95 rounds. */
    exact_test test = {counts, (1 - confidence) / 2 * (1 - 1e-12)};
    /* By Markov's inequality P(X ≥ R) ≤ MC/(NR). */
    double beyond = seen + ceil(2 * counts.marked * counts.count / (counts.recaptured * test.tail));
    abundance->upper = fy_first_whole(is_too_many, &test, seen, beyond) - 1;
    abundance->lower = fy_first_whole(is_enough, &test, seen, beyond);
}

fy_estimate fy_two_sample_abundance(fy_two_samples counts, fy_two_sample_estimator estimator,
                                    fy_interval interval, double confidence) {
    double extra = corrections[estimator].sample, less = corrections[estimator].less;
    double m = counts.marked + corrections[estimator].marked, c = counts.count + extra;
    double t = fy_t(confidence, FY_INFINITE_DF), seen = fy_two_sample_floor(counts, estimator);
    fy_estimate abundance =
        fy_normal_limits(m * c / (counts.recaptured + extra) - less, sqrt(variance_of(counts, estimator)), t);
    if (interval == FY_INTERVAL_HYPERGEOMETRIC) {
        set_exact_limits(counts, seen, confidence, &abundance);
    } else if (interval == FY_INTERVAL_BINOMIAL) {
        fy_estimate share = fy_wilson(counts.recaptured + extra, c, t);
        abundance.lower = m / share.upper - less;
        abundance.upper = m / share.lower - less;
    } else if (interval == FY_INTERVAL_POISSON) {
        fy_estimate recaptured = fy_poisson_count(counts.recaptured, confidence);
        abundance.lower = m * c / (recaptured.upper + extra) - less;
        abundance.upper = m * c / (recaptured.lower + extra) - less;
    }
    abundance.lower = fy_at_least(abundance.lower, seen);
    return abundance;
}
