#include "core/quota/trajectory.h"

/* Log-normal about the median; in the central run, the median itself. */
FY_WIDE static void draw(fy_quota_trajectory *path, double median, double sigma, fy_four *drawn, size_t n) {
    if (!path->is_drawn || !(sigma > 0)) {
        for (size_t i = 0; i < n; i++)
            drawn[i] = FY_FOUR_OF(median);
        return;
    }
    for (int lane = 0; lane < 4; lane++)
        for (size_t i = 0; i < n; i++)
            drawn[i][lane] = fy_random_normal(&path->streams[lane]);
    for (size_t i = 0; i < n; i++) {
        fy_four fall = -sigma * drawn[i];
        fy_four_decay(&fall, &drawn[i]);
        drawn[i] *= median;
    }
}

static void draw_recruits(fy_work *work, fy_quota_trajectory *path, size_t years) {
    const fy_quota_scenario *scenario = path->scenario;
    path->recruits = fy_alloc_unset(work->arena, years, sizeof(fy_four));
    if (!scenario->year_classes)
        draw(path, scenario->recruits, scenario->recruits_sigma, path->recruits, years);
    for (size_t i = 0; scenario->year_classes && i < years; i++)
        draw(path, scenario->year_classes[i].median, scenario->year_classes[i].sigma, &path->recruits[i], 1);
}

static void set_rule_f(fy_quota_trajectory *path) {
    const fy_quota_rule *rule = &path->scenario->rule;
    if (path->fishery) {
        for (int lane = 0; lane < 4; lane++)
            path->rule_f[lane] = fy_fishery_rule_f(path->fishery, lane, rule);
        return;
    }
    bool is_circular = rule->type == FY_RULE_SLIDING_F && path->stock.spawning_time > 0;
    for (int lane = 0; lane < 4; lane++)
        path->rule_f[lane] = is_circular
                                 ? fy_quota_settled_f(rule, &path->stock, lane)
                                 : fy_quota_rule_f(rule, &path->stock, lane, path->spawning_biomass[lane]);
}

FY_WIDE static void draw_ages_together(fy_quota_trajectory *path) {
    const fy_dense_matrix *root = &path->scenario->age_root;
    fy_four deviates[FY_MOST_CORRELATED_AGES];
    for (int lane = 0; lane < 4; lane++)
        for (size_t i = 0; i < root->rows; i++)
            deviates[i][lane] = fy_random_normal(&path->streams[lane]);
    for (size_t i = 0; i < root->rows; i++) {
        fy_four fall = {0}, factors;
        for (size_t j = 0; j < root->rows; j++)
            fall -= fy_matrix_row(root, i)[j] * deviates[j];
        fy_four_decay(&fall, &factors);
        path->stock.abundance[i] *= factors;
    }
}

static void begin(fy_work *work, const fy_quota_scenario *scenario, size_t years, fy_quota_trajectory *path) {
    path->scenario = scenario;
    path->last_quota = FY_FOUR_OF(scenario->in->previous_quota);
    fy_four factors, m_factors;
    draw(path, 1, scenario->abundance_sigma, &factors, 1);
    draw(path, 1, scenario->m_sigma, &m_factors, 1);
    path->stock = fy_quota_scaled_copy(work, &scenario->start, &factors, &m_factors);
    if (path->is_drawn && scenario->age_root.rows)
        draw_ages_together(path);
    for (size_t i = 0; path->is_drawn && i < path->stock.n; i++) {
        if (scenario->age_sigmas[i] > 0 && !scenario->age_root.rows) {
            draw(path, 1, scenario->age_sigmas[i], &factors, 1);
            path->stock.abundance[i] *= factors;
        }
        if (scenario->age_medians)
            path->stock.abundance[i] *= scenario->age_medians[i];
    }
    draw_recruits(work, path, years);
    path->fishery = scenario->fleets.n ? fy_new_fishery(work, scenario->fleets, &path->stock) : NULL;
    fy_quota_spawning_biomass(&path->stock, &FY_FOUR_OF(0), &path->spawning_biomass);
    set_rule_f(path);
}

void fy_quota_begin_central(fy_work *work, const fy_quota_scenario *scenario, fy_quota_trajectory *path) {
    path->is_drawn = false;
    begin(work, scenario, (size_t)scenario->in->horizon, path);
}

void fy_quota_begin_replicates(fy_work *work, const fy_quota_scenario *scenario, size_t first, size_t years,
                               fy_quota_trajectory *path) {
    path->is_drawn = true;
    for (size_t lane = 0; lane < 4; lane++)
        path->streams[lane] = fy_random_stream((uint64_t)scenario->in->resampling.seed, first + lane);
    begin(work, scenario, years, path);
}

FY_INLINED void catch_at(fy_quota_trajectory *path, const fy_four *f, fy_four *caught) {
    if (!path->fishery)
        fy_quota_catch_at(&path->stock, f, caught);
    for (int lane = 0; path->fishery && lane < 4; lane++)
        (*caught)[lane] = fy_fishery_catch_at(path->fishery, lane, (*f)[lane]);
}

FY_WIDE void fy_quota_allowable(fy_quota_trajectory *path, fy_four *allowable) {
    const fy_quota_rule *rule = &path->scenario->rule;
    if (rule->type == FY_RULE_FIXED_CATCH)
        *allowable = FY_FOUR_OF(fy_or(rule->catch_weight, rule->caught));
    else
        catch_at(path, &path->rule_f, allowable);
}

FY_WIDE void fy_quota_bounded(const fy_quota_trajectory *path, const fy_four *allowable, fy_four *quota) {
    const fy_quota_projection_in *in = path->scenario->in;
    /* Without a last quota or a max_change the bounds are FY_NONE, and hold nothing. */
    fy_four least = (1 - in->max_change) * path->last_quota, most = (1 + in->max_change) * path->last_quota;
    fy_four kept = *allowable;
#pragma GCC unroll 4
    for (int lane = 0; lane < 4; lane++)
        kept[lane] = fy_quota_after_reserve(&in->terms, kept[lane]);
    kept = FY_FOUR_AT_LEAST(kept, least);
    *quota = FY_FOUR_AT_MOST(kept, most);
}

static void spare_spawners_from_fleets(fy_work *work, fy_quota_trajectory *path, fy_four *f) {
    const fy_quota_scenario *scenario = path->scenario;
    fy_quota_stock later = fy_quota_scaled_copy(work, &path->stock, &FY_FOUR_OF(1), &FY_FOUR_OF(1));
    fy_fishery *next = fy_new_fishery(work, scenario->fleets, &later);
    for (int lane = 0; lane < 4; lane++)
        (*f)[lane] =
            fy_fishery_spare_spawners(path->fishery, next, lane, &scenario->rule, path->recruits[0][lane],
                                      scenario->in->spawning_biomass_limit, (*f)[lane]);
}

void fy_quota_safe_catch(fy_work *work, fy_quota_trajectory *path, fy_four *caught) {
    const fy_quota_projection_in *in = path->scenario->in;
    if (!fy_given(in->f_limit) && !fy_given(in->spawning_biomass_limit)) {
        fy_quota_allowable(path, caught);
        return;
    }
    fy_four f = FY_FOUR_OF(fy_or(in->f_limit, FY_QUOTA_MOST_F));
    if (fy_given(in->spawning_biomass_limit) && path->fishery) {
        spare_spawners_from_fleets(work, path, &f);
    } else if (fy_given(in->spawning_biomass_limit)) {
        /* Next year's spawners are to be at the limit, so its F is the rule's there. */
        fy_four next_f;
        for (int lane = 0; lane < 4; lane++)
            next_f[lane] =
                fy_quota_rule_f(&path->scenario->rule, &path->stock, lane, in->spawning_biomass_limit);
        fy_quota_spare_spawners(&path->stock, path->recruits, &next_f, in->spawning_biomass_limit, &f);
    }
    catch_at(path, &f, caught);
}

static bool take_with_fleets(fy_fishery *fishery, const fy_four *quota) {
    bool is_taken = true;
    for (int lane = 0; lane < 4; lane++)
        is_taken &= fy_fishery_take(fishery, lane, (*quota)[lane]);
    return is_taken;
}

FY_WIDE bool fy_quota_fish(fy_quota_trajectory *path, const fy_four *allowable, const fy_four *quota) {
    fy_four_bits leaves_rule = (*quota != *allowable) | (*quota == 0);
    bool keeps_f = path->scenario->rule.type != FY_RULE_FIXED_CATCH && !FY_FOUR_ANY(leaves_rule);
    return keeps_f ||
           (path->fishery ? take_with_fleets(path->fishery, quota) : fy_quota_take(&path->stock, quota));
}

/* At the F that is set. */
static void count_spawners(const fy_quota_trajectory *path, fy_four *spawners) {
    if (!path->fishery)
        fy_quota_spawning_biomass(&path->stock, &fy_quota_rates_of(&path->stock)->f, spawners);
    for (int lane = 0; path->fishery && lane < 4; lane++)
        (*spawners)[lane] = fy_fishery_spawning_biomass(path->fishery, lane);
}

static void weigh_catch_of_fleets(const fy_fishery *fishery, fy_four *weight) {
    *weight = FY_FOUR_OF(0);
    for (size_t k = 0; k < fishery->fleets.n; k++)
        for (size_t i = 0; i < fishery->stock->n; i++)
            for (int lane = 0; lane < 4; lane++)
                (*weight)[lane] +=
                    fy_fishery_caught(fishery, lane, k, i) * fishery->fleets.rows[k].ages[i].weight;
}

/* Fish that spawn within a year first bear part of its F, so the year's quota must be set to count them. */
static void look_ahead_to_spawning(fy_quota_trajectory *path, fy_four *spawners) {
    fy_four allowable, quota;
    fy_quota_allowable(path, &allowable);
    fy_quota_bounded(path, &allowable, &quota);
    fy_quota_fish(path, &allowable, &quota);
    count_spawners(path, spawners);
}

FY_WIDE void fy_quota_end_year(fy_quota_trajectory *path, const fy_four *quota,
                               fy_four values[FY_YEARLY_QUANTITIES]) {
    fy_quota_totals year;
    if (path->stock.spawning_time > 0)
        count_spawners(path, &path->spawning_biomass);
    if (path->fishery)
        weigh_catch_of_fleets(path->fishery, &values[FY_YEARLY_CATCH_WEIGHT]);
    fy_quota_advance(&path->stock, path->recruits++, &year);
    values[FY_YEARLY_ABUNDANCE] = year.abundance;
    values[FY_YEARLY_BIOMASS] = year.biomass;
    values[FY_YEARLY_SPAWNING_BIOMASS] = path->spawning_biomass;
    values[FY_YEARLY_SPAWNING_BIOMASS_AFTER] = year.spawning_biomass_after;
    values[FY_YEARLY_QUOTA] = *quota;
    values[FY_YEARLY_F] = fy_quota_rates_of(&path->stock)->f;
    values[FY_YEARLY_ANNUAL_MORTALITY] = year.annual_mortality;
    values[FY_YEARLY_CATCH] = year.caught;
    if (!path->fishery)
        values[FY_YEARLY_CATCH_WEIGHT] = year.catch_weight;

    path->last_quota = *quota;
    path->spawning_biomass = year.spawning_biomass_after;
    if (path->scenario->rule.type == FY_RULE_SLIDING_F || path->fishery)
        set_rule_f(path);
    if (path->stock.spawning_time > 0)
        look_ahead_to_spawning(path, &values[FY_YEARLY_SPAWNING_BIOMASS_AFTER]);
}
