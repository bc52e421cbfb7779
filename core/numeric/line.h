/* The least-squares straight line. */
#ifndef FYKE_CORE_LINE_H
#define FYKE_CORE_LINE_H

#include "core/base/types.h"

typedef struct {
    const double *x, *y;
    const double *weights; /* NULL for 1 each */
    size_t n;
    bool through_origin;
    bool weights_are_counts; /* each point stands for that many observations, which count in df */
} fy_points;

/* Sums of squares are weighted, and taken about the means, which are 0 through the origin.
 * With no spread in x (sxx = 0) the coefficients are FY_NONE; with df ≤ 0, so are the errors. */
typedef struct {
    double slope, intercept;
    double slope_se, intercept_se;
    double df, rss, residual_sd;
    double r_squared; /* FY_NONE if y is constant */
    double weight, mean_x, mean_y, sxx, sxy, syy;
    bool through_origin;
} fy_line;

fy_line fy_fit_line(fy_points points);

static inline double fy_line_at(const fy_line *line, double x) {
    return line->mean_y + line->slope * (x - line->mean_x);
}

/* The se of the line itself at x, without the scatter of a new point. */
double fy_line_se_at(const fy_line *line, double x);

#endif
