/* What the per-recruit methods share, some of it with the quotas that take a table of ages. */
#ifndef FYKE_API_YPR_H
#define FYKE_API_YPR_H

#include "api/declare.h"
#include "core/ypr/yearly.h"

/* For GROUP: fy_ypr_in; fy_ypr_weight_curve; and fy_ypr_out, without and with production. */
extern const fy_field fy_ypr_request[], fy_ypr_curve_request[];
extern const fy_field fy_ypr_result[], fy_ypr_result_with_production[];

/* For GROUP, the columns that both yearly methods have: fy_ypr_age and fy_ypr_age_outcome. */
extern const fy_field fy_ypr_age_columns[], fy_ypr_outcome_columns[];

#define F_RANGE .max = FY_YPR_MOST_F, PER_YEAR
#define RECRUITMENT_CURVES \
    CHOICES([FY_CURVE_BEVERTON_HOLT] = "beverton_holt", [FY_CURVE_RICKER] = "ricker", \
            [FY_CURVE_HOCKEY_STICK] = "hockey_stick")
#define AVERAGINGS \
    CHOICES([FY_AVERAGING_EXPONENTIAL] = "exponential", [FY_AVERAGING_ARITHMETIC] = "arithmetic")

/* clang-format off */
/* Makes a list of a struct's own fields stand among more of them. */
#define AND_FIELDS(T, fields) {FY_GROUP, .shape = SHAPE(T, fields)}

#define CURVE_FIELDS(needed) \
    NUMBER(fy_ypr_weight_curve, linf, "Asymptotic length.", POSITIVE, IN_LENGTH, .required = (needed)), \
    NUMBER(fy_ypr_weight_curve, k, "Growth coefficient.", POSITIVE, PER_YEAR, .required = (needed)), \
    NUMBER(fy_ypr_weight_curve, t0, "Age at length 0.", ANY_SIGN, .fallback = "0"), \
    NUMBER(fy_ypr_weight_curve, a, "Weight = a·length^b, in the request's units.", POSITIVE, \
           .required = (needed), .exponent = "b"), \
    NUMBER(fy_ypr_weight_curve, b, "Exponent of length in that equation.", POSITIVE, .required = (needed))

#define AGE_COLUMN(T) WHOLE(T, age, "Age in years, with none left out.", AGE, REQUIRED)
#define M_COLUMN(T) NUMBER(T, m, "Natural mortality at this age, in place of the field `m`.", POSITIVE, PER_YEAR)
#define GROWTH_COLUMN(T) \
    NUMBER(T, growth, "Instantaneous growth in weight, G.", .min = -10, .max = 10, PER_YEAR, .all_or_none = true)
#define START_WEIGHT_COLUMN(T) \
    NUMBER(T, weight, "Weight of a fish at the start of the age. Beside `growth`, only the youngest row's is " \
           "read.", POSITIVE, IN_WEIGHT)
#define MATURITY_COLUMN(T) NUMBER(T, maturity, "Share that is mature.", FRACTION, .all_or_none = true)
#define M_FIELD(T) \
    NUMBER(T, m, "Natural mortality. Required unless every row of `ages` has its own.", POSITIVE, PER_YEAR)
#define PLUS_GROUP_FIELD(T) \
    BOOLEAN(T, plus_group, "The last age stands for all older fish, which grow no more.", .fallback = "false")
#define AVERAGING_FIELD(T) \
    OPTION(T, averaging, "How a year's mean biomass is found. Older reports use `arithmetic`.", AVERAGINGS, \
           .fallback = "exponential")

#define PER_RECRUIT_WARNINGS \
    {"no_f_max", "yield has no peak up to F = 10", \
     "Yield has no peak up to F = 10, so there is no f_max. Use f_0_1 or f_spr."}, \
    {"no_f_0_1", "the slope of yield stays above a tenth of its first value up to F = 10", \
     "Yield is still rising steeply at F = 10, so there is no f_0_1."}, \
    {"no_f_spr", "`spr` stays above `target_spr` up to F = 10", \
     "No F up to 10 brings spr down to {limit}, so there is no f_spr: enough fish spawn before they can be caught."}, \
    {"truncated_ages", "with no fishing, over 5% of the recruits would outlive the last age", \
     "With no fishing, a share of {value} of the recruits would outlive the last age and is dropped, which " \
     "makes hard fishing look better than it is. Add older ages or a plus group, or raise max_age.", FY_SERIOUS}

#define PER_RECRUIT_REFUSALS \
    {"min_length_never_reached", FY_OUT_OF_RANGE, "/min_length", \
     "min_length ({value}) must be below linf ({limit}), or no fish reaches it."}, \
    {"grid_length_never_reached", FY_OUT_OF_RANGE, "/min_lengths/{row}", \
     "This length ({value}) must be below linf ({limit}), or no fish reaches it."}, \
    {"grid_too_large", FY_TOO_LARGE, "/f_values", \
     "The grid would have {value} rows; the limit is {limit}. Give fewer f_values or fewer limits."}, \
    {"eggs_without_maturity", FY_REQUIRED, "/maturity_age", \
     "Eggs cannot be counted without knowing which fish are mature. Give maturity_age."}, \
    {"never_fished", FY_NOT_ESTIMABLE, NULL, \
     "No fish is ever exposed to fishing. Check the selectivities, and that the size or age limit comes " \
     "before the last age."}

#define MATURITY_TWICE \
    {"maturity_twice", FY_CONFLICT, "/maturity_age", \
     "maturity_age cannot be given with a maturity column. Leave one out."}
#define GAP_IN_AGES \
    {"gap_in_ages", FY_NOT_ESTIMABLE, NULL, \
     "There is no row for age {value}. Give every age from the youngest to the oldest."}
#define SCHEDULE_REFUSALS \
    {"no_m", FY_REQUIRED, "/m", "m is required, since age {value} has none of its own."}, \
    GAP_IN_AGES

#define WEIGHT_REFUSALS \
    {"no_weights", FY_REQUIRED, "/ages/0/weight", \
     "The fish have no weights. Give a weight column, or all of linf, k, a and b."}, \
    {"curve_incomplete", FY_REQUIRED, "/{text}", "{text} is required to take weights from a growth curve."}, \
    {"weights_twice", FY_CONFLICT, "/a", \
     "The table already gives the weights, so a and b would not be read. Leave out one or the other."}

#define GROWTH_REFUSALS \
    {"no_first_weight", FY_REQUIRED, "/ages/{row}/weight", \
     "The youngest age needs a weight for the growth column to start from."}, \
    {"weight_missing", FY_REQUIRED, "/ages/{row}/weight", \
     "weight is missing here. Give it in every row, or give a growth column."}, \
    {"weightless_youngest", FY_OUT_OF_RANGE, "/t0", \
     "t0 ({value}) must be below the youngest age ({limit}), or those fish weigh nothing. Start the table " \
     "at an older age."}, \
    WEIGHT_REFUSALS

#define YEARLY_REFUSALS \
    {"selectivity_with_f", FY_CONFLICT, "/ages", "ages has both a selectivity and an f column. Keep one."}, \
    {"eggs_twice", FY_CONFLICT, "/eggs_per_weight", \
     "eggs_per_weight cannot be given with a fecundity column. Leave one out."}, \
    MATURITY_TWICE, SCHEDULE_REFUSALS, PER_RECRUIT_REFUSALS
/* clang-format on */

#endif
