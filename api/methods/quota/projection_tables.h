/* The columns of a projection's `options`, `years` and `fleets`, and what may be wrong with them. */
#ifndef FYKE_API_PROJECTION_TABLES_H
#define FYKE_API_PROJECTION_TABLES_H

#include "api/declare.h"
#include "core/quota/projection.h"

/* For TABLE in the request: fy_quota_option, fy_quota_seen_recruits and fy_next_year_fleet. */
extern const fy_field fy_quota_option_columns[], fy_quota_seen_recruits_columns[], fy_quota_fleet_columns[];

/* For TABLE in the result: fy_quota_option_outcome and fy_quota_projected_fleet. */
extern const fy_field fy_quota_option_outcome_columns[], fy_quota_projected_fleet_columns[];

/* clang-format off */
/* Replicates get the buffer of p_star in their first allocation alone. */
#define FOLLOWED .is_followed = true, .followed_unless = "p_star"

#define PROJECTION_TABLE_WARNINGS \
    {"option_not_taken", "F = 10 takes less than an option's quota", \
     "The stock cannot supply the quota of option {text}: even F = 10 takes less."}, \
    {"option_limited", "`max_change` or `p_star` altered an option's quota", \
     "max_change or p_star holds the quota of option {text} away from what its rule gives. They apply to every " \
     "option, so leave them out to compare the rules alone."}, \
    {"years_unused", "a row of `years` lies outside the projection; serious if all do", \
     "The projection needs recruits only for the years {value} to {limit}, so other rows of years were not used. " \
     "A row's year is the one in which its fish reach the youngest age."}, \
    {"fleet_age_left_out", "a fleet has no row for an age", \
     "Fleet {text} has no row for age {value}, so it catches none of that age."}, \
    {"fleet_without_fish", "a fleet with a share finds no fish of the ages that it catches", \
     "In year {value} there are no fish of the ages that fleet {text} catches. No catch can then be split by the " \
     "shares, so none is taken.", FY_SERIOUS}

#define PROJECTION_TABLE_REFUSALS \
    {"weight_missing", FY_REQUIRED, "/ages/{row}/weight", "weight is required, unless fleets gives one for this age."}, \
    {"fleet_weight_missing", FY_REQUIRED, "/fleets/{row}/weight", "weight is required, here or in ages."}, \
    {"fleet_without_share", FY_OUT_OF_RANGE, "/fleets/{row}/name", \
     "shares has no row named {text}. Give every fleet a share, which may be 0."}, \
    {"share_without_fleet", FY_OUT_OF_RANGE, "/shares/{row}/name", \
     "fleets has no rows named {text}, so nobody would catch this share. Give that fleet's selectivity at age."}, \
    {"fleet_age_unknown", FY_OUT_OF_RANGE, "/fleets/{row}/age", "ages has no age {value}. Add it there, or leave this row out."}, \
    {"fleet_never_fishes", FY_CONFLICT, "/shares/{row}/share", \
     "Fleet {text} cannot catch its share. Give it a selectivity above 0 for an age that is not below entry_age."}
/* clang-format on */

#endif
