#include "core/quota/trajectory.h"

#include "core/numeric/search.h"

static double draw(fy_random *random, double sigma) {
    return random && sigma > 0 ? exp(sigma * fy_random_normal(random)) : 1;
}

FY_WIDE static void draw_recruit_factors(fy_quota_trajectory *path) {
    double sigma = path->scenario->recruits_sigma, normals[4] = {0};
    size_t years_left = (size_t)path->scenario->in->horizon - path->year;
    for (size_t i = 0; i < 4 && i < years_left && path->random && sigma > 0; i++)
        normals[i] = fy_random_normal(path->random);
    fy_four falls = -sigma * (fy_four){normals[0], normals[1], normals[2], normals[3]};
    fy_four_decay(&falls, &path->recruit_factors);
}

static void set_recruits(fy_quota_trajectory *path) {
    if (path->year % 4 == 0)
        draw_recruit_factors(path);
    path->recruits = path->scenario->recruits * path->recruit_factors[path->year % 4];
}

fy_quota_trajectory fy_quota_begin(fy_work *work, const fy_quota_scenario *scenario, fy_random *random) {
    fy_quota_trajectory path = {scenario, random, fy_quota_copy_stock(work, &scenario->start),
                                .last_quota = scenario->in->previous_quota};
    fy_quota_stock *stock = &path.stock;
    double abundance_factor = draw(random, scenario->abundance_sigma);
    fy_quota_scale(stock, abundance_factor, draw(random, scenario->m_sigma));
    for (size_t i = 0; random && i < stock->n; i++) {
        if (scenario->age_sigmas[i] > 0)
            FY_AT_AGE(stock, i, abundance) *= draw(random, scenario->age_sigmas[i]);
        if (scenario->age_medians)
            FY_AT_AGE(stock, i, abundance) *= scenario->age_medians[i];
    }
    set_recruits(&path);
    path.spawning_biomass = fy_quota_spawning_biomass(stock);
    path.rule_f = fy_quota_rule_f(&scenario->rule, stock, path.spawning_biomass);
    return path;
}

double fy_quota_bounded(const fy_quota_trajectory *path, double allowable) {
    const fy_quota_projection_in *in = path->scenario->in;
    /* Without a last quota or a max_change the bounds are FY_NONE, and hold nothing. */
    return fy_clamp(fy_quota_after_reserve(&in->terms, allowable), (1 - in->max_change) * path->last_quota,
                    (1 + in->max_change) * path->last_quota);
}

static double spawners_to_spare(double f, void *data) {
    fy_quota_trajectory *path = data;
    return fy_quota_spawning_biomass_after(&path->stock, f, path->recruits) -
           path->scenario->in->spawning_biomass_limit;
}

double fy_quota_safe_catch(fy_quota_trajectory *path) {
    const fy_quota_projection_in *in = path->scenario->in;
    if (!fy_given(in->f_limit) && !fy_given(in->spawning_biomass_limit))
        return fy_quota_allowable(path);
    double f = fy_or(in->f_limit, FY_QUOTA_MOST_F);
    if (spawners_to_spare(f, path) < 0)
        f = fy_or(fy_root((fy_function){spawners_to_spare, path}, 0, f, 1e-10), 0);
    return fy_quota_catch_at(&path->stock, f);
}

bool fy_quota_fish(fy_quota_trajectory *path, double allowable, double quota) {
    if (!fy_given(path->rule_f) || quota != allowable || quota == 0)
        return fy_quota_take(&path->stock, quota);
    fy_quota_set_f(&path->stock, path->rule_f);
    return true;
}

void fy_quota_end_year(fy_quota_trajectory *path, double quota, double values[FY_YEARLY_QUANTITIES]) {
    const fy_quota_scenario *scenario = path->scenario;
    fy_quota_totals year = fy_quota_advance(&path->stock, path->recruits);
    values[FY_YEARLY_ABUNDANCE] = year.abundance;
    values[FY_YEARLY_BIOMASS] = year.biomass;
    values[FY_YEARLY_SPAWNING_BIOMASS] = path->spawning_biomass;
    values[FY_YEARLY_SPAWNING_BIOMASS_AFTER] = year.spawning_biomass_after;
    values[FY_YEARLY_QUOTA] = quota;
    values[FY_YEARLY_F] = path->stock.f;
    values[FY_YEARLY_ANNUAL_MORTALITY] = year.annual_mortality;
    values[FY_YEARLY_CATCH] = year.caught;
    values[FY_YEARLY_CATCH_WEIGHT] = year.catch_weight;

    path->last_quota = quota;
    path->spawning_biomass = year.spawning_biomass_after;
    path->year++;
    set_recruits(path);
    if (scenario->rule.type == FY_RULE_SLIDING_F)
        path->rule_f = fy_quota_rule_f(&scenario->rule, &path->stock, path->spawning_biomass);
}
