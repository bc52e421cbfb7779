#include "core/growth/length_weight.h"

#include "api/methods/growth/endpoint.h"

typedef fy_length_weight_in In;
typedef fy_length_weight_out Out;

RUN(fy_length_weight, In, Out)
DRAW(fy_draw_length_weight, In, Out)

static bool has_single_fish(const void *in, const void *out) {
    (void)out;
    return !((const In *)in)->means;
}

static const fy_field fish_columns[] = {
    NUMBER(fy_measured_fish, length, "Length; a fish without one is left out.", POSITIVE, IN_LENGTH),
    NUMBER(fy_measured_fish, weight, "Weight of one fish; a fish without one is left out.", POSITIVE,
           IN_WEIGHT),
    FISH_ALIKE(fy_measured_fish),
    LATER_ORIGIN_OF(fy_measured_fish),
    END,
};

static const fy_field size_columns[] = {
    NUMBER(fy_size_at_age, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_size_at_age, weight, "Mean weight at that age.", POSITIVE, IN_WEIGHT,
           .otherwise = "predicted from `length`"),
    NUMBER(fy_size_at_age, length, "Mean length at that age.", POSITIVE, IN_LENGTH, REQUIRED,
           .unless = NAMES("weight")),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_measured_fish, fish_columns, "Measured and weighed fish.", REQUIRED,
          .unless = NAMES("a", "b", "size_at_age")),
    BOOLEAN(In, means, "Each row holds the means of `count` fish.", .fallback = "false"),
    NUMBER(In, a, "Coefficient of a known curve, in the request's units (kg and mm unless given).", POSITIVE,
           .needs = NAMES("b"), .excludes = NAMES("fish"), .exponent = "b"),
    NUMBER(In, b, "Exponent of that curve.", POSITIVE, .needs = NAMES("a")),
    NUMBERS(In, at_lengths, "Lengths at which to predict weight.", POSITIVE, IN_LENGTH,
            .otherwise = "25 from the shortest fish to the longest"),
    TABLE(In, size_at_age, fy_size_at_age, size_columns,
          "Sizes from which to work out growth. If all have a weight, no curve is needed.",
          .unique = NAMES("age")),
    SLIP_RULE(In, 2),
    CONFIDENCE(In),
    END,
};

static const fy_field length_columns[] = {
    NUMBER(fy_predicted_weight, length, "Length.", IN_LENGTH, REQUIRED),
    ESTIMATE(fy_predicted_weight, weight, "Mean weight of fish of that length.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_predicted_weight, median_weight, "a·length^b, with no correction.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field age_columns[] = {
    NUMBER(fy_weight_growth, age, "Age in years.", REQUIRED),
    NUMBER(fy_weight_growth, length, "Length, if it was given.", IN_LENGTH),
    NUMBER(fy_weight_growth, weight, "Weight, as given or predicted.", IN_WEIGHT, REQUIRED),
    ESTIMATE(fy_weight_growth, growth, "Instantaneous growth G to the next age; null at the last.", PER_YEAR,
             ANY_SIGN),
    END,
};

static const fy_field outlier_columns[] = {
    WHOLE(fy_weight_outlier, row, "Its index in `fish`, from 0.", REQUIRED),
    NUMBER(fy_weight_outlier, length, "Its length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_weight_outlier, weight, "Its weight.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field class_columns[] = {
    NUMBER(fy_weighed_class, length, "Their mean length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_weighed_class, weight, "Their mean weight.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_weighed_class, count, "Fish in the class.", IN_FISH, REQUIRED),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, a, "Coefficient, in the request's units, without `bias_correction`; null with no curve.",
             .exponent = "b"),
    ESTIMATE(Out, log10_a, "Its common logarithm, as reports often print it.", UNIT_VARIES, ANY_SIGN),
    ESTIMATE(Out, b, "Exponent."),
    NUMBER(Out, count, "Fish used. This and the next three are null without `fish`.", IN_FISH),
    NUMBER(Out, df, "Residual degrees of freedom."),
    NUMBER(Out, residual_sd, "Scatter of ln weight about the line.", UNIT_VARIES),
    NUMBER(Out, r_squared, "Share of the variance of ln weight that the line explains."),
    NUMBER(Out, bias_correction, "Mean weight at a length over the median."),
    NUMBER(Out, isometry_p, "Two-sided p of the t test that b = 3."),
    TABLE(Out, lengths, fy_predicted_weight, length_columns, "Weight at each of `at_lengths`."),
    TABLE(Out, ages, fy_weight_growth, age_columns, "Each row of `size_at_age`."),
    TABLE(Out, outliers, fy_weight_outlier, outlier_columns, "Fish far from the line. They stay in the fit."),
    TABLE(Out, observed, fy_weighed_class, class_columns,
          "The fish that were used, averaged in 50 equal length classes. Empty classes are left out.",
          .edition = 2),
    SLIPS_FOUND(Out, 2),
    END,
};

static const fy_warning warnings[] = {
    {"unusual_exponent", "a fitted `b` is outside 2.5 to 3.5",
     "b is {value}, where most fishes have 2.5 to 3.5. Look for mixed units, slips or too narrow a range of "
     "lengths.",
     FY_SERIOUS},
    {"outliers", "a fish is over 4 standard deviations from the line",
     "Rows far from the line: {value}. They are listed in outliers and stay in the fit; check them for "
     "slips."},
    {"narrow_range", "the longest fish is under 1.5 times the shortest",
     "Lengths run only from {value} to {limit}. Do not use the curve outside them."},
    {"few_fish", "there are fewer than 10 fish and `means` is false",
     "The curve rests on only {value} fish."},
    SLIP_WARNINGS(WEIGHT_SLIP),
    ROWS_SKIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"curve_missing", FY_REQUIRED, "/fish", "To turn lengths into weights, give fish, or a and b."},
    {"too_few_lengths", FY_NOT_ESTIMABLE, NULL,
     "A curve needs weighed fish of at least 2 different lengths. Add fish, or give a and b in their place."},
    {"counts_out_of_scale", FY_NOT_ESTIMABLE, NULL,
     "The counts are too large or too small to compute with. Check them."},
    END,
};

const fy_method fy_method_growth_length_weight = {
    .path = "/growth",
    .name = "length_weight",
    .summary = "Weight at length, and instantaneous growth in weight between ages.",
    .use_when = "You have lengths and weights of fish, a published curve, or mean weights at age.",
    .assumes = "Weight is a power of length, with scatter in proportion to weight, and the fish are of one "
               "stock and season.",
    .trust = "Trust the limits if fish were sampled independently; many fish from a few hauls make them far "
             "too narrow.",
    .formulas =
        "ln weight is regressed on ln length, with weights w = `count`. With n = Σw, or the number of rows "
        "with `means`, df = n − 2 and σ² = RSS/df:\n\n"
        "    a = exp(intercept)      b = slope      weight = exp(σ²/2)·a·length^b\n\n"
        "The factor exp(σ²/2) turns the median into the mean; it is 1 with `means`, a known curve or df ≤ 0. "
        "Limits use Student's t, on the log scale for `a` and for weights. They are for the curve, not for "
        "single fish. An outlier's log residual, times √w with `means`, is over 4σ.\n\n"
        "    G = ln(next weight/weight)/(next age − age)\n\n"
        "Where both weights come from a fitted curve, se(G) = se(b)·|ln(next length/length)|/(next age − "
        "age), "
        "which takes the lengths as exact. Otherwise G has no se.",
    .source = "Le Cren 1951; Sprugel 1983; Froese 2006; Ricker 1975.",
    .example = "{\"method\": \"length_weight\", \"units\": {\"weight\": \"g\"}, \"at_lengths\": [200, 300], "
               "\"fish\": [{\"length\": 152, \"weight\": 36}, {\"length\": 171, \"weight\": 55}, "
               "{\"length\": 188, \"weight\": 68}, {\"length\": 205, \"weight\": 97}, "
               "{\"length\": 224, \"weight\": 119}, {\"length\": 241, \"weight\": 162}, "
               "{\"length\": 263, \"weight\": 198}, {\"length\": 280, \"weight\": 259}, "
               "{\"length\": 302, \"weight\": 311}, {\"length\": 325, \"weight\": 405}], "
               "\"size_at_age\": [{\"age\": 2, \"length\": 180}, {\"age\": 3, \"length\": 240}, "
               "{\"age\": 4, \"length\": 285}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .count = "count", .holds = has_single_fish},
    CONDITIONS({"means", "fish is given"}),
};
