#include "core/catchcurve/poisson.h"

#include "core/catchcurve/random_intercept.h"
#include "core/numeric/glm.h"
#include "core/numeric/intervals.h"

/* The limb with the empty ages after it. x is age less the fish's mean age. */
typedef struct {
    double *x, *counts;
    size_t n;
    double total, years_past_first;
} series;

static series pad_limb(fy_work *work, const fy_catch_curve *curve, fy_limb limb, double max_age) {
    size_t n = (size_t)(fy_or(max_age, 3 * curve->max_age) - curve->min_age) + 1;
    series data = {FY_NEW(work, double, n), FY_NEW(work, double, n), n, curve->count};
    for (size_t j = 0; j < limb.n; j++) {
        data.counts[j] = limb.rows[j].count;
        data.years_past_first += (double)j * (data.counts[j] / data.total);
    }
    for (size_t j = 0; j < n; j++)
        data.x[j] = (double)j - data.years_past_first;
    return data;
}

static fy_status fit_log_linear(fy_work *work, const series *data, fy_count_line *line) {
    double *design = FY_NEW(work, double, 2 * data->n), mean = data->years_past_first;
    for (size_t j = 0; j < data->n; j++) {
        design[2 * j] = 1;
        design[2 * j + 1] = data->x[j];
    }
    /* The geometric series with this mean, which is the answer when the ages have no end. */
    double slope = -log1p(1 / mean), start[] = {log(data->total / (1 + mean)) + slope * mean, slope};
    fy_glm_fit fit =
        fy_fit_glm(&(fy_glm_model){FY_GLM_POISSON, data->n, 2, design, data->counts, .start = start});
    if (fit.verdict != FY_GLM_CONVERGED)
        return fy_refuse(work, "no_fit");
    *line = (fy_count_line){fit.coefficients[0], fit.coefficients[1], sqrt(fit.covariance.at[1][1])};
    return FY_OK;
}

/* Ages that expect less than one fish are left out, as a single stray would swamp the sum. */
static double dispersion_of(const series *data, fy_count_line line) {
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
    *out = (fy_curve_poisson_out){.model = in->model, .dispersion = FY_NONE, .recruitment_sd = FY_NONE};
    fy_limb limb;
    FY_TRY(fy_find_limb(work, &in->curve, 1, &out->curve, &limb));
    if (in->model == FY_CURVE_RANDOM_INTERCEPT && limb.occupied < 3)
        return fy_refuse(work, "two_ages");
    series data = pad_limb(work, &out->curve, limb, in->curve.max_age);
    fy_count_line line;
    FY_TRY(fit_log_linear(work, &data, &line));
    if (in->model == FY_CURVE_RANDOM_INTERCEPT) {
        FY_TRY(fy_fit_random_intercept(work, data.x, data.counts, data.n, &line));
        out->recruitment_sd = line.sd;
    } else {
        out->dispersion = dispersion_of(&data, line);
    }

    double se = line.slope_se * sqrt(fmax(1, out->dispersion));
    fy_estimate z = fy_normal_limits(-line.slope, se, fy_t(in->curve.confidence, FY_INFINITE_DF));
    FY_TRY(fy_catch_curve_rates(work, z, in->curve.m, &out->curve.rates, &out->curve.fishing));
    out->intercept = line.level + line.slope * (data.x[0] - out->curve.min_age);
    for (size_t j = 0; j < limb.n; j++)
        limb.rows[j].fitted = exp(line.level + line.slope * data.x[j]);

    if (limb.fractional)
        fy_warn(work, "fractional_counts");
    if (out->dispersion > 4)
        fy_warn(work, "overdispersed", .value = out->dispersion);
    return FY_OK;
}
