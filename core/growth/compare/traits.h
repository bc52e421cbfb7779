/* The three comparisons. Each fills the tests, and its own part of the groups, pairs and curves. */
#ifndef FYKE_CORE_GROWTH_COMPARE_TRAITS_H
#define FYKE_CORE_GROWTH_COMPARE_TRAITS_H

#include "core/growth/compare/compare.h"

enum { FY_MOST_TESTS = 4, FY_POINTS_OF_CURVE = 41 };

typedef struct {
    const fy_growth_comparison_in *in;
    const fy_measured_sample *fish; /* of each group, as from fy_usable_fish, and never empty */
    double *residuals;              /* to be set: each fish's departure from its group's fit, by its row */
    fy_growth_comparison_out *out;
} fy_comparing;

/* The analysis of covariance of ln weight on ln length (Le Cren 1951). */
fy_status fy_compare_lines(fy_work *work, const fy_comparing *all);

/* Kimura's (1980) likelihood ratios. */
fy_status fy_compare_growth_curves(fy_work *work, const fy_comparing *all);

/* The two-sample Kolmogorov–Smirnov test, and Welch's (1947) limits for the difference of the means. */
fy_status fy_compare_lengths(fy_work *work, const fy_comparing *all);

static inline fy_compared_pair *fy_pair_of(const fy_growth_comparison_out *out, size_t group,
                                           size_t against) {
    return &out->pairs.rows[against * out->groups.n - against * (against + 1) / 2 + group - against - 1];
}

/* Of two independent estimates. */
fy_estimate fy_difference(fy_estimate own, fy_estimate other, double t);

double fy_f_upper_tail(double statistic, double df, double residual_df);

#endif
