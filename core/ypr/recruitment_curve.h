/* Median recruits from the spawning biomass of their parents. Beverton and Holt (1957); Ricker (1954). */
#ifndef FYKE_CORE_YPR_RECRUITMENT_CURVE_H
#define FYKE_CORE_YPR_RECRUITMENT_CURVE_H

#include "core/base/types.h"

typedef enum { FY_CURVE_BEVERTON_HOLT = 1, FY_CURVE_RICKER, FY_CURVE_HOCKEY_STICK } fy_recruitment_form;

/* Every form rises from the origin with the slope alpha, and is a straight line if beta is 0. */
typedef struct {
    fy_recruitment_form form;
    double alpha, beta;
} fy_recruitment_curve;

/* αS/(1 + βS), αS·e^(−βS), or α·min(S, 1/β). */
static inline double fy_recruits_on_curve(const fy_recruitment_curve *curve, double spawning_biomass) {
    double uncrowded = curve->alpha * spawning_biomass, crowding = curve->beta * spawning_biomass;
    if (curve->form == FY_CURVE_RICKER)
        return uncrowded * exp(-crowding);
    return uncrowded / (curve->form == FY_CURVE_HOCKEY_STICK ? fy_at_least(crowding, 1) : 1 + crowding);
}

#endif
