#include "core/mortality/effort_regression.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"
#include "core/numeric/rates.h"

/* Below this share of its scale, a correlation or an intercept is rounding error, and has no sign. */
static const double rounding = 1e-13;

static int by_effort_and_z(const void *left, const void *right) {
    const fy_effort_period *a = left, *b = right;
    int order = fy_compare_numbers(a->effort, b->effort);
    return order ? order : fy_compare_numbers(a->z, b->z);
}

static fy_points points_of(fy_work *work, const fy_effort_regression_in *in) {
    size_t n = in->periods.n;
    const fy_effort_period *periods = FY_SORTED(work, in->periods, by_effort_and_z);
    double *efforts = FY_NEW(work, double, n), *z = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++) {
        efforts[i] = periods[i].effort;
        z[i] = periods[i].z - fy_or(in->m, 0);
    }
    return (fy_points){.x = efforts, .y = z, .n = n, .through_origin = fy_given(in->m)};
}

/* Turns the line about the means. The slope keeps its se, and the scatter is measured anew. */
static void make_geometric_mean(fy_line *line, fy_points points) {
    line->slope = copysign(sqrt(line->syy / line->sxx), line->sxy);
    line->intercept = fy_line_at(line, 0);
    line->rss = 0;
    for (size_t i = 0; i < points.n; i++)
        line->rss += fy_square(points.y[i] - fy_line_at(line, points.x[i]));
    line->intercept_se = hypot(sqrt(line->rss / line->df / line->weight), line->mean_x * line->slope_se);
}

static fy_status fit(fy_work *work, const fy_effort_regression_in *in, fy_line *line) {
    bool geometric = in->estimator == FY_EFFORT_LINE_GEOMETRIC_MEAN, fixed = fy_given(in->m);
    if (geometric && fixed)
        return fy_refuse(work, "m_with_geometric_mean");
    fy_points points = points_of(work, in);
    if (points.n == 0 || points.x[points.n - 1] == (fixed ? 0 : points.x[0]))
        return fy_refuse(work, fixed ? "no_effort" : "constant_effort");
    *line = fy_fit_line(points);
    if (!isfinite(line->slope) || !isfinite(line->syy) || !isnormal(line->sxx))
        return fy_refuse(work, "out_of_scale");
    if (fabs(line->sxy) <= rounding * sqrt(line->sxx) * sqrt(line->syy)) {
        if (geometric)
            return fy_refuse(work, "no_correlation");
        line->slope = 0;
    }
    if (geometric)
        make_geometric_mean(line, points);
    if (fabs(line->intercept) <= rounding * fabs(line->mean_y))
        line->intercept = 0;
    return FY_OK;
}

static void tabulate(fy_work *work, const fy_effort_regression_in *in, fy_effort_regression_out *out) {
    double slope = out->catchability.estimate;
    out->periods.n = in->periods.n;
    out->periods.rows = FY_NEW(work, fy_fitted_effort_period, in->periods.n);
    for (size_t i = 0; i < in->periods.n; i++) {
        fy_effort_period period = in->periods.rows[i];
        double fitted = out->intercept.estimate + slope * period.effort;
        double f = slope < 0 ? FY_NONE : slope * period.effort;
        out->periods.rows[i] = (fy_fitted_effort_period){period, fitted, period.z - fitted, f,
                                                         fy_exploitation_rate(f, out->m.estimate)};
    }
}

fy_status fy_effort_regression(fy_work *work, const fy_effort_regression_in *in,
                               fy_effort_regression_out *out) {
    fy_line line;
    FY_TRY(fit(work, in, &line));
    bool fixed = fy_given(in->m);
    double t = fy_t(in->confidence, line.df);
    fy_estimate slope = fy_normal_limits(line.slope, line.slope_se, t);
    fy_estimate intercept =
        fixed ? fy_exact(in->m) : fy_normal_limits(line.intercept, fy_or(line.intercept_se, INFINITY), t);
    *out = (fy_effort_regression_out){.m = {fy_at_least(intercept.estimate, 0), intercept.se,
                                            fy_at_least(intercept.lower, 0), fy_at_least(intercept.upper, 0)},
                                      .intercept = intercept,
                                      .catchability = slope,
                                      .r_squared = fixed ? FY_NONE : line.r_squared,
                                      .df = line.df,
                                      .estimator = in->estimator ? in->estimator : FY_EFFORT_LINE_ORDINARY};
    out->correlation = fy_ratio(-line.mean_x * slope.se, intercept.se);
    tabulate(work, in, out);

    if (intercept.estimate < 0)
        fy_warn(work, "negative_m", .value = intercept.estimate);
    if (slope.estimate < 0)
        fy_warn(work, "negative_catchability", .value = slope.estimate);
    if (slope.lower <= 0 && slope.upper >= 0)
        fy_warn(work, "weak_relation");
    if (in->periods.n < 5)
        fy_warn(work, "short_series", .value = (double)in->periods.n);
    return FY_OK;
}

void fy_draw_effort_regression(fy_work *work, const fy_effort_regression_in *in,
                               fy_effort_regression_out *out, uint64_t seed) {
    double deviate = fy_named_deviate(seed, "m"), was = out->intercept.estimate, se = out->intercept.se;
    double intercept = fy_value_at_deviate(was, se, was > 0 ? FY_DOMAIN_POSITIVE : FY_DOMAIN_SIGNED, deviate);
    fy_move_estimate(&out->intercept, intercept);
    fy_move_estimate(&out->m, fy_at_least(intercept, 0));
    fy_random random = fy_random_stream(seed, 0);
    double shift = se > 0 ? (intercept - was) / se : 0;
    fy_draw_estimate(&out->catchability, FY_DOMAIN_SIGNED,
                     fy_correlated_deviate(shift, out->correlation, &random));
    tabulate(work, in, out);
}
