#include "core/mortality/age_ratios.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_age_ratios_in In;
typedef fy_age_ratios_out Out;

RUN(fy_age_ratios, In, Out)
DRAW(fy_draw_age_ratios, In, Out)

#define ESTIMATORS CHOICES([FY_AGE_RATIO_OF_SUMS] = "ratio", [FY_AGE_RATIO_MEAN_DECLINING] = "mean_declining")

static const fy_field count_columns[] = {
    WHOLE(fy_age_count, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_age_count, count, "Fish of that age.", REQUIRED, IN_FISH),
    WHOLE(fy_age_count, year, "Each year is one sample.", YEAR, .all_or_none = true),
    END,
};

static const fy_field fish_columns[] = {
    WHOLE(fy_age_count, age, "Age in years; a fish without one is left out.", AGE),
    NUMBER(fy_age_count, count, "The number of identical fish that this row stands for.", .fallback = "1",
           IN_FISH),
    WHOLE(fy_age_count, year, "Each year is one sample. In all rows that are used, or none.", YEAR),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_age_count, count_columns, "The age compositions. An age with no row counts 0.",
          REQUIRED, .unless = NAMES("fish"), .unique = NAMES("age", "year")),
    TABLE(In, fish, fy_age_count, fish_columns, "Single fish, in place of `ages`.",
          .excludes = NAMES("ages")),
    WHOLE(In, min_age, "First fully recruited age.", AGE,
          .otherwise = "the age of the highest total count, the youngest if tied"),
    WHOLE(In, max_age, "Last age to use.", AGE, .otherwise = "the oldest in the table"),
    OPTION(In, estimator, "`mean_declining` repeats Patriarche's calculation, and biases Z high.", ESTIMATORS,
           .fallback = "ratio"),
    CONFIDENCE(In),
    END,
};

static const fy_field age_columns[] = {
    WHOLE(fy_age_ratio_age, age, "The younger of the two ages.", REQUIRED),
    GROUP(fy_age_ratio_age, rates, fy_rate_set, fy_rate_set_fields),
    END,
};

static const fy_field pair_columns[] = {
    WHOLE(fy_age_ratio_pair, year, "The sample's year, if it has one."),
    WHOLE(fy_age_ratio_pair, age, "The younger of the two ages.", REQUIRED),
    NUMBER(fy_age_ratio_pair, count, "Fish of that age.", REQUIRED, IN_FISH),
    NUMBER(fy_age_ratio_pair, next_count, "Fish a year older, in the same sample.", REQUIRED),
    NUMBER(fy_age_ratio_pair, survival, "next_count/count; null if count is 0.", SHARE),
    BOOLEAN(fy_age_ratio_pair, used, "Whether the estimator kept the pair."),
    END,
};

static const fy_field result[] = {
    GROUP(Out, rates, fy_rate_set, fy_rate_set_fields),
    OPTION(Out, estimator, "The estimator used.", ESTIMATORS),
    WHOLE(Out, min_age, "First age used.", REQUIRED),
    WHOLE(Out, max_age, "Last age used.", REQUIRED),
    WHOLE(Out, samples, "Number of samples.", REQUIRED),
    TABLE(Out, ages, fy_age_ratio_age, age_columns, "The rates from each age to the next."),
    TABLE(Out, pairs, fy_age_ratio_pair, pair_columns, "Adjacent ages in each sample."),
    END,
};

static const fy_warning warnings[] = {
    NEGATIVE_Z,
    {"ratios_dropped", "`mean_declining` left out a pair that holds fish",
     "Ratios that were not between 0 and 1 were left out, and dropping the high ones biases Z upward. The "
     "ratio estimator keeps them."},
    {"small_counts", "some age from `min_age` to `max_age` totals under 5",
     "Some ages, starting with age {value}, have fewer than 5 fish, so their ratios are mostly chance. "
     "Consider a lower max_age."},
    {"fractional_counts", "`ratio` has one sample, and a count in it is not whole",
     "Some counts are not whole. With one sample, the se and limits hold only for numbers of fish, not for "
     "percentages or catch rates."},
    {"uneven_year_classes", "`ratio` has one sample, and Pearson's test of a steady decline has p < 0.01",
     "The counts do not fall steadily. If that is because year classes vary, one sample's limits are far too "
     "narrow. Add other years, or use poisson at /catchcurve with interval set to calibrated."},
    ROWS_SKIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"year_missing", FY_REQUIRED, "/{table}/{row}/year", "This row needs a year, since other rows have one."},
    {"no_aged_fish", FY_NOT_ESTIMABLE, NULL, "No fish has an age."},
    {"no_pair", FY_NOT_ESTIMABLE, NULL,
     "A ratio needs two ages, but min_age is {value} and max_age is {limit}. Try a lower min_age."},
    {"no_ratio_kept", FY_NOT_ESTIMABLE, NULL,
     "No ratio of adjacent ages lies between 0 and 1. Check min_age, or use the ratio estimator."},
    {"too_many_pairs", FY_TOO_LARGE, NULL,
     "The samples and ages make {value} pairs; the limit is {limit}. Send fewer years, or a lower max_age."},
    AGE_PAIR_REFUSALS,
    END,
};

const fy_method fy_method_mortality_age_ratios = {
    .path = "/mortality",
    .name = "age_ratios",
    .summary = "Z from the numbers at adjacent ages within samples, which is M in an unfished stock.",
    .use_when = "There are age compositions but no effort, and mortality may change with age.",
    .assumes = "Recruitment is steady, and every age from `min_age` is equally catchable.",
    .trust = "Trust the limits of `ratio` with several years' samples, and with one only if year classes are "
             "equal; `mean_declining` is biased high.",
    .formulas = "Each sample gives a pair of counts, x at an age and y at the next, for `min_age` ≤ age < "
                "`max_age`.\n\n" RATIO_POOLING "- `ratio` with several samples pools so, at each age and "
                "over all ages, with the samples as groups.\n"
                "- `ratio` with one sample has the same S, and normal limits with se(z)² = Σ c·(i/Σy − "
                "j/Σx)² over ages. c is the count; i is 1 if the age is in Σy and j is 1 if it is in Σx, "
                "else 0. For one pair that is 1/x + 1/y. The counts must be fish.\n"
                "- `mean_declining` keeps the n ratios r = y/x with 0 < r < 1. At each age, S is their mean "
                "and se(z) = sd(r)/(S·√n). Overall, z is the mean of −ln r, with the se of that mean. Both "
                "use Student's t on n "
                "− 1 degrees of freedom.",
    .source = "Jackson 1939; Ricker 1975, ch. 2; Patriarche 1976, Table 3.",
    .example = "{\"method\": \"age_ratios\", \"ages\": [{\"age\": 3, \"count\": 140}, "
               "{\"age\": 4, \"count\": 96}, {\"age\": 5, \"count\": 51}, {\"age\": 6, \"count\": 22}, "
               "{\"age\": 7, \"count\": 8}]}",
    .recommended = true,
    .main_table = NAMES("ages", "fish"),
    PARTS_ABOVE,
    .draw = draw,
};
