/* What the catch curves by age share. */
#ifndef FYKE_API_CATCHCURVE_H
#define FYKE_API_CATCHCURVE_H

#include "api/declare.h"
#include "core/catchcurve/limb.h"

/* For GROUP: fy_catch_curve_in and fy_catch_curve. */
extern const fy_field fy_catch_curve_request[], fy_catch_curve_result[];

/* clang-format off */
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

#define NO_DECLINE \
    {"no_decline", FY_NOT_ESTIMABLE, NULL, \
     "The counts do not fall with age (Z would be {value}). Check where full recruitment starts."}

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
    NO_DECLINE
/* clang-format on */

#endif
