/* From a projection's rows of `fleets` and `shares` to its fleets. */
#ifndef FYKE_CORE_QUOTA_FLEET_TABLE_H
#define FYKE_CORE_QUOTA_FLEET_TABLE_H

#include "core/quota/fleets.h"
#include "core/quota/projection.h"

/* In the order of `shares`. `ages` is the request's, youngest first, and `open` is the part of each age's
 * year in which it may be caught. Notes any faults in work, and may then give no fleets. */
fy_quota_fleets fy_quota_fleets_of(fy_work *work, const fy_quota_projection_in *in,
                                   const fy_quota_projection_age *ages, const double *open);

/* One age's selectivity and weight, each as the mean over the fleets by their shares. */
fy_quota_age fy_quota_mean_of_fleets(fy_quota_fleets fleets, size_t age);

#endif
