#include "core/quota/fleets.h"

#include "core/numeric/search.h"

/* The mix of fleets settles in under ten rounds at any usual F. */
enum { MOST_ROUNDS = 500 };

static const double SETTLED = 1e-12, F_TOLERANCE = 1e-11;

fy_fishery *fy_new_fishery(fy_work *work, fy_quota_fleets fleets, fy_quota_stock *stock) {
    fy_fishery *fishery = FY_NEW(work, fy_fishery, 1);
    *fishery = (fy_fishery){.fleets = fleets,
                            .stock = stock,
                            .fleet_f = FY_NEW(work, fy_four, fleets.n),
                            .mix = FY_NEW(work, fy_four, fleets.n),
                            .f_at_age = FY_NEW(work, fy_four, stock->n),
                            .mean_alive = FY_NEW(work, fy_four, stock->n)};
    for (size_t k = 0; k < fleets.n; k++) {
        fishery->mix[k] = FY_FOUR_OF(fleets.rows[k].share);
        for (size_t i = 0; i < stock->n && fleets.rows[k].share > 0; i++)
            fishery->top_selectivity = fmax(fishery->top_selectivity, fleets.rows[k].ages[i].selectivity);
    }
    return fishery;
}

/* Scales the mix to this F, and works out the rates that follow. */
static void set_rates(fy_fishery *fishery, int lane, double f) {
    fy_quota_stock *stock = fishery->stock;
    double greatest = 0;
    for (size_t i = 0; i < stock->n; i++) {
        double sum = 0;
        for (size_t k = 0; k < fishery->fleets.n; k++)
            sum += fishery->mix[k][lane] * fishery->fleets.rows[k].ages[i].selectivity;
        fishery->f_at_age[i][lane] = sum;
        greatest = fy_at_least(greatest, sum);
    }
    double scale = f * fishery->top_selectivity / greatest;
    for (size_t k = 0; k < fishery->fleets.n; k++)
        fishery->fleet_f[k][lane] = scale * fishery->mix[k][lane];
    for (size_t i = 0; i < stock->n; i++) {
        double fishing = fishery->f_at_age[i][lane] *= scale;
        double z = fishing + stock->m[i][lane], dead = -expm1(-z);
        fishery->mean_alive[i][lane] = z > 0 ? dead / z : 1;
        stock->asked.ages[i].survival[lane] = 1 - dead;
        stock->asked.ages[i].exploitation[lane] = fishing * fishery->mean_alive[i][lane];
    }
    stock->asked.f[lane] = f;
    stock->is_at_found = false;
}

static double catch_per_f(const fy_fishery *fishery, int lane, const fy_quota_fleet *fleet) {
    double sum = 0;
    for (size_t i = 0; i < fishery->stock->n; i++)
        sum += fishery->stock->abundance[i][lane] * fishery->mean_alive[i][lane] *
               fleet->ages[i].selectivity * fleet->ages[i].counts_as;
    return sum;
}

/* Each round makes every fleet's F proportional to its share over its catch per unit of F. */
double fy_fishery_catch_at(fy_fishery *fishery, int lane, double f) {
    for (int round = 1;; round++) {
        set_rates(fishery, lane, f);
        double total = 0, least = INFINITY;
        for (size_t k = 0; k < fishery->fleets.n && f > 0; k++) {
            const fy_quota_fleet *fleet = &fishery->fleets.rows[k];
            if (fleet->share == 0)
                continue;
            double per_f = catch_per_f(fishery, lane, fleet), caught = per_f * fishery->fleet_f[k][lane];
            if (!isnormal(fleet->share / per_f)) {
                set_rates(fishery, lane, 0);
                return 0;
            }
            total += caught;
            least = fy_at_most(least, caught / fleet->share);
            fishery->mix[k][lane] = fleet->share / per_f;
        }
        if (least >= (1 - SETTLED) * total || round == MOST_ROUNDS)
            return total;
    }
}

double fy_fishery_spawning_biomass(const fy_fishery *fishery, int lane) {
    const fy_quota_stock *stock = fishery->stock;
    double sum = 0;
    for (size_t i = 0; i < stock->n; i++)
        sum += stock->abundance[i][lane] * stock->ages[i].mature_weight *
               exp(-stock->spawning_time * (fishery->f_at_age[i][lane] + stock->m[i][lane]));
    return sum;
}

double fy_fishery_caught(const fy_fishery *fishery, int lane, size_t fleet, size_t age) {
    return fishery->stock->abundance[age][lane] * fishery->mean_alive[age][lane] *
           fishery->fleet_f[fleet][lane] * fishery->fleets.rows[fleet].ages[age].selectivity;
}

/* Each search reads only some of these. */
typedef struct {
    fy_fishery *fishery, *next;
    int lane;
    const fy_quota_rule *rule;
    double target, recruits;
} search;

/* The greatest F, from 0 to `most`, at which an excess that rises with F is not above 0. */
static double greatest_f(double (*excess)(double f, void *data), search of, double most) {
    double low = 0, high = fmin(0.5, most);
    if (excess(0, &of) >= 0)
        return 0;
    while (excess(high, &of) < 0) {
        if (high == most)
            return most;
        low = high;
        high = fmin(3 * high, most);
    }
    return fy_or(fy_root((fy_function){excess, &of}, low, high, F_TOLERANCE), high);
}

static double excess_catch(double f, void *data) {
    const search *of = data;
    return fy_fishery_catch_at(of->fishery, of->lane, f) - of->target;
}

bool fy_fishery_take(fy_fishery *fishery, int lane, double quota) {
    double f = greatest_f(excess_catch, (search){fishery, .lane = lane, .target = quota}, FY_QUOTA_MOST_F);
    return fy_fishery_catch_at(fishery, lane, f) >= quota || f < FY_QUOTA_MOST_F;
}

static double excess_z(double f, void *data) {
    const search *of = data;
    const fy_quota_stock *stock = of->fishery->stock;
    fy_fishery_catch_at(of->fishery, of->lane, f);
    double z = 0;
    for (size_t i = 0; i < stock->n; i++)
        if (stock->ages[i].selectivity > 0)
            z = fy_at_least(z, of->fishery->f_at_age[i][of->lane] + stock->m[i][of->lane]);
    return z - of->target;
}

static double excess_over_sliding_f(double f, void *data) {
    const search *of = data;
    fy_fishery_catch_at(of->fishery, of->lane, f);
    return f - fy_quota_rule_f(of->rule, of->fishery->stock, of->lane,
                               fy_fishery_spawning_biomass(of->fishery, of->lane));
}

double fy_fishery_rule_f(fy_fishery *fishery, int lane, const fy_quota_rule *rule) {
    search of = {fishery, .lane = lane, .rule = rule, .target = -log1p(-rule->annual_mortality)};
    if (rule->type == FY_RULE_MORTALITY_CAP)
        return greatest_f(excess_z, of, FY_QUOTA_MOST_F);
    if (rule->type == FY_RULE_SLIDING_F)
        return greatest_f(excess_over_sliding_f, of, FY_QUOTA_MOST_F);
    return rule->f;
}

static double spawners_lacking(double f, void *data) {
    const search *of = data;
    const fy_quota_stock *stock = of->fishery->stock;
    fy_four *later = of->next->stock->abundance;
    int lane = of->lane;
    fy_fishery_catch_at(of->fishery, lane, f);
    double entering = of->recruits;
    for (size_t i = 0; i < stock->n; i++) {
        later[i][lane] = entering;
        entering = stock->abundance[i][lane] * stock->asked.ages[i].survival[lane];
    }
    if (stock->plus_group)
        later[stock->n - 1][lane] += entering;
    if (stock->spawning_time > 0) {
        /* As without fleets: the rule's F at the limit, or under a fixed catch this year's own. */
        double next_f = of->rule->type == FY_RULE_SLIDING_F
                            ? fy_quota_rule_f(of->rule, stock, lane, of->target)
                            : fy_fishery_rule_f(of->next, lane, of->rule);
        fy_fishery_catch_at(of->next, lane, fy_or(next_f, f));
    }
    return of->target - fy_fishery_spawning_biomass(of->next, lane);
}

double fy_fishery_spare_spawners(fy_fishery *fishery, fy_fishery *next, int lane, const fy_quota_rule *rule,
                                 double recruits, double limit, double most) {
    return greatest_f(spawners_lacking, (search){fishery, next, lane, rule, limit, recruits}, most);
}
