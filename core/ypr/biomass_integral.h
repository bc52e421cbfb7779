/* ∫ e^(−Z u) W(t + u) du over a piece of life, for any F up to FY_YPR_MOST_F.
 *
 * The closed form is a difference of incomplete beta functions, which cancels on a short piece and
 * overflows when Z/k is large. Gauss-Legendre panels that widen with u have neither fault, and their
 * weights are worked out once, so that each further F costs only exponentials. */
#ifndef FYKE_CORE_YPR_BIOMASS_INTEGRAL_H
#define FYKE_CORE_YPR_BIOMASS_INTEGRAL_H

#include "core/base/work.h"
#include "core/ypr/weight_curve.h"

typedef struct {
    double years, weight; /* since the start of the piece; W there times the rule's weight */
} fy_ypr_node;

typedef struct {
    FY_TABLE(fy_ypr_node) nodes;
    double m;
    double spent;                         /* the Z u past which nothing counts */
    double grown_at, grown_for, heaviest; /* the rest of the piece, where W has stopped changing */
} fy_ypr_integral;

/* years may be infinite. The piece must not straddle t0. Refuses with rates_too_extreme. */
fy_status fy_ypr_prepare_integral(fy_work *work, const fy_ypr_weight_curve *curve, double m, double start,
                                  double years, fy_ypr_integral *integral);

typedef struct {
    double biomass;
    double lost; /* −f d(biomass)/df */
} fy_ypr_integrated;

fy_ypr_integrated fy_ypr_integrate(const fy_ypr_integral *integral, double f);

/* ∫ e^(−z u) du from 0 to years. */
static inline double fy_ypr_years_lived(double z, double years) {
    return z * years < 1e-17 ? years : -expm1(-z * years) / z;
}

#endif
