#include "core/catchcurve/regression.h"

#include "core/catchcurve/poisson.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"

/* Fits the used ages that hold fish. With an earlier line, weights them by it. Marks the rest unused. */
static fy_line fit_limb(fy_work *work, fy_limb limb, const fy_line *earlier) {
    double *ages = FY_NEW(work, double, limb.n), *logs = FY_NEW(work, double, limb.n);
    double *weights = FY_NEW(work, double, limb.n);
    size_t n = 0;
    for (size_t j = 0; j < limb.n; j++) {
        fy_curve_age *row = &limb.rows[j];
        weights[n] = earlier ? fy_line_at(earlier, row->age) : 1;
        row->used = row->count > 0 && weights[n] > 1e-9;
        if (row->used) {
            ages[n] = row->age;
            logs[n++] = log(row->count);
        }
    }
    return fy_fit_line((fy_points){.x = ages, .y = logs, .weights = weights, .n = n});
}

/* An age that would expect less than one fish enters the line only by luck, and then lies above it. */
static double thin_ages(fy_limb limb) {
    double thin = 0, one_fish = fy_count_of_one_fish(limb);
    /* In catch rates, only zeros and ties at the least show that single fish lie behind them. */
    for (size_t j = 0; j < limb.n; j++)
        thin += limb.fractional ? limb.rows[j].count <= one_fish : limb.rows[j].count < FY_THIN_COUNT;
    return thin;
}

/* A line takes no evidence from the ages after its last, and a table may simply stop. So those ages count
 * as empty only after a thin one. Catch rates with no sign of single fish suit the line's own limits. */
static fy_status calibrate(fy_work *work, fy_catch_curve_in in, const fy_catch_curve *curve, fy_limb limb,
                           fy_estimate *z) {
    if (limb.fractional && thin_ages(limb) < 2)
        return FY_OK;
    if (limb.rows[limb.n - 1].count >= FY_THIN_COUNT * fy_count_of_one_fish(limb))
        in.max_age = curve->max_age;
    fy_estimate calibrated;
    FY_TRY(fy_calibrate_limb(work, &in, curve, limb, &calibrated));
    *z = fy_choose_limits(work, FY_INTERVAL_CALIBRATED, *z, calibrated);
    return FY_OK;
}

fy_status fy_curve_regression(fy_work *work, const fy_curve_regression_in *in, fy_curve_regression_out *out) {
    fy_limb limb;
    FY_TRY(fy_find_limb(work, &in->curve, 0, &out->curve, &limb));
    fy_line line = fit_limb(work, limb, NULL);
    if (in->weighted) {
        fy_line ordinary = line;
        line = fit_limb(work, limb, &ordinary);
        if (line.df < 0)
            return fy_refuse(work, "no_weight");
        if (limb.fractional)
            fy_warn(work, "fractional_counts");
    }
    fy_estimate z = fy_normal_limits(-line.slope, line.slope_se, fy_t(in->curve.confidence, line.df));
    if (in->interval == FY_INTERVAL_CALIBRATED && line.df > 0)
        FY_TRY(calibrate(work, in->curve, &out->curve, limb, &z));
    double thin = thin_ages(limb);
    if (!in->weighted && thin >= 2)
        fy_warn(work, "thin_tail", .value = thin);
    FY_TRY(fy_catch_curve_rates(work, z, in->curve.m, &out->curve.rates, &out->curve.fishing));

    for (size_t j = 0; j < limb.n; j++) {
        limb.rows[j].fitted = exp(fy_line_at(&line, limb.rows[j].age));
        if (limb.rows[j].count == 0)
            fy_warn(work, "zeros_dropped", .value = limb.rows[j].age);
    }
    out->weighted = in->weighted;
    out->intercept = line.intercept;
    out->r_squared = line.r_squared;
    out->residual_sd = line.residual_sd;
    out->df = line.df;
    out->interval = in->interval;
    return FY_OK;
}

void fy_draw_curve_regression(fy_work *work, const fy_curve_regression_in *in, fy_curve_regression_out *out,
                              uint64_t seed) {
    (void)work, (void)in;
    fy_draw_rates(&out->curve.rates, &out->curve.fishing, fy_named_deviate(seed, "z"));
}
