/* What von_bertalanffy, gompertz and logistic share. */
#include "api/methods/growth/endpoint.h"

typedef fy_growth_curve_in In;
typedef fy_growth_curve_out Out;

void fy_draw_any_growth_curve(fy_work *work, const void *in, void *out, uint64_t seed) {
    fy_draw_growth_curve(work, in, out, seed);
}

bool fy_lighten_growth_curve(void *in) {
    return fy_skip_bootstrap(&((In *)in)->interval);
}

bool fy_curve_has_single_fish(const void *in, const void *out) {
    (void)out;
    return !((const In *)in)->means;
}

#define INTERVALS CHOICES([FY_INTERVAL_NORMAL] = "normal", [FY_INTERVAL_BOOTSTRAP] = "bootstrap")

static const fy_field fish_columns[] = {
    NUMBER(fy_measured_fish, age, "Age in years, not necessarily whole; a fish without one is left out.",
           AGE),
    NUMBER(fy_measured_fish, length, "Length; a fish without one is left out.", POSITIVE, IN_LENGTH),
    FISH_ALIKE(fy_measured_fish),
    LATER_ORIGIN_OF(fy_measured_fish),
    END,
};

const fy_field fy_growth_curve_request[] = {
    TABLE(In, fish, fy_measured_fish, fish_columns, "Aged and measured fish.", REQUIRED,
          .unless = NAMES("linf", "k", "t0"), .unless_all = true),
    BOOLEAN(In, means, "Each length is the mean of `count` fish, as in a published table.",
            .fallback = "false"),
    OPTION(In, error, "Whether the scatter about the curve is constant, or in proportion to length.",
           CHOICES([FY_SCATTER_ADDITIVE] = "additive", [FY_SCATTER_MULTIPLICATIVE] = "multiplicative"),
           .fallback = "additive"),
    NUMBER(In, linf, "Fixes the length that the curve approaches.", POSITIVE, IN_LENGTH,
           .otherwise = "fitted"),
    NUMBER(In, k, "Fixes the rate at which it does so.", POSITIVE, PER_YEAR, .otherwise = "fitted"),
    NUMBER(In, t0, "Fixes its place on the axis of age.", ANY_SIGN, .otherwise = "fitted"),
    NUMBERS(In, at_ages, "Ages at which to predict length.", AGE,
            .otherwise = "the whole ages that span the fish"),
    NUMBERS(In, at_lengths, "Lengths at which to predict age, such as a size limit.", POSITIVE, IN_LENGTH),
    OPTION(In, interval, "Kind of limits for the parameters and the predicted lengths.", INTERVALS,
           .fallback = "normal"),
    GROUP(In, resampling, fy_resampling, fy_resampling_fields),
    SLIP_RULE(In, 2),
    CONFIDENCE(In),
    END,
};

static const fy_field age_columns[] = {
    NUMBER(fy_predicted_length, age, "Age in years.", REQUIRED),
    ESTIMATE(fy_predicted_length, length,
             "The curve there: the mean length, or if multiplicative the median.", IN_LENGTH, REQUIRED),
    END,
};

static const fy_field length_columns[] = {
    NUMBER(fy_predicted_age, length, "Length.", IN_LENGTH, REQUIRED),
    ESTIMATE(fy_predicted_age, age, "Age at which the curve reaches it; null from `linf` on."),
    END,
};

static const fy_field observed_columns[] = {
    NUMBER(fy_observed_length, age, "Age in years.", REQUIRED),
    NUMBER(fy_observed_length, count, "Fish of that age.", REQUIRED, IN_FISH),
    NUMBER(fy_observed_length, length, "Their mean length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_observed_length, fitted, "The curve at that age.", IN_LENGTH, REQUIRED),
    END,
};

const fy_field fy_growth_curve_result[] = {
    ESTIMATE(Out, linf, "The length that the curve approaches.", IN_LENGTH, REQUIRED),
    ESTIMATE(Out, k, "The rate at which it does so; not comparable between kinds of curve.", PER_YEAR,
             REQUIRED),
    ESTIMATE(Out, t0, "Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic).",
             REQUIRED, ANY_SIGN),
    NUMBER(Out, count, "Fish used. This and the next four are null without `fish`.", IN_FISH),
    NUMBER(Out, df, "Residual degrees of freedom."),
    NUMBER(Out, rss, "Residual sum of squares, of lengths or if multiplicative of their logarithms.",
           UNIT_VARIES),
    NUMBER(Out, residual_sd, "Scatter of one fish about the curve, on that scale; null if `df` ≤ 0.",
           UNIT_VARIES),
    NUMBER(Out, aic, "Lowest for the best curve and `error` on the same fish; null if `rss` is 0."),
    OPTION(Out, interval, "The kind of limits.", INTERVALS),
    WHOLE(Out, resamples_used, "Resamples that gave a curve; null if none was drawn."),
    TABLE(Out, ages, fy_predicted_length, age_columns, "Length at each of `at_ages`."),
    TABLE(Out, lengths, fy_predicted_age, length_columns, "Age at each of `at_lengths`."),
    TABLE(Out, observed, fy_observed_length, observed_columns, "Each distinct age among the fish."),
    SLIPS_FOUND(Out, 2),
    END,
};

const fy_warning fy_growth_curve_warnings[] = {
    {"few_ages", "the distinct ages are fewer than the free parameters plus 2",
     "The fish are of only {value} different ages, and the curve has {limit} parameters to fit. The data can "
     "hardly show whether the curve suits them."},
    {"linf_extrapolated", "`linf` is fitted and the curve at the oldest age is under 80% of it",
     "The curve reaches only {value} at the oldest age, so linf ({limit}) is an extrapolation. Add older "
     "fish, "
     "or fix linf.",
     FY_SERIOUS},
    {"poorly_determined", "the delta se of `linf` or `k` is over half its estimate",
     "The standard error of {text} is over half its estimate. Add young and old fish, or fix linf or t0.",
     FY_SERIOUS},
    {"beyond_linf", "one of `at_lengths` is `linf` or more",
     "The curve never reaches a length of {value}, since linf is {limit}, so no age is given for it."},
    {"negative_length", "a von Bertalanffy length is predicted for an age before `t0`",
     "The curve is negative at age {value}, which is before t0 ({limit}). Do not use it for fish so young."},
    {"looks_like_means", "`means` is false, no age has two rows and some count is over 1",
     "Each age has one row, and its fish were taken to be all of the same length. If these are mean lengths, "
     "set means to true: otherwise the standard errors are far too small."},
    {"uneven_scatter",
     "`error` is `additive`, and the squared residuals of single fish rise with length (t > 2.5)",
     "Large fish scatter more than small ones, so the limits of linf and of old ages are too narrow. Set "
     "error to multiplicative."},
    {"bootstrap_failures", "over 5% of the resamples gave no curve",
     "{value} of {limit} resamples gave no curve and were dropped, so the limits are too narrow. Add fish, "
     "or "
     "fix linf or t0."},
    SLIP_WARNINGS(LENGTH_SLIP),
    ROWS_SKIPPED,
    END,
};

const fy_refusal fy_growth_curve_refusals[] = {
    {"no_fish", FY_NOT_ESTIMABLE, NULL,
     "A curve needs fish that have both an age and a length, and none has."},
    {"too_few_ages", FY_NOT_ESTIMABLE, NULL,
     "Fitting {limit} parameters needs at least as many different ages, and these fish have only {value}. "
     "Add ages, or fix linf or t0."},
    {"no_length_at_youngest", FY_NOT_ESTIMABLE, NULL,
     "With this t0 the curve is not above 0 at age {value}, so it has no logarithm there. Lower t0, or use "
     "additive error."},
    {"no_bend", FY_NOT_ESTIMABLE, NULL,
     "Length does not level off with age in these fish, so linf and k cannot be found. Add older fish, or "
     "fix "
     "linf or t0 at a plausible value."},
    {"no_rise", FY_NOT_ESTIMABLE, NULL,
     "Length does not rise with age in these fish, or does so only at the first step, so the curve cannot be "
     "found. Check the ages, add younger fish, or fix linf or t0 at a plausible value."},
    {"no_minimum", FY_NOT_ESTIMABLE, NULL,
     "Many different curves fit these fish equally well. Check the ages, lengths and any fixed parameters, "
     "or fix linf or t0 at a plausible value."},
    REFUSED_WITH_SLIPS,
    {"too_many_resamples", FY_TOO_LARGE, "/resamples",
     "{value} rows allow at most {limit} resamples. Ask for fewer, or add up rows that are alike with "
     "count."},
    {"too_many_fish", FY_TOO_LARGE, NULL,
     "The bootstrap draws at most {limit} fish. Check the counts, or use the normal interval."},
    END,
};
