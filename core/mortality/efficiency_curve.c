#include "core/mortality/efficiency_curve.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

#include <string.h>

/* Below this share of the logarithms' size, a curvature is rounding error, and has no sign. */
static const double rounding = 1e-12;

typedef struct {
    double at[3];
} powers;

static powers powers_of(const fy_efficiency_curve *curve, double x) {
    double u = (x - curve->centre) / curve->scale;
    return (powers){{1, u, u * u}};
}

static double value_at(const fy_efficiency_curve *curve, double x) {
    double u = (x - curve->centre) / curve->scale;
    return curve->c[0] + u * (curve->c[1] + u * curve->c[2]);
}

bool fy_fit_efficiency_curve(const double *x, const double *log_efficiency, size_t n, size_t parameters,
                             fy_efficiency_curve *curve) {
    *curve =
        (fy_efficiency_curve){.centre = x[n / 2], .scale = x[n - 1] - x[0], .df = (double)(n - parameters)};
    fy_moments y = fy_moments_of(log_efficiency, n);
    fy_matrix information = {.n = parameters};
    double score[3] = {0}, rss = 0;
    for (size_t i = 0; i < n; i++) {
        powers row = powers_of(curve, x[i]);
        fy_add_outer(&information, row.at, 1);
        for (size_t j = 0; j < 3; j++)
            score[j] += row.at[j] * (log_efficiency[i] - y.mean);
    }
    if (!fy_invert(&information, &curve->covariance))
        return false;
    fy_multiply(&curve->covariance, score, curve->c);
    curve->c[0] += y.mean;
    if (fabs(curve->c[2]) <= rounding * (1 + fabs(y.mean) + sqrt(y.squares)))
        curve->c[2] = 0;
    for (size_t i = 0; i < n; i++)
        rss += fy_square(log_efficiency[i] - value_at(curve, x[i]));
    fy_scale_matrix(&curve->covariance, fy_ratio(rss, curve->df));
    curve->r_squared = fy_at_least(1 - fy_ratio(rss, y.squares), 0);
    return true;
}

fy_efficiency_curve fy_known_efficiency_curve(double mode, double sd, double height) {
    return (fy_efficiency_curve){.centre = mode,
                                 .scale = sd,
                                 .c = {log(height), 0, -0.5},
                                 .covariance = {1, {{FY_NONE}}},
                                 .df = FY_NONE,
                                 .r_squared = FY_NONE};
}

/* With a t there is a covariance, so an se that is not a number has overflowed. */
static fy_estimate with_delta_limits(const fy_efficiency_curve *curve, double value, const double *gradient,
                                     double t) {
    return fy_normal_limits(value, fy_or(fy_delta_se(&curve->covariance, gradient), INFINITY), t);
}

fy_estimate fy_log_efficiency(const fy_efficiency_curve *curve, double x, double t) {
    powers row = powers_of(curve, x);
    return with_delta_limits(curve, value_at(curve, x), row.at, t);
}

void fy_dome_gradients(const fy_efficiency_curve *curve, double gradients[3][3]) {
    const double *c = curve->c;
    double peak = -c[1] / (2 * c[2]), sd = sqrt(-1 / (2 * c[2]));
    const double found[3][3] = {
        {0, -1 / (2 * c[2]), -peak / c[2]}, {0, 0, sd * sd * sd}, {1, peak, peak * peak}};
    memcpy(gradients, found, sizeof found);
}

fy_dome fy_dome_of(const fy_efficiency_curve *curve, double t) {
    const double *c = curve->c;
    double peak = -c[1] / (2 * c[2]), sd = sqrt(-1 / (2 * c[2])), height = exp(c[0] + c[1] * peak / 2);
    double gradients[3][3];
    fy_dome_gradients(curve, gradients);
    fy_estimate offset = fy_scale(with_delta_limits(curve, peak, gradients[0], t), curve->scale);
    return (fy_dome){fy_normal_limits(curve->centre + offset.estimate, offset.se, t),
                     fy_scale(with_delta_limits(curve, sd, gradients[1], t), curve->scale),
                     fy_scale(with_delta_limits(curve, 1, gradients[2], t), height)};
}
