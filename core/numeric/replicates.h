/* What the replicates of a chain of analyses say about its numbers. */
#ifndef FYKE_CORE_REPLICATES_H
#define FYKE_CORE_REPLICATES_H

#include "core/numeric/joint.h"

typedef struct {
    double *values; /* by replicate, FY_NONE where one failed; NULL if nothing under it is redrawn */
    fy_spread spread;
    fy_domain domain;
    size_t step;            /* under 64 */
    uint64_t earlier_steps; /* a bit for each that it rests on */
    const fy_estimate *own; /* as its own step has it, if those limits come from data; or NULL */
    double own_confidence;
} fy_replicated_number;

/* Sets the spread from the values, unless fewer than `least` of them are given. */
void fy_summarise_replicates(fy_work *work, fy_replicated_number *number, size_t replicates, double least,
                             double confidence);

/* Percentiles are too narrow with few or patchy data: they treat the sample's variance as known, and no
 * replicate can pass the largest catch. A step's own limits allow for that, so they are carried on to
 * whatever rests on the step. Limits move only outwards. The values are spoilt. */
fy_status fy_widen_limits(fy_work *work, fy_replicated_number *numbers, size_t n, size_t replicates,
                          double confidence);

/* alone[i] holds a number's replicates with source i alone redrawn, or is NULL. Each share is its variance
 * over the sum of all. They are variances of the logarithm, in which the factors of a product add up exactly,
 * unless a value is 0 or less. */
void fy_share_variance(double *const *alone, size_t sources, size_t replicates, double *shares);

#endif
