#include "core/numeric/rates.h"

#include "core/numeric/joint.h"

fy_estimate fy_complement(fy_estimate share) {
    return (fy_estimate){1 - share.estimate, share.se, 1 - share.upper, 1 - share.lower};
}

fy_rate_set fy_rate_set_of(fy_estimate z) {
    bool unbounded = fy_given(z.lower) && !fy_given(z.upper);
    double s = exp(-z.estimate);
    fy_estimate survival = {s, s * z.se, unbounded ? 0 : exp(-z.upper), exp(-z.lower)};
    return (fy_rate_set){z, survival, fy_complement(survival)};
}

fy_fishing fy_split_z(fy_work *work, fy_estimate z, double m) {
    if (!fy_given(m) || !fy_given(z.estimate))
        return (fy_fishing){FY_NO_ESTIMATE, FY_NO_ESTIMATE};
    if (m > z.estimate)
        fy_warn(work, "m_exceeds_z", .value = m, .limit = z.estimate);
    double se = z.estimate == 0 || m > z.estimate ? FY_NONE : z.se;
    fy_estimate f = {fy_at_least(z.estimate - m, 0), se, fy_at_least(z.lower - m, 0),
                     fy_at_least(z.upper - m, 0)};
    /* du/dz = m (1 − e^−z)/z² + (1 − m/z) e^−z */
    double natural_share = m / z.estimate;
    double slope = natural_share * fy_mean_alive(z.estimate) + (1 - natural_share) * exp(-z.estimate);
    return (fy_fishing){f,
                        {fy_exploitation_rate(f.estimate, m), se * slope, fy_exploitation_rate(f.lower, m),
                         fy_exploitation_rate(f.upper, m)}};
}

void fy_draw_rates(fy_rate_set *rates, fy_fishing *fishing, double deviate) {
    fy_draw_estimate(&rates->z, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&rates->survival, FY_DOMAIN_SHARE, -deviate);
    fy_draw_estimate(&rates->annual_mortality, FY_DOMAIN_SHARE, deviate);
    if (!fishing)
        return;
    fy_draw_estimate(&fishing->f, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&fishing->exploitation, FY_DOMAIN_SHARE, deviate);
}
