/* Weight at age, from von Bertalanffy growth and weight = a length^b. */
#ifndef FYKE_CORE_YPR_WEIGHT_CURVE_H
#define FYKE_CORE_YPR_WEIGHT_CURVE_H

#include "core/base/types.h"

typedef struct {
    double linf, k, t0, a, b;
} fy_ypr_weight_curve;

/* 0 up to t0, where the curve would give a negative length. */
static inline double fy_ypr_weight_after_t0(const fy_ypr_weight_curve *curve, double years) {
    return years <= 0 ? 0 : curve->a * pow(curve->linf * -expm1(-curve->k * years), curve->b);
}

static inline double fy_ypr_weight_at(const fy_ypr_weight_curve *curve, double age) {
    return fy_ypr_weight_after_t0(curve, age - curve->t0);
}

static inline double fy_ypr_age_at(const fy_ypr_weight_curve *curve, double length) {
    return curve->t0 - log1p(-length / curve->linf) / curve->k;
}

#endif
