#include "core/strategy/fishery.h"

FY_INLINED void find_allowable(const fy_quota_rule *rule, fy_quota_stock *seen, fy_four *allowable) {
    if (rule->type == FY_RULE_FIXED_CATCH) {
        *allowable = FY_FOUR_OF(fy_or(rule->catch_weight, rule->caught));
        return;
    }
    bool slides = rule->type == FY_RULE_SLIDING_F;
    fy_four spawners = {0}, f = FY_FOUR_OF(rule->f);
    if (slides && seen->spawning_time == 0)
        fy_quota_spawning_biomass(seen, &FY_FOUR_OF(0), &spawners);
    for (int lane = 0; lane < 4 && rule->type != FY_RULE_FIXED_F; lane++)
        f[lane] = slides && seen->spawning_time > 0 ? fy_quota_settled_f(rule, seen, lane)
                                                    : fy_quota_rule_f(rule, seen, lane, spawners[lane]);
    fy_quota_catch_at(seen, &f, allowable);
}

FY_WIDE void fy_strategy_set_quota(const fy_strategy_rule *rule, fy_quota_stock *seen, fy_four *quota) {
    /* Without a last quota or a max_change the bounds are FY_NONE, and hold nothing. */
    fy_four least = (1 - rule->terms.max_change) * *quota, most = (1 + rule->terms.max_change) * *quota, kept;
    find_allowable(rule->rule, seen, &kept);
    kept *= 1 - rule->terms.reserve;
    kept = FY_FOUR_AT_LEAST(kept, least);
    *quota = FY_FOUR_AT_MOST(kept, most);
}

FY_WIDE void fy_strategy_recruit(fy_strategy_fishery *fishery, const fy_four *f) {
    fy_four recruits = fishery->recruits[fishery->year], *parents = &fishery->parents[fishery->year];
    fishery->stock.abundance[0] = fishery->held_over;
    if (fishery->curve.form && fishery->plan->youngest_age == 0)
        fy_quota_spawning_biomass(&fishery->stock, f, parents);
    for (int lane = 0; lane < 4 && fishery->curve.form; lane++)
        recruits[lane] *= fy_recruits_on_curve(&fishery->curve, (*parents)[lane]);
    fishery->stock.abundance[0] += recruits;
}

static bool recruits_depend_on_this_years_f(const fy_strategy_fishery *fishery) {
    return fishery->curve.form && fishery->plan->youngest_age == 0 && fishery->stock.spawning_time > 0 &&
           fishery->year > 0;
}

FY_WIDE void fy_strategy_fish(fy_strategy_fishery *fishery, const fy_four *quota,
                              fy_four values[FY_STRATEGY_ASSESSED_RATIO]) {
    fy_quota_stock *stock = &fishery->stock;
    size_t lag = fishery->plan->youngest_age;
    fy_four wanted = *quota * fishery->catch_factors[fishery->year];
    fy_quota_take(stock, &wanted);
    if (recruits_depend_on_this_years_f(fishery)) {
        fy_strategy_recruit(fishery, &fy_quota_rates_of(stock)->f);
        fy_quota_take(stock, &wanted);
    }
    fy_four f = fy_quota_rates_of(stock)->f, spawners;
    fy_quota_spawning_biomass(stock, &f, &spawners);
    if (fishery->year == 0 && !fy_given(fishery->parents[0][0]))
        for (size_t year = 0; year < lag; year++)
            fishery->parents[year] = spawners;
    fishery->parents[fishery->year + lag] = spawners;
    fishery->youngest_fish = stock->abundance[0];

    fy_quota_totals totals;
    fy_quota_advance(stock, &FY_FOUR_OF(0), &totals);
    values[FY_STRATEGY_CATCH] =
        fishery->plan->in->quota_in == FY_QUOTA_IN_NUMBER ? totals.caught : totals.catch_weight;
    values[FY_STRATEGY_SPAWNING_BIOMASS] = spawners;
    values[FY_STRATEGY_F] = f;
    fishery->held_over = stock->abundance[0];
    fishery->year++;
    fy_strategy_recruit(fishery, &f);
}
