#include "core/growth/curve_shape.h"

double fy_length_at_age(const fy_length_curve *curve, double age, double *gradient) {
    double u = exp(-curve->k * (age - curve->t0)), s = fy_shape_at(curve->shape, u);
    if (gradient) {
        double by_log_u = isinf(u) && s == 0 ? 0 : curve->linf * (fy_shape_slope(curve->shape, s) * u);
        gradient[FY_LINF] = s;
        gradient[FY_T0] = by_log_u * curve->k;
        gradient[FY_K] = by_log_u * (curve->t0 - age);
    }
    return curve->linf * s;
}

double fy_age_at_length(const fy_length_curve *curve, double length, double *gradient) {
    double u = fy_shape_inverse(curve->shape, length / curve->linf), since_t0 = -log(u) / curve->k;
    if (gradient) {
        gradient[FY_LINF] = -fy_shape_run(curve->shape, u) / u / curve->k / curve->linf;
        gradient[FY_T0] = 1;
        gradient[FY_K] = -since_t0 / curve->k;
    }
    return curve->t0 + since_t0;
}
