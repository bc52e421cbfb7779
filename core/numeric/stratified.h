/* Totals and means of a stratified random sample, with their limits (Cochran 1977, ch. 5). */
#ifndef FYKE_CORE_STRATIFIED_H
#define FYKE_CORE_STRATIFIED_H

#include "core/numeric/patchiness.h"
#include "core/numeric/resample.h"

typedef struct {
    const double *values; /* ascending */
    size_t n;             /* with 0, the stratum is left out of every sum */
    double size;          /* what its mean is multiplied by, such as its area */
    double mean, se;      /* se is that of the mean, and FY_NONE if it is not known */
    size_t group;         /* from 1, or 0 for none */
} fy_sampled_stratum;

/* The arithmetic mean and its se. Sorts the values, so that their order cannot change an answer. */
fy_sampled_stratum fy_sample_stratum(double *values, size_t n, double size);

/* Gives each stratum of one value the pooled coefficient of variation of those that have one. */
void fy_borrow_variances(fy_sampled_stratum *strata, size_t n);

typedef struct {
    const fy_sampled_stratum *strata;
    size_t n, groups;
    bool omit_unknown_variance; /* otherwise a stratum with no se leaves its sums with none */
} fy_stratified_sample;

typedef struct {
    fy_interval interval; /* normal, lognormal, calibrated or bootstrap */
    double confidence;
    fy_resampling resampling; /* read by the bootstrap */
} fy_limit_plan;

/* Σ size × mean. df is Satterthwaite's, and FY_NONE if the se is 0 or not known. */
typedef struct {
    fy_estimate total;
    double df;
    fy_patchiness patchiness; /* the strata's cv² are averaged by their shares of the total */
} fy_stratified_sum;

typedef struct {
    fy_stratified_sum whole;
    fy_stratified_sum *strata, *groups; /* group g is at g − 1 */
} fy_stratified_sums;

/* The bootstrap draws n − 1 values in each stratum (Rao and Wu 1988; Smith 1997). Warns lower_limit_clipped.
 */
fy_status fy_sum_strata(fy_work *work, const fy_stratified_sample *sample, const fy_limit_plan *plan,
                        fy_stratified_sums *sums);

/* The mean of a simple random sample, as one stratum of size 1. Sorts the values. */
fy_status fy_sample_mean(fy_work *work, double *values, size_t n, const fy_limit_plan *plan,
                         fy_estimate *mean);

#endif
