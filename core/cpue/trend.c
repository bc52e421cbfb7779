#include "core/cpue/trend.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/offset_log.h"

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_trend_point *)left)->year, ((const fy_trend_point *)right)->year);
}

static double response(const fy_cpue_trend_in *in, double cpue) {
    return in->model == FY_TREND_LINEAR ? cpue : fy_offset_log(cpue, in->offset);
}

/* The years with a cpue, in order. */
static fy_status list_points(fy_work *work, const fy_cpue_trend_in *in, const fy_trend_point *rows,
                             fy_points *points) {
    double *x = FY_NEW(work, double, in->years.n), *y = FY_NEW(work, double, in->years.n);
    double empty_year = FY_NONE, largest = 0;
    size_t n = 0;
    for (const fy_trend_point *row = rows; row < rows + in->years.n; row++) {
        if (!fy_given(row->cpue))
            continue;
        x[n] = row->year;
        y[n++] = response(in, row->cpue);
        largest = fmax(largest, row->cpue);
        if (row->cpue == 0)
            empty_year = fy_or(empty_year, row->year);
    }
    *points = (fy_points){.x = x, .y = y, .n = n};
    if (n < 3)
        return fy_refuse(work, "few_years", .value = (double)n);
    if (in->model == FY_TREND_LINEAR)
        return largest == 0 ? fy_refuse(work, "no_catch") : FY_OK;
    return in->offset == 0 && fy_given(empty_year) ? fy_refuse(work, "log_of_zero", .value = empty_year)
                                                   : FY_OK;
}

static void state_coefficients(const fy_cpue_trend_in *in, const fy_line *line, double t,
                               fy_cpue_trend_out *out) {
    double intercept = fy_line_at(line, out->base_year);
    out->slope = fy_normal_limits(line->slope, line->slope_se, t);
    if (in->model == FY_TREND_LINEAR) {
        double change = line->slope / line->mean_y;
        double se = hypot(line->slope_se, change * line->residual_sd / sqrt(line->weight)) / line->mean_y;
        out->annual_change = fy_normal_limits(change, se, t);
    } else {
        out->annual_change = fy_offset_exp(out->slope, 1);
        intercept += in->offset > 0 ? log(in->offset) : 0;
    }
    out->intercept = fy_normal_limits(intercept, fy_line_se_at(line, out->base_year), t);
}

static void test_line(const fy_line *line, fy_points points, fy_cpue_trend_out *out) {
    out->r_squared = line->r_squared;
    out->residual_sd = line->residual_sd;
    out->df = line->df;
    if (line->rss <= 1e-20 * line->syy) {
        out->p_value = line->syy == 0 ? FY_NONE : 0;
        out->durbin_watson = FY_NONE;
        return;
    }
    out->p_value = fy_t_two_sided_p(line->slope / line->slope_se, line->df);
    double steps = 0;
    for (size_t i = 1; i < points.n; i++)
        steps += fy_square(points.y[i] - points.y[i - 1] - line->slope * (points.x[i] - points.x[i - 1]));
    out->durbin_watson = steps / line->rss;
}

static fy_trend_year year_on_line(const fy_cpue_trend_in *in, const fy_line *line, double t,
                                  fy_trend_point point) {
    double on_line = fy_line_at(line, point.year);
    fy_estimate fitted = fy_normal_limits(on_line, fy_or(fy_line_se_at(line, point.year), INFINITY), t);
    if (in->model != FY_TREND_LINEAR)
        fitted = fy_offset_exp(fitted, in->offset);
    return (fy_trend_year){point.year, point.cpue, fitted, response(in, point.cpue) - on_line};
}

fy_status fy_cpue_trend(fy_work *work, const fy_cpue_trend_in *in, fy_cpue_trend_out *out) {
    const fy_trend_point *rows = FY_SORTED(work, in->years, by_year);
    fy_points points;
    FY_TRY(list_points(work, in, rows, &points));
    fy_line line = fy_fit_line(points);
    double t = fy_t(in->confidence, line.df), first = points.x[0], last = points.x[points.n - 1];
    *out = (fy_cpue_trend_out){.model = in->model,
                               .base_year = fy_or(in->base_year, first),
                               .years = {FY_NEW(work, fy_trend_year, in->years.n), in->years.n},
                               .line = line};
    state_coefficients(in, &line, t, out);
    test_line(&line, points, out);
    if (points.n < 5)
        fy_warn(work, "short_series", .value = (double)points.n);
    if (points.n >= 8 && out->durbin_watson < 1)
        fy_warn(work, "autocorrelated", .value = out->durbin_watson);

    for (size_t i = 0; i < in->years.n; i++) {
        double year = rows[i].year;
        out->years.rows[i] = year_on_line(in, &line, t, rows[i]);
        if (out->years.rows[i].fitted.estimate < 0)
            fy_warn(work, "negative_fit", .value = year);
        if (year < first || year > last)
            fy_warn(work, "extrapolated", .value = first, .limit = last);
    }
    return FY_OK;
}

void fy_draw_cpue_trend(fy_work *work, const fy_cpue_trend_in *in, fy_cpue_trend_out *out, uint64_t seed) {
    (void)work;
    fy_line line = fy_draw_line(&out->line, seed);
    double t = fy_t(in->confidence, line.df);
    state_coefficients(in, &line, t, out);
    for (fy_trend_year *row = out->years.rows; row < out->years.rows + out->years.n; row++)
        *row = year_on_line(in, &line, t, (fy_trend_point){row->year, row->cpue});
}
