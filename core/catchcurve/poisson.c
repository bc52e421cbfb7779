#include "core/catchcurve/poisson.h"

#include "core/catchcurve/random_intercept.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

/* The limb with the empty ages after it. x is age less the fish's mean age. unit is the count of one fish. */
static fy_count_series pad_limb(fy_work *work, const fy_catch_curve *curve, fy_limb limb, double max_age,
                                double unit) {
    size_t n = (size_t)(fy_or(max_age, 3 * curve->max_age) - curve->min_age) + 1;
    fy_count_series data = {FY_NEW(work, double, n), FY_NEW(work, double, n), NULL, n};
    double years_past_first = 0;
    for (size_t j = 0; j < limb.n; j++) {
        data.counts[j] = limb.rows[j].count / unit;
        years_past_first += (double)j * (limb.rows[j].count / curve->count);
    }
    for (size_t j = 0; j < n; j++)
        data.x[j] = (double)j - years_past_first;
    return data;
}

static fy_status fit_log_linear(fy_work *work, const fy_count_series *data, double total,
                                fy_count_line *line) {
    /* The geometric series with this mean, which is the answer when the ages have no end. */
    double mean = -data->x[0], slope = -log1p(1 / mean),
           start[] = {log(total / (1 + mean)) + slope * mean, slope};
    return fy_fit_count_line(work, data, start, line) ? FY_OK : fy_refuse(work, "no_fit");
}

fy_status fy_calibrate_limb(fy_work *work, const fy_catch_curve_in *in, const fy_catch_curve *curve,
                            fy_limb limb, fy_estimate *z) {
    if (limb.occupied < 3)
        return fy_refuse(work, "two_ages");
    double unit = fy_count_of_one_fish(limb);
    fy_count_series data = pad_limb(work, curve, limb, in->max_age, unit);
    fy_count_line line;
    FY_TRY(fit_log_linear(work, &data, curve->count / unit, &line));
    FY_TRY(fy_fit_random_intercept(work, &data, &line));
    *z = fy_calibrated_decline(&data, line, in->confidence);
    return FY_OK;
}

/* Ages that expect less than one fish are left out, as a single stray would swamp the sum. */
static double dispersion_of(const fy_count_series *data, fy_count_line line) {
    double chi_square = 0, ages = 0;
    for (size_t j = 0; j < data->n; j++) {
        double mean = exp(line.level + line.slope * data->x[j]), residual = data->counts[j] - mean;
        if (mean >= 1 - 1e-9) {
            chi_square += residual / mean * residual;
            ages++;
        }
    }
    return ages < 3 ? FY_NONE : chi_square / (ages - 2);
}

fy_status fy_curve_poisson(fy_work *work, const fy_curve_poisson_in *in, fy_curve_poisson_out *out) {
    *out = (fy_curve_poisson_out){
        .model = in->model, .dispersion = FY_NONE, .recruitment_sd = FY_NONE, .interval = in->interval};
    fy_limb limb;
    FY_TRY(fy_find_limb(work, &in->curve, 1, &out->curve, &limb));
    if (in->model == FY_CURVE_RANDOM_INTERCEPT && limb.occupied < 3)
        return fy_refuse(work, "two_ages");
    fy_count_series data = pad_limb(work, &out->curve, limb, in->curve.max_age, 1);
    fy_count_line line;
    FY_TRY(fit_log_linear(work, &data, out->curve.count, &line));
    if (in->model == FY_CURVE_RANDOM_INTERCEPT) {
        FY_TRY(fy_fit_random_intercept(work, &data, &line));
        out->recruitment_sd = line.sd;
    } else {
        out->dispersion = dispersion_of(&data, line);
    }

    double se = line.slope_se * sqrt(fmax(1, out->dispersion));
    fy_estimate z = fy_normal_limits(-line.slope, se, fy_t(in->curve.confidence, FY_INFINITE_DF));
    fy_estimate calibrated = z;
    if (in->model == FY_CURVE_RANDOM_INTERCEPT)
        calibrated = fy_calibrated_decline(&data, line, in->curve.confidence);
    else if (in->interval == FY_INTERVAL_CALIBRATED)
        FY_TRY(fy_calibrate_limb(work, &in->curve, &out->curve, limb, &calibrated));
    z = fy_choose_limits(work, in->interval, z, calibrated);
    FY_TRY(fy_catch_curve_rates(work, z, in->curve.m, &out->curve.rates, &out->curve.fishing));
    out->intercept = line.level + line.slope * (data.x[0] - out->curve.min_age);
    for (size_t j = 0; j < limb.n; j++)
        limb.rows[j].fitted = exp(line.level + line.slope * data.x[j]);

    if (limb.fractional)
        fy_warn(work, "fractional_counts");
    if (out->dispersion > 4)
        fy_warn(work, "overdispersed", .value = out->dispersion);
    if (in->model == FY_CURVE_LOG_LINEAR && in->interval != FY_INTERVAL_CALIBRATED)
        fy_judge_year_classes(work, limb);
    return FY_OK;
}

void fy_draw_curve_poisson(fy_work *work, const fy_curve_poisson_in *in, fy_curve_poisson_out *out,
                           uint64_t seed) {
    (void)work, (void)in;
    fy_draw_rates(&out->curve.rates, &out->curve.fishing, fy_named_deviate(seed, "z"));
}
