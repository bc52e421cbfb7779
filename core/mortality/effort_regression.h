#ifndef FYKE_CORE_MORTALITY_EFFORT_REGRESSION_H
#define FYKE_CORE_MORTALITY_EFFORT_REGRESSION_H

#include "core/base/work.h"

typedef enum { FY_EFFORT_LINE_ORDINARY = 1, FY_EFFORT_LINE_GEOMETRIC_MEAN } fy_effort_line;

typedef struct {
    fy_label label;
    double year, effort, z;
} fy_effort_period;

typedef struct {
    FY_TABLE(const fy_effort_period) periods;
    fy_effort_line estimator;
    double m, confidence;
} fy_effort_regression_in;

typedef struct {
    fy_effort_period period;
    double fitted, residual, f, exploitation;
} fy_fitted_effort_period;

typedef struct {
    fy_estimate m, intercept, catchability;
    double r_squared, df;
    fy_effort_line estimator;
    FY_TABLE(fy_fitted_effort_period) periods;
    double correlation; /* of the intercept and the slope; kept for drawing */
} fy_effort_regression_out;

/* M and catchability from the line z = m + catchability · effort (Paloheimo 1961), by least squares or
 * as the geometric mean line (Ricker 1973; its standard errors from Warton et al. 2006). */
fy_status fy_effort_regression(fy_work *work, const fy_effort_regression_in *in,
                               fy_effort_regression_out *out);

/* A higher M means a flatter line, so that Z at the mean effort stays as sure as it is. */
void fy_draw_effort_regression(fy_work *work, const fy_effort_regression_in *in,
                               fy_effort_regression_out *out, uint64_t seed);

#endif
