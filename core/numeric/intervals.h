/* Estimates with their limits. t is a quantile from fy_t; where it or se is FY_NONE, as with no
 * degrees of freedom, the estimate has no se or limits. */
#ifndef FYKE_CORE_INTERVALS_H
#define FYKE_CORE_INTERVALS_H

#include "core/base/work.h"
#include "core/numeric/distributions.h"

fy_estimate fy_exact(double value);

/* estimate ± t se */
fy_estimate fy_normal_limits(double estimate, double se, double t);

/* estimate ÷ C and × C, with C = exp(t √ln(1 + cv²)) (Burnham et al. 1987). */
fy_estimate fy_lognormal_limits(double estimate, double se, double t);

/* estimate × exp(± t log_se), with se = estimate × log_se. */
fy_estimate fy_log_limits(double estimate, double log_se, double t);

/* For an amount that cannot be negative: clipped normal limits if asked for, otherwise log-normal ones. */
fy_estimate fy_amount_limits(fy_work *work, fy_interval interval, double estimate, double se, double t);

/* The share x/n with its binomial se and Wilson's (1927) limits. */
fy_estimate fy_wilson(double x, double n, double t);

/* Raises a negative lower limit to 0, with the warning lower_limit_clipped. */
fy_estimate fy_clip(fy_work *work, fy_estimate value);

/* The usual estimate and se. If the interval is calibrated it gets those limits, stretched to hold the
 * estimate. If not, and they are over a tenth wider than its own, warns narrow_limits: at 95%, its own then
 * cover under 92.5%. */
fy_estimate fy_choose_limits(fy_work *work, fy_interval interval, fy_estimate usual, fy_estimate calibrated);

/* The estimate of value × factor, for an exact factor ≥ 0. */
fy_estimate fy_scale(fy_estimate value, double factor);

/* The estimate with the replicates' standard deviation, percentile limits and median, or with none
 * of them if there are fewer than 2. Reorders the replicates. One that overflowed makes se infinite. */
fy_spread fy_percentile_limits(double estimate, double *replicates, size_t n, double confidence);

#endif
