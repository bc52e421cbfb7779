#include "core/catchcurve/chapman_robson.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

/* Fits the geometric series, and returns Pearson's χ² for each degree of freedom. */
static double fit_counts(fy_limb limb, double n, double survival) {
    double chi_square = 0, fitted = n * (1 - survival);
    for (size_t j = 0; j < limb.n; j++) {
        double count = limb.rows[j].count;
        limb.rows[j].fitted = fitted;
        chi_square += count == 0 ? fitted : fy_square(count - fitted) / fitted;
        fitted *= survival;
    }
    return chi_square / (double)(limb.n - 1);
}

fy_status fy_chapman_robson(fy_work *work, const fy_catch_curve_in *in, fy_chapman_robson_out *out) {
    fy_limb limb;
    FY_TRY(fy_find_limb(work, in, 1, &out->curve, &limb));
    double n = out->curve.count, years = 0; /* T, the years lived past the first age */
    for (size_t j = 0; j < limb.n; j++)
        years += (double)j * limb.rows[j].count;
    if (n <= 1 || n + years <= 2)
        return fy_refuse(work, "too_few_fish", .value = n);

    double s = years / (n + years - 1);
    double z = -log(s) - (n - 1) / n * (n - 2) / (years + 1) / (n + years - 1);
    out->dispersion = fit_counts(limb, n, s);
    double inflation = fy_at_least(out->dispersion, 1);
    double se = (1 - s) * sqrt(inflation / (n * s));
    fy_rate_set *rates = &out->curve.rates;
    FY_TRY(fy_catch_curve_rates(work, fy_normal_limits(z, se, fy_t(in->confidence, FY_INFINITE_DF)), in->m,
                                rates, &out->curve.fishing));

    /* S itself is unbiased, which exp(−z) is not. S − (T − 1)/(n + T − 2) is taken as one fraction. */
    rates->survival.estimate = s;
    rates->survival.se = sqrt(inflation * s * (n - 1) / (n + years - 1) / (n + years - 2));
    rates->annual_mortality = fy_complement(rates->survival);

    if (limb.fractional)
        fy_warn(work, "fractional_counts");
    if (out->dispersion > 4)
        fy_warn(work, "overdispersed", .value = out->dispersion);
    fy_judge_year_classes(work, limb);
    if (limb.truncated)
        fy_warn(work, "truncated_ages");
    return FY_OK;
}

void fy_draw_chapman_robson(fy_work *work, const fy_catch_curve_in *in, fy_chapman_robson_out *out,
                            uint64_t seed) {
    (void)work, (void)in;
    fy_draw_rates(&out->curve.rates, &out->curve.fishing, fy_named_deviate(seed, "z"));
}
