/* Several fleets that fish one stock, each for its part of the catch.
 *
 * A fleet's F depends on what the others leave it, so all are solved for together. "The F" of the fishery is
 * the greatest total F at any age, over the greatest selectivity of any fleet. For one fleet, or several that
 * fish alike, that is the F of a projection without fleets. */
#ifndef FYKE_CORE_QUOTA_FLEETS_H
#define FYKE_CORE_QUOTA_FLEETS_H

#include "core/quota/harvest_rule.h"

typedef struct {
    fy_label name;
    double share;       /* of the catch, as a fraction */
    fy_quota_age *ages; /* its own selectivity, weight and counts_as */
} fy_quota_fleet;

typedef FY_TABLE(fy_quota_fleet) fy_quota_fleets;

/* The fleets at work on each lane of a stock, whose rates they set. */
typedef struct {
    fy_quota_fleets fleets;
    fy_quota_stock *stock;
    double top_selectivity;
    fy_four *fleet_f, *mix;         /* by fleet; mix is in proportion to fleet_f, and is kept at an F of 0 */
    fy_four *f_at_age, *mean_alive; /* by age; the second is the year's mean of the share still alive */
} fy_fishery;

fy_fishery *fy_new_fishery(fy_work *work, fy_quota_fleets fleets, fy_quota_stock *stock);

/* Sets one lane's F, and gives the catch as a quota counts it. That is 0 if a fleet with a share finds no
 * fish, since the shares then allow the others none. */
double fy_fishery_catch_at(fy_fishery *fishery, int lane, double f);

/* Sets the F whose catch is the quota. If FY_QUOTA_MOST_F takes less, sets that and returns false. */
bool fy_fishery_take(fy_fishery *fishery, int lane, double quota);

/* A checked rule's F for the lane's stock as it is now; FY_NONE for a fixed catch. It may change the F that
 * is set. */
double fy_fishery_rule_f(fy_fishery *fishery, int lane, const fy_quota_rule *rule);

/* The greatest F up to `most` that leaves this spawning biomass a year on, when the rule is applied again.
 * `next` is a fishery on a copy of the stock, which is overwritten. */
double fy_fishery_spare_spawners(fy_fishery *fishery, fy_fishery *next, int lane, const fy_quota_rule *rule,
                                 double recruits, double limit, double most);

/* These two are at the F that is set. */
double fy_fishery_spawning_biomass(const fy_fishery *fishery, int lane);
double fy_fishery_caught(const fy_fishery *fishery, int lane, size_t fleet, size_t age);

#endif
