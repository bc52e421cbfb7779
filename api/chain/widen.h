/* Percentiles of replicates are too narrow with few or patchy data: they treat the sample's variance as
 * known, and no replicate can pass the largest catch. A step's own limits allow for that, so they are carried
 * on to whatever rests on the step. */
#ifndef FYKE_API_WIDEN_H
#define FYKE_API_WIDEN_H

#include "api/chain/replicate.h"

/* A number that is followed through the replicates. */
typedef struct {
    fy_reference reference;
    double *values; /* by replicate, FY_NONE where one failed; NULL if nothing under it is redrawn */
    fy_spread spread;
} fy_tracked;

/* The step's own estimate, or NULL if its error is not what the replicates are meant to find. */
const fy_estimate *fy_own_estimate(const fy_replication *plan, const fy_tracked *number);

/* Moves the limits of each spread outwards, never inwards, and spoils the values. False past the deadline. */
bool fy_widen_limits(const fy_replication *plan, fy_tracked *numbers, size_t n, size_t replicates);

#endif
