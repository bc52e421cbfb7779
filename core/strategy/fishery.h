/* The two halves of a simulated year, for four futures at once: the manager sets a quota from the stock as it
 * is seen, and the true stock yields it. */
#ifndef FYKE_CORE_STRATEGY_FISHERY_H
#define FYKE_CORE_STRATEGY_FISHERY_H

#include "core/strategy/plan.h"

/* Replaces last year's quota, which is FY_NONE if there was none, by this year's. */
void fy_strategy_set_quota(const fy_strategy_rule *rule, fy_quota_stock *seen, fy_four *quota);

typedef struct {
    const fy_strategy_plan *plan;
    fy_quota_stock stock;
    fy_recruitment_curve curve;              /* it has no form if recruits do not depend on their parents */
    const fy_four *recruits, *catch_factors; /* as draws.h gives them */
    /* By year, the spawning biomass of that year's recruits' parents. It has room for years + youngest_age
     * + 1. If the first is FY_NONE, the first year's spawners stand for those before them. */
    fy_four *parents;

    size_t year;
    fy_four held_over;     /* in a plus group that is also the youngest age */
    fy_four youngest_fish; /* at the start of the year that was last fished */
} fy_strategy_fishery;

/* Sets the youngest age of the current year. f is a guess at that year's F, which matters only if fish
 * recruit at age 0 and are fished before they spawn. */
void fy_strategy_recruit(fy_strategy_fishery *fishery, const fy_four *f);

/* Takes the quota, or what FY_QUOTA_MOST_F takes, and moves on to the next year. */
void fy_strategy_fish(fy_strategy_fishery *fishery, const fy_four *quota,
                      fy_four values[FY_STRATEGY_ASSESSED_RATIO]);

#endif
