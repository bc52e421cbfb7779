/* Futures of a stock under a rule: four replicates, or the central run in every lane. */
#ifndef FYKE_CORE_QUOTA_TRAJECTORY_H
#define FYKE_CORE_QUOTA_TRAJECTORY_H

#include "core/quota/scenario.h"

typedef struct {
    const fy_quota_scenario *scenario;
    bool is_drawn;
    fy_random streams[4];
    fy_quota_stock stock;
    fy_fishery *fishery;      /* NULL without fleets */
    fy_four spawning_biomass; /* at the year's start, for fish that spawn then */
    fy_four rule_f;
    fy_four *recruits;  /* that enter at the end of this year, and of each after it */
    fy_four last_quota; /* FY_NONE if there was none */
} fy_quota_trajectory;

/* With the inputs as given. */
void fy_quota_begin_central(fy_work *work, const fy_quota_scenario *scenario, fy_quota_trajectory *path);

/* Draws the replicates from `first` to `first` + 3, each from its own stream, for so many years. */
void fy_quota_begin_replicates(fy_work *work, const fy_quota_scenario *scenario, size_t first, size_t years,
                               fy_quota_trajectory *path);

/* This year's catch by the rule. It sets the rule's F, if there is one. */
void fy_quota_allowable(fy_quota_trajectory *path, fy_four *allowable);

/* The allowable catch less the reserve, and held within max_change of the last quota. */
void fy_quota_bounded(const fy_quota_trajectory *path, const fy_four *allowable, fy_four *quota);

/* This year's catch at the greatest F that passes neither limit; the allowable one if there is no limit. */
void fy_quota_safe_catch(fy_work *work, fy_quota_trajectory *path, fy_four *caught);

/* After fy_quota_allowable, sets the F that takes the quota; false if in some lane none does. */
bool fy_quota_fish(fy_quota_trajectory *path, const fy_four *allowable, const fy_four *quota);

/* Ends a year whose F has been set, and writes its quantities. */
void fy_quota_end_year(fy_quota_trajectory *path, const fy_four *quota, fy_four values[FY_YEARLY_QUANTITIES]);

#endif
