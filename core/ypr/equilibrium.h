/* Where a stock settles under a steady F: its recruitment curve meets the line of spawners per recruit
 * (Sissenwine and Shepherd 1987). */
#ifndef FYKE_CORE_YPR_EQUILIBRIUM_H
#define FYKE_CORE_YPR_EQUILIBRIUM_H

#include "core/ypr/recruit_fit.h"
#include "core/ypr/schedule.h"

typedef struct {
    fy_ypr_schedule schedule; /* with weight, spawning_weight and maturity */
    double spawning_time;
} fy_life_history;

/* Of one recruit, over its life. */
typedef struct {
    double yield, spawning_biomass;
} fy_lifetime;

fy_lifetime fy_lifetime_at(const fy_life_history *life, double f);

/* 0 if the stock cannot replace itself, and infinite if it can and β is 0. */
double fy_steady_recruits(const fy_recruit_fit *fit, double spawners_per_recruit);

typedef enum {
    FY_STEEPNESS,
    FY_UNFISHED_SPAWNING_BIOMASS,
    FY_F_MSY,
    FY_MSY,
    FY_SPAWNING_BIOMASS_MSY,
    FY_F_CRASH,
    FY_REFERENCE_POINTS,
} fy_reference_point;

/* An F that lies past FY_YPR_MOST_F is infinite, and MSY is then the yield at that bound. */
void fy_find_reference_points(const fy_life_history *life, const fy_recruit_fit *fit,
                              double points[FY_REFERENCE_POINTS]);

#endif
