#include "core/quota/projection.h"

#include "core/quota/risk.h"

static fy_spread without_spread(double estimate) {
    return (fy_spread){estimate, FY_NONE, FY_NONE, FY_NONE, FY_NONE};
}

static void tabulate_ages(const fy_quota_trajectory *path, double year, fy_quota_projected_age *rows) {
    const fy_quota_stock *stock = &path->stock;
    const fy_quota_rates *rates = fy_quota_rates_of(stock);
    for (size_t i = 0; i < stock->n; i++) {
        double caught = stock->abundance[i][0] * rates->ages[i].exploitation[0];
        rows[i] = (fy_quota_projected_age){.year = year,
                                           .age = path->scenario->youngest_age + (double)i,
                                           .abundance = stock->abundance[i][0],
                                           .f = rates->f[0] * stock->ages[i].selectivity,
                                           .caught = caught,
                                           .catch_weight = caught * stock->ages[i].weight};
    }
}

/* Also gives the year's rows of ages the F and the catch weight of all the fleets together. */
static void tabulate_fleets(fy_work *work, const fy_fishery *fishery, double year,
                            fy_quota_projected_fleet *rows, fy_quota_projected_age *ages) {
    for (size_t i = 0; i < fishery->stock->n; i++) {
        ages[i].f = fishery->f_at_age[i][0];
        ages[i].catch_weight = 0;
    }
    for (size_t k = 0; k < fishery->fleets.n; k++) {
        const fy_quota_fleet *fleet = &fishery->fleets.rows[k];
        rows[k] = (fy_quota_projected_fleet){year, fleet->name, fishery->fleet_f[k][0]};
        double fishable = 0;
        for (size_t i = 0; i < fishery->stock->n; i++) {
            double caught = fy_fishery_caught(fishery, 0, k, i);
            rows[k].caught += caught;
            rows[k].catch_weight += caught * fleet->ages[i].weight;
            ages[i].catch_weight += caught * fleet->ages[i].weight;
            fishable += ages[i].abundance * fleet->ages[i].selectivity * fleet->ages[i].counts_as;
        }
        if (fleet->share > 0 && fishable == 0)
            fy_warn(work, "fleet_without_fish", .text = fleet->name.text, .value = year);
    }
}

static fy_quota_projected_year year_row(const fy_quota_scenario *scenario, double year,
                                        const fy_four *values) {
    fy_quota_projected_year row = {year, .p_above_f_limit = FY_NONE,
                                   .p_below_spawning_biomass_limit = FY_NONE};
    for (size_t i = 0; i < FY_YEARLY_QUANTITIES; i++)
        row.of[i] = without_spread(values[i][0]);
    if (!scenario->has_maturity)
        row.of[FY_YEARLY_SPAWNING_BIOMASS] = row.of[FY_YEARLY_SPAWNING_BIOMASS_AFTER] =
            without_spread(FY_NONE);
    return row;
}

static void run_central(fy_work *work, const fy_quota_scenario *scenario, fy_quota_projection_out *out) {
    const fy_quota_projection_in *in = scenario->in;
    fy_quota_trajectory path;
    fy_quota_begin_central(work, scenario, &path);
    if (in->rule->type == FY_RULE_MORTALITY_CAP && path.rule_f[0] == 0)
        fy_warn(work, "cap_below_natural_mortality", .limit = in->rule->annual_mortality);
    for (size_t i = 0; i < out->years.n; i++) {
        fy_four by_rule, quota, values[FY_YEARLY_QUANTITIES];
        fy_quota_allowable(&path, &by_rule);
        double year = in->year + (double)i;
        double allowable = i == 0 ? fy_at_most(by_rule[0], out->p_star_catch) : by_rule[0];
        fy_quota_bounded(&path, &FY_FOUR_OF(allowable), &quota);
        if (i == 0) {
            out->allowable = without_spread(allowable);
            out->allocation = fy_quota_allocate_as_set(work, &in->terms, in->quota_in, allowable, quota[0]);
        }
        if (fabs(quota[0] - fy_quota_after_reserve(&in->terms, allowable)) > 1e-12 * quota[0])
            fy_warn(work, "change_limited", .value = year);
        if (!fy_quota_fish(&path, &by_rule, &quota))
            fy_warn(work, "quota_not_taken", .value = year);
        tabulate_ages(&path, year, &out->ages.rows[i * in->ages.n]);
        if (path.fishery)
            tabulate_fleets(work, path.fishery, year, &out->fleets.rows[i * scenario->fleets.n],
                            &out->ages.rows[i * in->ages.n]);
        fy_quota_end_year(&path, &quota, values);
        out->years.rows[i] = year_row(scenario, year, values);
        if (values[FY_YEARLY_F][0] > in->f_limit * (1 + 1e-6))
            fy_warn(work, "limit_passed", .value = year, .text = "f_limit");
        if (values[FY_YEARLY_SPAWNING_BIOMASS_AFTER][0] < in->spawning_biomass_limit * (1 - 1e-6))
            fy_warn(work, "limit_passed", .value = year, .text = "spawning_biomass_limit");
    }
}

static fy_status project(fy_work *work, const fy_quota_scenario *scenario, fy_quota_projection_out *out) {
    const fy_quota_projection_in *in = scenario->in;
    size_t years = (size_t)in->horizon, cells = years * in->ages.n, fleet_years = years * scenario->fleets.n;
    *out = (fy_quota_projection_out){
        .p_star_catch = FY_NONE,
        .resamples = FY_NONE,
        .interval = in->interval,
        .years = {FY_NEW(work, fy_quota_projected_year, years), years},
        .ages = {FY_NEW(work, fy_quota_projected_age, cells), cells},
        .fleets = {FY_NEW(work, fy_quota_projected_fleet, fleet_years), fleet_years}};
    if (fy_given(in->p_star))
        FY_TRY(fy_quota_p_star_catch(work, scenario, &out->p_star_catch));
    run_central(work, scenario, out);
    return scenario->is_uncertain ? fy_quota_add_risk(work, scenario, out) : FY_OK;
}

/* The first year of the same request under another rule. Its replicates are the same stocks. */
static fy_status try_option(fy_work *work, fy_quota_scenario scenario, const fy_quota_option *option,
                            fy_quota_option_outcome *row) {
    fy_quota_projection_in in = *scenario.in;
    in.rule = option->rule;
    in.horizon = 1;
    fy_work attempt = fy_attempt(work);
    scenario.in = &in;
    scenario.rule = fy_quota_checked_rule(&attempt, option->rule, in.quota_in);
    fy_quota_projection_out out;
    FY_TRY(project(&attempt, &scenario, &out));
    const fy_quota_projected_year *first = out.years.rows;
    *row = (fy_quota_option_outcome){.name = option->name,
                                     .quota = out.allocation.quota,
                                     .change = out.allocation.quota / in.previous_quota - 1,
                                     .allowable = out.allowable,
                                     .f = first->of[FY_YEARLY_F],
                                     .spawning_biomass_after = first->of[FY_YEARLY_SPAWNING_BIOMASS_AFTER],
                                     .p_above_f_limit = first->p_above_f_limit,
                                     .p_below_spawning_biomass_limit = first->p_below_spawning_biomass_limit};
    if (fy_noted(&attempt.warnings, "quota_not_taken"))
        fy_warn(work, "option_not_taken", .text = option->name.text);
    if (fy_noted(&attempt.warnings, "change_limited") || out.allowable.estimate == out.p_star_catch)
        fy_warn(work, "option_limited", .text = option->name.text);
    return FY_OK;
}

static bool assumes_recruits(const fy_quota_projection_in *in) {
    double seen = 0;
    for (size_t i = 0; i < in->years.n; i++)
        seen += in->years.rows[i].year > in->year && in->years.rows[i].year < in->year + in->horizon;
    return !fy_given(in->recruits) && seen < in->horizon - 1;
}

fy_status fy_quota_projection(fy_work *work, const fy_quota_projection_in *in, fy_quota_projection_out *out) {
    fy_quota_scenario scenario;
    FY_TRY(fy_quota_scenario_of(work, in, &scenario));
    if (assumes_recruits(in))
        fy_warn(work, "recruits_assumed", .value = scenario.recruits);
    FY_TRY(project(work, &scenario, out));
    out->options.rows = FY_NEW(work, fy_quota_option_outcome, in->options.n);
    out->options.n = in->options.n;
    for (size_t i = 0; i < in->options.n; i++)
        FY_TRY(try_option(work, scenario, &in->options.rows[i], &out->options.rows[i]));
    return FY_OK;
}

bool fy_lighten_projection(fy_quota_projection_in *in) {
    enum { FEW_DRAWS = 200 };
    bool depends_on_stock = fy_given(in->spawning_biomass_limit) || fy_given(in->max_change) ||
                            in->rule->type == FY_RULE_FIXED_CATCH;
    if (fy_given(in->p_star) && depends_on_stock) {
        in->resampling.resamples = FEW_DRAWS;
        return false;
    }
    in->p_star = FY_NONE;
    return true;
}

void fy_restore_buffer(const fy_quota_projection_out *full, const fy_quota_projection_out *light,
                       fy_quota_projection_out *replicate) {
    double buffer = light->allowable.estimate > 0 ? full->allowable.estimate / light->allowable.estimate : 1;
    replicate->allowable.estimate *= buffer;
    fy_quota_scale(&replicate->allocation, buffer);
}
