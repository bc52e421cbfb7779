/* What the quota methods share. */
#ifndef FYKE_API_QUOTA_H
#define FYKE_API_QUOTA_H

#include "api/declare.h"
#include "core/quota/allocation.h"

/* For GROUP: fy_quota_terms and fy_quota_allocation, for a quota in weight and for one in fish. */
extern const fy_field fy_quota_terms_in_weight[], fy_quota_terms_in_fish[];
extern const fy_field fy_quota_allocation_in_weight[], fy_quota_allocation_in_fish[];

/* For OBJECT: fy_quota_rule. */
extern const fy_field fy_quota_rule_fields[];

#define CV(input) CV_OF(input), .max = 10, .fallback = "0"
#define MEASURES CHOICES([FY_QUOTA_IN_WEIGHT] = "weight", [FY_QUOTA_IN_NUMBER] = "number")

/* clang-format off */
#define SHARES_RESCALED \
    {"shares_rescaled", "the shares do not sum to 1", \
     "The shares sum to {value}, not 1, so each was divided by that sum."}
#define NO_SHARES \
    {"no_shares", FY_OUT_OF_RANGE, "/shares", "Every share is 0. Give at least one above 0, or leave shares out."}
#define DRESSED_COUNT \
    {"dressed_count", FY_CONFLICT, "/round_factor", \
     "round_factor converts weights, but this quota is in fish. Leave it out."}
/* clang-format on */

#endif
