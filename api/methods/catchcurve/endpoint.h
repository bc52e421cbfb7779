/* What the catch curves share. */
#ifndef FYKE_API_CATCHCURVE_H
#define FYKE_API_CATCHCURVE_H

#include "api/declare.h"
#include "core/catchcurve/lengths.h"
#include "core/catchcurve/limb.h"

/* For GROUP: fy_catch_curve_in and fy_catch_curve. */
extern const fy_field fy_catch_curve_request[], fy_catch_curve_result[];

/* The columns of fy_length_tally, as `lengths` and as `fish`. */
extern const fy_field fy_curve_class_columns[], fy_curve_fish_columns[];

/* clang-format off */
#define POOLINGS CHOICES([FY_POOL_BY_AGE] = "age", [FY_POOL_BY_YEAR_CLASS] = "year_class")

#define M_FIELD(In) NUMBER(In, m, "Natural mortality, to split Z into fishing and natural deaths.", PER_YEAR)

#define LENGTH_TABLES(...) \
    TABLE(fy_length_sample, lengths, fy_length_tally, fy_curve_class_columns, "The length frequency.", \
          REQUIRED, .unless = NAMES("fish"), .unique = NAMES("length")), \
    TABLE(fy_length_sample, fish, fy_length_tally, fy_curve_fish_columns, \
          "Single fish, in place of `lengths`.", .excludes = NAMES("lengths"), __VA_ARGS__)

#define GROWTH_FIELDS(In) \
    NUMBER(In, linf, "Asymptotic length of the von Bertalanffy curve.", POSITIVE, IN_LENGTH, REQUIRED), \
    NUMBER(In, k, "Its growth coefficient.", POSITIVE, PER_YEAR, REQUIRED)

#define AGE_COUNT_COLUMNS \
    WHOLE(fy_curve_age, age, "Age in years.", REQUIRED), \
    WHOLE(fy_curve_age, year_class, "The year class, when pooled so."), \
    NUMBER(fy_curve_age, count, "Fish of that age.", REQUIRED, IN_FISH), \
    NUMBER(fy_curve_age, survival_to_next, "The next age's count over this one's.")

#define AGES_EXAMPLE \
    "\"ages\": [{\"age\": 2, \"count\": 96}, {\"age\": 3, \"count\": 180}, {\"age\": 4, \"count\": 74}, " \
    "{\"age\": 5, \"count\": 71}, {\"age\": 6, \"count\": 19}, {\"age\": 7, \"count\": 22}, " \
    "{\"age\": 8, \"count\": 5}, {\"age\": 9, \"count\": 4}]"

#define LENGTHS_EXAMPLE \
    "\"linf\": 620, \"k\": 0.22, \"lengths\": [{\"length\": 260, \"count\": 48}, " \
    "{\"length\": 300, \"count\": 152}, {\"length\": 340, \"count\": 131}, {\"length\": 380, \"count\": 88}, " \
    "{\"length\": 420, \"count\": 63}, {\"length\": 460, \"count\": 34}, {\"length\": 500, \"count\": 19}]"

#define LIMB_WARNINGS \
    {"few_ages", "fewer than 4 ages on the limb hold fish", \
     "Only {value} ages on the descending limb hold fish, so one odd year class can decide Z."}, \
    {"fractional_counts", "a count on the limb is not whole, and the estimator needs fish counted", \
     "Some counts are not whole. This estimator needs numbers of fish: for percentages or catch rates, " \
     "use the unweighted regression."}, \
    ROWS_SKIPPED, LOWER_LIMIT_CLIPPED, M_EXCEEDS_Z

#define TRUNCATED_AGES \
    {"truncated_ages", "`max_age` cuts off fish", \
     "max_age cuts off older fish, which biases Z high. The poisson method allows for the cut."}

#define ZEROS_DROPPED \
    {"zeros_dropped", "a regression leaves out an age on the limb that has no fish", \
     "Age {value} has no fish and was left out of the regression, which biases Z low. chapman_robson and " \
     "poisson keep empty ages."}

#define OVERDISPERSED \
    {"overdispersed", "ĉ is above 4", \
     "The counts scatter {value} times as much as sampling explains, as when year classes vary. The " \
     "random_intercept model of poisson allows for that, with interval set to calibrated."}

#define UNEVEN_YEAR_CLASSES \
    {"uneven_year_classes", "the counts are not `overdispersed`, but Pearson's test of the limb, without its last age, has p < 0.01", \
     "The counts scatter more than sampling explains, as when year classes vary, so the limits are too " \
     "narrow. Use poisson, with interval set to calibrated."}

#define THIN_TAIL \
    {"thin_tail", "an unweighted regression has 2 or more ages on the limb with under 5 fish; of catch rates, 2 at or below the least above 0", \
     "{value} ages hold few or no fish. They flatten the line, so Z is too low and normal limits " \
     "often miss it. Use poisson or chapman_robson; to keep this line, set interval to calibrated."}

#define NO_WEIGHT \
    {"no_weight", FY_NOT_ESTIMABLE, NULL, \
     "Fewer than 2 ages have a fitted count above 1, so there is nothing to weight by. Use the unweighted " \
     "regression."}

#define TOO_FEW_FISH \
    {"too_few_fish", FY_NOT_ESTIMABLE, NULL, \
     "The descending limb of the curve holds only {value} fish. This estimator needs numbers of fish; for catch rates use regression."}

#define EMPTY_FIRST_AGE \
    {"empty_first_age", FY_NOT_ESTIMABLE, NULL, \
     "No fish is of age {value}, the first of the limb, so survival would be 1. Choose another min_age."}

#define POISSON_REFUSALS \
    {"two_ages", FY_NOT_ESTIMABLE, NULL, \
     "Variation among year classes needs fish at 3 or more ages of the limb, and there are 2. Use the " \
     "log_linear model with normal limits, or a lower min_age."}, \
    COUNT_LINE_REFUSALS

#define COUNT_LINE_REFUSALS \
    {"wild_recruitment", FY_NOT_ESTIMABLE, NULL, \
     "The year classes would vary with a standard deviation above {limit} on the log scale, which is too much for a catch curve to mean anything. Check the counts and min_age."}, \
    {"no_fit", FY_NOT_ESTIMABLE, NULL, \
     "The Poisson model does not settle on these counts. Check that they are numbers of fish."}

#define NO_MEASURED_FISH {"no_measured_fish", FY_NOT_ESTIMABLE, NULL, "No fish has a length."}

#define RATE_REFUSALS \
    {"no_decline", FY_NOT_ESTIMABLE, NULL, \
     "The counts do not fall with age (Z would be {value}). Check where full recruitment starts."}, \
    {"overflow", FY_NOT_ESTIMABLE, NULL, \
     "The numbers are too large or too small to compute Z from. Check their sizes and units."}

#define LIMB_REFUSALS \
    {"max_age_below_min_age", FY_CONFLICT, "/max_age", "max_age ({value}) is below min_age ({limit})."}, \
    {"year_missing", FY_REQUIRED, "/{table}/{row}/year", \
     "This row needs a year, since other rows have one or pool is year_class."}, \
    {"year_without_year_class", FY_CONFLICT, "/year", "year is read only when pool is year_class."}, \
    {"year_before_sample", FY_OUT_OF_RANGE, "/year", "year ({value}) is before the latest sample ({limit})."}, \
    {"carried_too_far", FY_NOT_ESTIMABLE, NULL, \
     "Pooling by year class makes a fish {value} years old. Check the years."}, \
    {"no_aged_fish", FY_NOT_ESTIMABLE, NULL, "No fish has an age."}, \
    {"short_limb", FY_NOT_ESTIMABLE, NULL, \
     "A catch curve needs fish at 2 or more ages from age {limit} on, and there are {value}. " \
     "Try a lower min_age."}, \
    RATE_REFUSALS
/* clang-format on */

#endif
