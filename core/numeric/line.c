/* gsl_fit_wlinear takes weights as known variances and gives no sums of squares, so this is written out. */
#include "core/numeric/line.h"

static double weight_of(const fy_points *points, size_t i) {
    return points->weights ? points->weights[i] : 1;
}

/* About the first value, so that a constant column has exactly no spread. */
static double weighted_mean(const fy_points *points, const double *values, double weight) {
    double shifted = 0;
    for (size_t i = 0; i < points->n; i++)
        shifted += weight_of(points, i) * (values[i] - values[0]);
    return values[0] + shifted / weight;
}

fy_line fy_fit_line(fy_points points) {
    fy_line line = {.through_origin = points.through_origin};
    for (size_t i = 0; i < points.n; i++)
        line.weight += weight_of(&points, i);
    if (!points.through_origin && points.n > 0) {
        line.mean_x = weighted_mean(&points, points.x, line.weight);
        line.mean_y = weighted_mean(&points, points.y, line.weight);
    }
    for (size_t i = 0; i < points.n; i++) {
        double w = weight_of(&points, i), dx = points.x[i] - line.mean_x, dy = points.y[i] - line.mean_y;
        line.sxx += w * dx * dx;
        line.sxy += w * dx * dy;
        line.syy += w * dy * dy;
    }
    line.slope = isfinite(line.sxx) ? fy_ratio(line.sxy, line.sxx) : FY_NONE;
    line.intercept = fy_line_at(&line, 0);
    for (size_t i = 0; i < points.n; i++)
        line.rss += weight_of(&points, i) * fy_square(points.y[i] - fy_line_at(&line, points.x[i]));
    line.df = (points.weights_are_counts ? line.weight : (double)points.n) - (points.through_origin ? 1 : 2);
    line.residual_sd = line.df > 0 ? sqrt(line.rss / line.df) : FY_NONE;
    line.r_squared = fy_at_least(1 - fy_ratio(line.rss, line.syy), 0);
    line.slope_se = line.residual_sd / sqrt(line.sxx);
    line.intercept_se = fy_line_se_at(&line, 0);
    return line;
}

double fy_line_se_at(const fy_line *line, double x) {
    double of_mean = line->through_origin ? 0 : 1 / line->weight;
    return line->residual_sd * sqrt(of_mean + fy_square(x - line->mean_x) / line->sxx);
}
