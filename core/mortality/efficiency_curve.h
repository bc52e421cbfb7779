/* ln efficiency as a line or a parabola in x, by ordinary least squares. */
#ifndef FYKE_CORE_MORTALITY_EFFICIENCY_CURVE_H
#define FYKE_CORE_MORTALITY_EFFICIENCY_CURVE_H

#include "core/numeric/matrix.h"

/* c₀ + c₁u + c₂u², in u = (x − centre)/scale, which keeps the fit accurate in any unit of x. */
typedef struct {
    double centre, scale, c[3];
    fy_matrix covariance; /* FY_NONE throughout if df is 0, or if the curve was given */
    double df, r_squared;
} fy_efficiency_curve;

/* x is ascending, without repeats, and there are 2 or 3 parameters and at least as many points.
 * False if the x lie too close together to tell the parameters apart. */
bool fy_fit_efficiency_curve(const double *x, const double *log_efficiency, size_t n, size_t parameters,
                             fy_efficiency_curve *curve);

fy_efficiency_curve fy_known_efficiency_curve(double mode, double sd, double height);

/* ln efficiency at x, with limits of ± t se. */
fy_estimate fy_log_efficiency(const fy_efficiency_curve *curve, double x, double t);

typedef struct {
    fy_estimate mode, sd, height;
} fy_dome;

/* A parabola with c₂ < 0 as height · exp(−(x − mode)²/(2 sd²)), with delta standard errors. */
fy_dome fy_dome_of(const fy_efficiency_curve *curve, double t);

/* The gradients of the mode, sd and height in the coefficients, each up to a factor above 0. */
void fy_dome_gradients(const fy_efficiency_curve *curve, double gradients[3][3]);

#endif
