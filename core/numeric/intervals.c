#include "core/numeric/intervals.h"

#include "core/numeric/summary.h"

fy_estimate fy_exact(double value) {
    return (fy_estimate){value, FY_NONE, FY_NONE, FY_NONE};
}

static bool has_limits(double estimate, double se, double t) {
    return fy_given(estimate) && fy_given(se) && fy_given(t);
}

fy_estimate fy_normal_limits(double estimate, double se, double t) {
    if (!has_limits(estimate, se, t))
        return fy_exact(estimate);
    return (fy_estimate){estimate, se, estimate - t * se, estimate + t * se};
}

fy_estimate fy_lognormal_limits(double estimate, double se, double t) {
    if (!has_limits(estimate, se, t))
        return fy_exact(estimate);
    if (estimate == 0)
        return (fy_estimate){0, se, 0, 0};
    double factor = exp(t * sqrt(log1p(fy_square(se / estimate))));
    return (fy_estimate){estimate, se, estimate / factor, estimate * factor};
}

fy_estimate fy_log_limits(double estimate, double log_se, double t) {
    if (!has_limits(estimate, log_se, t))
        return fy_exact(estimate);
    double factor = exp(t * log_se);
    return (fy_estimate){estimate, estimate * log_se, estimate / factor, estimate * factor};
}

fy_estimate fy_amount_limits(fy_work *work, fy_interval interval, double estimate, double se, double t) {
    if (interval == FY_INTERVAL_NORMAL)
        return fy_clip(work, fy_normal_limits(estimate, se, t));
    return fy_lognormal_limits(estimate, se, t);
}

fy_estimate fy_wilson(double x, double n, double t) {
    double share = x / n, centre = x + t * t / 2;
    double half_width = t * sqrt(x * (1 - share) + t * t / 4);
    /* Rounding must not carry a limit past the share, as it can at 0 and 1. */
    return (fy_estimate){share, sqrt(share * (1 - share) / n),
                         fy_clamp((centre - half_width) / (n + t * t), 0, share),
                         fy_clamp((centre + half_width) / (n + t * t), share, 1)};
}

fy_estimate fy_clip(fy_work *work, fy_estimate value) {
    if (value.lower < 0) {
        value.lower = 0;
        fy_warn(work, "lower_limit_clipped");
    }
    return value;
}

fy_estimate fy_choose_limits(fy_work *work, fy_interval interval, fy_estimate usual, fy_estimate calibrated) {
    if (!fy_given(usual.lower))
        return usual;
    if (interval == FY_INTERVAL_CALIBRATED)
        return (fy_estimate){usual.estimate, usual.se, fy_at_most(calibrated.lower, usual.estimate),
                             fy_at_least(calibrated.upper, usual.estimate)};
    /* Limits that differ only by rounding, as on an exact fit, are no cause for a warning. */
    if (calibrated.upper - calibrated.lower > 1.1 * (usual.upper - usual.lower) + 1e-9 * fabs(usual.estimate))
        fy_warn(work, "narrow_limits");
    return usual;
}

fy_estimate fy_scale(fy_estimate value, double factor) {
    return (fy_estimate){value.estimate * factor, value.se * factor, value.lower * factor,
                         value.upper * factor};
}

fy_spread fy_percentile_limits(double estimate, double *replicates, size_t n, double confidence) {
    if (n < 2)
        return (fy_spread){estimate, FY_NONE, FY_NONE, FY_NONE, FY_NONE};
    double se = sqrt(fy_variance(fy_moments_of(replicates, n))), at[3];
    if (!isfinite(se))
        return (fy_spread){estimate, INFINITY, FY_NONE, FY_NONE, FY_NONE};
    fy_percentiles(replicates, n, (const double[]){(1 - confidence) / 2, (1 + confidence) / 2, 0.5}, 3, at);
    return (fy_spread){estimate, se, at[0], at[1], at[2]};
}
