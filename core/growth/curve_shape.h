/* Three growth curves as one: length = linf·s(u), where u = exp(−k·(age − t0)) and s is
 * 1 − u (von Bertalanffy), exp(−u) (Gompertz) or 1/(1 + u) (logistic). */
#ifndef FYKE_CORE_GROWTH_CURVE_SHAPE_H
#define FYKE_CORE_GROWTH_CURVE_SHAPE_H

#include "core/base/types.h"

typedef enum { FY_VON_BERTALANFFY = 1, FY_GOMPERTZ, FY_LOGISTIC } fy_curve_shape;

/* The places of the parameters in gradients and covariances. */
enum { FY_LINF, FY_T0, FY_K, FY_CURVE_PARAMETERS };

typedef struct {
    fy_curve_shape shape;
    double linf, k, t0;
} fy_length_curve;

static inline double fy_shape_at(fy_curve_shape shape, double u) {
    return shape == FY_VON_BERTALANFFY ? 1 - u : shape == FY_GOMPERTZ ? exp(-u) : 1 / (1 + u);
}

/* ds/du, given s. */
static inline double fy_shape_slope(fy_curve_shape shape, double s) {
    return shape == FY_VON_BERTALANFFY ? -1 : shape == FY_GOMPERTZ ? -s : -s * s;
}

/* −s ÷ ds/du */
static inline double fy_shape_run(fy_curve_shape shape, double u) {
    return shape == FY_VON_BERTALANFFY ? 1 - u : shape == FY_GOMPERTZ ? 1 : 1 + u;
}

/* The u at which the shape is s. */
static inline double fy_shape_inverse(fy_curve_shape shape, double s) {
    return shape == FY_VON_BERTALANFFY ? 1 - s : shape == FY_GOMPERTZ ? -log(s) : 1 / s - 1;
}

/* A von Bertalanffy length is negative before t0. The gradient is by the parameters, and may be NULL. */
double fy_length_at_age(const fy_length_curve *curve, double age, double *gradient);

/* For a length under linf. */
double fy_age_at_length(const fy_length_curve *curve, double length, double *gradient);

#endif
