#include "core/growth/compare/compare.h"

#include "api/methods/group_fields.h"
#include "api/methods/growth/endpoint.h"

typedef fy_growth_comparison_in In;
typedef fy_growth_comparison_out Out;

RUN(fy_compare_growth, In, Out)
DRAW(fy_draw_growth_comparison, In, Out)

#define TRAITS \
    CHOICES([FY_OF_LENGTH_WEIGHT] = "length_weight", [FY_OF_VON_BERTALANFFY] = "von_bertalanffy", \
            [FY_OF_LENGTHS] = "lengths")
#define IF_COMPARED .omit_null = true

static const fy_field measurement_fields[] = {
    NUMBER(fy_measured_fish, length, "Length; a fish without one is left out.", POSITIVE, IN_LENGTH),
    NUMBER(fy_measured_fish, weight, "Weight of one fish, for `length_weight`.", POSITIVE, IN_WEIGHT),
    NUMBER(fy_measured_fish, age, "Age in years, for `von_bertalanffy`.", AGE),
    FISH_ALIKE(fy_measured_fish),
    ORIGIN_OF(fy_measured_fish),
    END,
};

static const fy_field fish_columns[] = {
    LABEL(fy_grouped_measurement, group, "The year, lake, sex or other group that the fish belongs to.",
          REQUIRED),
    GROUP(fy_grouped_measurement, fish, fy_measured_fish, measurement_fields),
    LABEL(fy_grouped_measurement, sample,
          "The tow or set that caught it. With this, a warning says if the fish of a set are too alike for "
          "the tests."),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_grouped_measurement, fish_columns, "Single fish of two or more groups.", REQUIRED),
    OPTION(In, of, "What to compare: weight at length, length at age, or the length frequencies.", TRAITS,
           REQUIRED),
    REFERENCE_GROUP(In),
    OPTION(In, error, "Whether the scatter about the growth curves is constant, or in proportion to length.",
           CHOICES([FY_SCATTER_ADDITIVE] = "additive", [FY_SCATTER_MULTIPLICATIVE] = "multiplicative"),
           .fallback = "additive"),
    SLIP_RULE(In, 0),
    CONFIDENCE(In),
    END,
};

static const fy_field test_columns[] = {
    STRING(fy_test_of_groups, name,
           "What the groups are supposed to share: `slopes` and then `heights`; or whole `curves`, `linf`, "
           "`k` and `t0`.",
           REQUIRED),
    NUMBER(fy_test_of_groups, statistic, "F for the lines, and χ² for the curves."),
    NUMBER(fy_test_of_groups, df, "Its degrees of freedom.", REQUIRED),
    NUMBER(fy_test_of_groups, residual_df, "Those of the denominator of F."),
    NUMBER(fy_test_of_groups, p, "The chance of so large a statistic if the groups do share it.", FRACTION),
    END,
};

static const fy_field group_columns[] = {
    LABEL(fy_compared_group, group, "The group.", REQUIRED),
    NUMBER(fy_compared_group, count, "Fish used.", IN_FISH, REQUIRED),
    NUMBER(fy_compared_group, a, "The coefficient of its own line, in the request's units.", .exponent = "b",
           IF_COMPARED),
    ESTIMATE(fy_compared_group, b, "The exponent of its own line.", ANY_SIGN, IF_COMPARED),
    ESTIMATE(fy_compared_group, weight,
             "Its median weight at `mean_length`, on a line with the slope `common_b`.", IN_WEIGHT,
             IF_COMPARED),
    ESTIMATE(fy_compared_group, linf, "The length that its curve approaches.", IN_LENGTH, IF_COMPARED),
    ESTIMATE(fy_compared_group, k, "The rate at which it does so.", PER_YEAR, IF_COMPARED),
    ESTIMATE(fy_compared_group, t0, "Its age at length 0.", ANY_SIGN, IF_COMPARED),
    ESTIMATE(fy_compared_group, mean_length, "Its mean length, for `lengths`.", IN_LENGTH, IF_COMPARED),
    END,
};

static const fy_field pair_columns[] = {
    LABEL(fy_compared_pair, group, "The later group.", REQUIRED),
    LABEL(fy_compared_pair, against, "The earlier group, which is subtracted or divided by.", REQUIRED),
    ESTIMATE(fy_compared_pair, b_difference, "The difference in `b`.", ANY_SIGN, IF_COMPARED),
    ESTIMATE(fy_compared_pair, weight_ratio,
             "The ratio of their weights at any one length, if the slopes are equal.", IF_COMPARED),
    ESTIMATE(fy_compared_pair, linf_difference, "The difference in `linf`.", IN_LENGTH, ANY_SIGN,
             IF_COMPARED),
    ESTIMATE(fy_compared_pair, k_difference, "The difference in `k`.", PER_YEAR, ANY_SIGN, IF_COMPARED),
    ESTIMATE(fy_compared_pair, t0_difference, "The difference in `t0`.", ANY_SIGN, IF_COMPARED),
    ESTIMATE(fy_compared_pair, length_difference, "The difference in mean length.", IN_LENGTH, ANY_SIGN,
             IF_COMPARED),
    NUMBER(fy_compared_pair, distance,
           "Kolmogorov and Smirnov's D: the widest gap between their cumulative shares of fish.",
           IF_COMPARED),
    NUMBER(fy_compared_pair, distance_at, "The length at which the gap is widest.", IN_LENGTH, IF_COMPARED),
    NUMBER(fy_compared_pair, p, "The chance of so wide a gap if the two have the same lengths.", FRACTION,
           IF_COMPARED),
    NUMBER(fy_compared_pair, adjusted_p, "The same with Holm's allowance for the number of pairs.", FRACTION,
           IF_COMPARED),
    END,
};

static const fy_field point_columns[] = {
    LABEL(fy_point_of_group, group, "The group.", REQUIRED),
    NUMBER(fy_point_of_group, age, "Age in years.", IF_COMPARED),
    NUMBER(fy_point_of_group, length, "Length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_point_of_group, weight, "The median weight at that length, on the group's own line.", IN_WEIGHT,
           IF_COMPARED),
    NUMBER(fy_point_of_group, cumulative, "The share of its fish that are no longer.", FRACTION, IF_COMPARED),
    END,
};

static const fy_field result[] = {
    OPTION(Out, of, "What was compared. The tables have only the columns that belong to it.", TRAITS),
    NUMBER(Out, count, "Fish used.", IN_FISH, REQUIRED),
    ESTIMATE(Out, common_b, "For `length_weight`, the exponent if all groups share one.", ANY_SIGN,
             IF_COMPARED),
    NUMBER(Out, mean_length, "For `length_weight`, the geometric mean length of all the fish.", IN_LENGTH,
           IF_COMPARED),
    TABLE(Out, tests, fy_test_of_groups, test_columns,
          "Tests of all the groups together. Those of `lengths` are in `pairs`."),
    TABLE(Out, groups, fy_compared_group, group_columns, "Each group, from the reference on."),
    TABLE(Out, pairs, fy_compared_pair, pair_columns,
          "Each pair of groups, beginning with those against the reference."),
    TABLE(Out, curves, fy_point_of_group, point_columns,
          "Up to 41 points of each group's curve, for drawing."),
    SLIPS_FOUND(Out, 0),
    END,
};

static const fy_warning warnings[] = {
    {"fish_not_independent",
     "fish differ between a group's sets (p < 0.01) by enough to raise the variance of its mean by half",
     "Fish of one tow or set are alike, but the tests take each fish as independent. The limits should be "
     "about {value} times as wide, and each p is too small. Trust only differences that are well outside "
     "such limits.",
     FY_SERIOUS},
    {"one_set", "all of a group's fish name the same `sample`",
     "All the fish of the group {text} came from one tow or set, so a difference may be only that of the "
     "place."},
    {"slopes_differ", "the p of equal slopes is under 1 − `confidence`",
     "The slopes differ (p = {value}), so which group is heavier depends on length. Read the curves: the "
     "test of heights and weight_ratio are only averages."},
    {"lengths_apart", "for `length_weight`, the lengths of two groups do not overlap",
     "The lengths of the group {text} do not overlap those of another, so their weights are compared only by "
     "extending the lines.",
     FY_SERIOUS},
    {"poorly_determined",
     "a group's se of `linf` or `k` is over half its estimate, or its curve reaches under 80% of `linf`",
     "The fish of the group {text} say little about its linf and k, so do not rely on their differences. The "
     "test of whole curves still holds. Add young and old fish.",
     FY_SERIOUS},
    {"no_common_curve", "no one curve fits all the fish together",
     "No one curve can be fitted to all the groups together, so there is no test of whole curves."},
    {"looks_like_means", "for `von_bertalanffy`, the fish of each age and group all have one length",
     "The fish of each age all have the same length. If these are mean lengths, the limits and each p are "
     "far too small. Give single fish.",
     FY_SERIOUS},
    {"few_fish", "a group has fewer than 10 fish", "The group {text} has only {value} fish."},
    SLIP_WARNINGS("a fish would be a slip in `length_weight` or `von_bertalanffy` of its own group; for "
                  "`lengths`, it is over 3 times as long as the rest"),
    ROWS_SKIPPED,
    END,
};

static const fy_refusal refusals[] = {
    GROUP_REFUSALS,
    {"too_few_fish", FY_NOT_ESTIMABLE, NULL,
     "The group {text} has too few fish. A line needs at least 3, and they cannot all be of one length. "
     "Leave that group out."},
    {"no_curve", FY_NOT_ESTIMABLE, NULL,
     "No growth curve can be fitted to the group {text}. It needs at least 3 ages, and lengths that rise and "
     "then level off. Add young and old fish, or leave that group out."},
    {"no_scatter", FY_NOT_ESTIMABLE, NULL,
     "The fish lie exactly on their curves, so there is no scatter to judge a difference by. Give single "
     "fish as they were measured, and check the counts."},
    REFUSED_WITH_SLIPS,
    END,
};

const fy_method fy_method_growth_compare = {
    .path = "/growth",
    .name = "compare",
    .summary = "Whether years, lakes or sexes differ in weight at length, growth or length, and by how much.",
    .use_when = "You have single fish of two or more groups, taken with the same gear in the same season.",
    .assumes = "The fish of each group are an independent random sample. For `length_weight` and "
               "`von_bertalanffy`, all groups scatter equally about their curves. Each difference has its "
               "own limits, so among many pairs some will leave out 0 by chance.",
    .trust = "Trust the limits if fish were sampled independently and `error` matches the scatter; many fish "
             "from a few sets make them far too narrow.",
    .formulas =
        "**`length_weight`.** ln weight is regressed on ln length with a line for each of the g groups, with "
        "parallel lines, and with one line. `slopes` tests the second model against the first, and `heights` "
        "the third against the second:\n\n"
        "    F = (rise in RSS/(g − 1))/(RSS/df of the fuller model)\n\n"
        "`b` and its differences take their errors from the first model, and `weight` and `weight_ratio` "
        "from the second.\n\n"
        "**`von_bertalanffy`.** Each group's curve is fitted as in that method. The n fish are fitted again "
        "with one curve, and then with each parameter in turn shared:\n\n"
        "    χ² = n·ln(RSS with the constraint/RSS of the separate curves)\n\n"
        "It has g − 1 degrees of freedom for each shared parameter. Limits use the pooled variance, and "
        "Student's t on n − 3g degrees of freedom.\n\n"
        "**`lengths`.** The p of D is exact, ties allowed for, if the counts are whole and the product of "
        "the two groups' counts is under 10,000. Otherwise it is from Kolmogorov's limiting distribution, "
        "which ties make too large. The difference of the means has Welch's limits.",
    .source = "Le Cren 1951; Kimura 1980; Schröer and Trenkler 1995; Welch 1947; Holm 1979; Kish 1965.",
    .example =
        "{\"method\": \"compare\", \"of\": \"length_weight\", \"units\": {\"weight\": \"g\"}, \"fish\": ["
        "{\"group\": 2023, \"length\": 152, \"weight\": 36}, "
        "{\"group\": 2023, \"length\": 171, \"weight\": 55}, "
        "{\"group\": 2023, \"length\": 188, \"weight\": 68}, "
        "{\"group\": 2023, \"length\": 205, \"weight\": 97}, "
        "{\"group\": 2023, \"length\": 224, \"weight\": 119}, "
        "{\"group\": 2023, \"length\": 241, \"weight\": 162}, "
        "{\"group\": 2023, \"length\": 263, \"weight\": 198}, "
        "{\"group\": 2023, \"length\": 280, \"weight\": 259}, "
        "{\"group\": 2023, \"length\": 302, \"weight\": 311}, "
        "{\"group\": 2023, \"length\": 325, \"weight\": 405}, "
        "{\"group\": 2024, \"length\": 158, \"weight\": 46}, "
        "{\"group\": 2024, \"length\": 169, \"weight\": 55}, "
        "{\"group\": 2024, \"length\": 192, \"weight\": 85}, "
        "{\"group\": 2024, \"length\": 210, \"weight\": 108}, "
        "{\"group\": 2024, \"length\": 219, \"weight\": 131}, "
        "{\"group\": 2024, \"length\": 247, \"weight\": 182}, "
        "{\"group\": 2024, \"length\": 258, \"weight\": 219}, "
        "{\"group\": 2024, \"length\": 286, \"weight\": 290}, "
        "{\"group\": 2024, \"length\": 297, \"weight\": 342}, "
        "{\"group\": 2024, \"length\": 331, \"weight\": 466}]}",
    .recommended = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .within = "group", .count = "count"},
    CONDITIONS({"error", "of is von_bertalanffy"}),
};
