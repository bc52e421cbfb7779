#include "core/growth/compare/traits.h"
#include "core/numeric/intervals.h"
#include "core/numeric/line.h"
#include "core/numeric/summary.h"

static fy_line fit_group(fy_work *work, fy_measured_sample fish, double *residuals) {
    double *x = FY_NEW(work, double, 3 * fish.n), *y = x + fish.n, *counts = y + fish.n;
    for (size_t i = 0; i < fish.n; i++) {
        x[i] = log(fish.rows[i].length);
        y[i] = log(fish.rows[i].weight);
        counts[i] = fish.rows[i].count;
    }
    fy_line line = fy_fit_line((fy_points){x, y, counts, fish.n, .weights_are_counts = true});
    for (size_t i = 0; i < fish.n; i++)
        residuals[fish.rows[i].row] = y[i] - fy_line_at(&line, x[i]);
    return line;
}

/* A model's sum of squares and degrees of freedom. */
typedef struct {
    double rss, df;
} residual;

static fy_test_of_groups f_test(const char *name, double gain, double df, residual fuller) {
    double statistic = fy_at_least(gain, 0) / df / (fuller.rss / fuller.df);
    return (fy_test_of_groups){name, statistic, df, fuller.df, fy_f_upper_tail(statistic, df, fuller.df)};
}

/* The three nested models. The gains are summed directly, since differences of sums of squares lose digits.
 */
typedef struct {
    residual separate, parallel;
    double common_slope, sxx, gain_from_slopes, gain_from_heights, mean_x;
} models;

static models fit_models(fy_work *work, const fy_line *lines, size_t n) {
    models fits = {0};
    double sxy = 0, *x = FY_NEW(work, double, 3 * n), *y = x + n, *counts = y + n;
    for (size_t i = 0; i < n; i++) {
        fits.separate = (residual){fits.separate.rss + lines[i].rss, fits.separate.df + lines[i].weight - 2};
        fits.sxx += lines[i].sxx;
        sxy += lines[i].sxy;
    }
    fits.common_slope = sxy / fits.sxx;
    for (size_t i = 0; i < n; i++) {
        fits.gain_from_slopes += lines[i].sxx * fy_square(lines[i].slope - fits.common_slope);
        x[i] = lines[i].mean_x;
        y[i] = lines[i].mean_y - fits.common_slope * x[i];
        counts[i] = lines[i].weight;
    }
    fits.parallel = (residual){fits.separate.rss + fits.gain_from_slopes, fits.separate.df + (double)n - 1};
    fy_line heights = fy_fit_line((fy_points){x, y, counts, n});
    fits.gain_from_heights = heights.syy - fy_square(heights.sxy) / (heights.sxx + fits.sxx);
    fits.mean_x = heights.mean_x;
    return fits;
}

static void trace_line(const fy_line *line, fy_measured_sample fish, fy_label group,
                       fy_growth_comparison_out *out) {
    double shortest = fish.rows[0].length, span = fish.rows[fish.n - 1].length - shortest;
    for (int i = 0; i < FY_POINTS_OF_CURVE; i++) {
        double length = shortest + span / (FY_POINTS_OF_CURVE - 1) * i;
        out->curves.rows[out->curves.n++] =
            (fy_point_of_group){group, FY_NONE, length, exp(fy_line_at(line, log(length))), FY_NONE};
    }
}

fy_status fy_compare_lines(fy_work *work, const fy_comparing *all) {
    fy_growth_comparison_out *out = all->out;
    size_t n = out->groups.n;
    fy_line *lines = FY_NEW(work, fy_line, n);
    for (size_t i = 0; i < n; i++) {
        lines[i] = fit_group(work, all->fish[i], all->residuals);
        if (!(lines[i].sxx > 0) || !(lines[i].df > 0))
            return fy_refuse(work, "too_few_fish", .text = out->groups.rows[i].group.text);
    }
    models fits = fit_models(work, lines, n);
    if (!(fits.separate.rss > 1e-24 * out->count && isfinite(fits.parallel.rss)))
        return fy_refuse(work, "no_scatter");
    out->tests.rows[out->tests.n++] = f_test("slopes", fits.gain_from_slopes, (double)n - 1, fits.separate);
    out->tests.rows[out->tests.n++] = f_test("heights", fits.gain_from_heights, (double)n - 1, fits.parallel);
    if (out->tests.rows[0].p < 1 - all->in->confidence)
        fy_warn(work, "slopes_differ", .value = out->tests.rows[0].p);

    double sd = sqrt(fits.separate.rss / fits.separate.df), t = fy_t(all->in->confidence, fits.separate.df);
    double parallel_sd = sqrt(fits.parallel.rss / fits.parallel.df),
           parallel_t = fy_t(all->in->confidence, fits.parallel.df);
    out->common_b = fy_normal_limits(fits.common_slope, parallel_sd / sqrt(fits.sxx), parallel_t);
    out->mean_length = exp(fits.mean_x);
    for (size_t i = 0; i < n; i++) {
        fy_compared_group *own = &out->groups.rows[i];
        double run = fits.mean_x - lines[i].mean_x;
        own->a = exp(lines[i].intercept);
        own->b = fy_normal_limits(lines[i].slope, sd / sqrt(lines[i].sxx), t);
        own->mean_log_length = lines[i].mean_x;
        own->log_height_se = parallel_sd / sqrt(own->count);
        own->weight = fy_log_limits(exp(lines[i].mean_y + fits.common_slope * run),
                                    hypot(own->log_height_se, out->common_b.se * run), parallel_t);
        trace_line(&lines[i], all->fish[i], own->group, out);
        for (size_t j = 0; j < i; j++) {
            const fy_compared_group *other = &out->groups.rows[j];
            fy_compared_pair *pair = fy_pair_of(out, i, j);
            pair->b_difference = fy_difference(own->b, other->b, t);
            pair->weight_ratio = fy_log_limits(own->weight.estimate / other->weight.estimate,
                                               hypot(hypot(own->log_height_se, other->log_height_se),
                                                     out->common_b.se * (lines[i].mean_x - lines[j].mean_x)),
                                               parallel_t);
            fy_measured_sample first = all->fish[i], second = all->fish[j];
            if (first.rows[0].length > second.rows[second.n - 1].length ||
                second.rows[0].length > first.rows[first.n - 1].length)
                fy_warn(work, "lengths_apart", .text = own->group.text);
        }
    }
    return FY_OK;
}
