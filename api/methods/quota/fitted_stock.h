/* A catch-at-age fit's `next_year` as the field `stock`, and the fields that came with it. */
#ifndef FYKE_API_FITTED_STOCK_H
#define FYKE_API_FITTED_STOCK_H

#include "api/declare.h"
#include "core/quota/projection.h"

/* For OBJECT: fy_quota_fitted_stock. For TABLE: fy_age_correlation. */
extern const fy_field fy_fitted_stock_fields[], fy_correlation_columns[];

/* clang-format off */
#define SUPPLIED_BY_A_FIT \
    .supplies = NAMES("ages", "correlations", "year", "spawning_time", "plus_group", "recruits", "recruits_cv")

#define CORRELATIONS_FIELD(T, ...) \
    TABLE(T, correlations, fy_age_correlation, fy_correlation_columns, \
          "How the errors in the column `cv` go together. A pair of ages with no row is independent.", \
          .most = FY_MOST_CORRELATED_AGES * FY_MOST_CORRELATED_AGES, .unique = NAMES("age", "other_age"), CHOSEN, \
          __VA_ARGS__)
#define SPAWNING_TIME_FIELD(T, ...) \
    NUMBER(T, spawning_time, "The fraction of the year, and of Z, that passes before spawning.", FRACTION, \
           .fallback = "0", CHOSEN, __VA_ARGS__)

#define CORRELATION_REFUSALS \
    {"correlated_age_unknown", FY_OUT_OF_RANGE, "/correlations/{row}", \
     "This row of correlations is of age {value}, which ages lacks. Mend it, or give correlations without it."}, \
    {"correlation_contradicted", FY_CONFLICT, "/correlations/{row}/correlation", \
     "These two ages already have the correlation {value}. Give each pair once, and no age with itself."}, \
    {"many_correlated_ages", FY_TOO_LARGE, "/correlations", \
     "With correlations there may be at most {limit} ages. End ages sooner, with a plus group."}, \
    {"impossible_correlations", FY_CONFLICT, "/correlations", \
     "No errors could have all these correlations at once. Give every pair, from one fit, and do not round them."}
/* clang-format on */

#endif
