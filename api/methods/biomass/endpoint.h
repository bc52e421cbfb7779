/* What the estimators of a stock's size share. */
#ifndef FYKE_API_BIOMASS_H
#define FYKE_API_BIOMASS_H

#include "api/declare.h"
#include "core/biomass/survivors.h"

/* For GROUP: fy_stock_size, the same where the abundance is never null, and fy_given_survival in a row
 * and for all ages. */
extern const fy_field fy_stock_size_fields[], fy_counted_stock_fields[];
extern const fy_field fy_age_survival_fields[], fy_common_survival_fields[];

/* clang-format off */
#define MISSING_WEIGHTS \
    {"missing_weights", "some rows lack an abundance or a biomass because they have no `weight`", \
     "Some rows have no weight, so their numbers and weights cannot be turned into each other, and " \
     "the sums that need them are null. Give a weight in every row."}

#define PARTIAL_VARIANCE \
    {"partial_variance", "only some of the uncertain inputs have a standard error", \
     "{value} of the {limit} uncertain inputs have no standard error. They count as exact, so the limits are too narrow."}

#define SURVIVAL_MISSING \
    {"survival_missing", FY_REQUIRED, "/survival", \
     "Survival from age {value} to the next is needed. Give survival or z, for all ages or in that age's row."}

#define AGE_SKIPPED \
    {"age_skipped", FY_NOT_ESTIMABLE, NULL, "There is no row for age {value}. Give every age from the youngest to the oldest."}
/* clang-format on */

#endif
