#include "core/quota/projection.h"

#include "core/base/order.h"
#include "core/numeric/cholesky.h"
#include "core/quota/product.h"
#include "core/quota/risk.h"
#include "core/ypr/schedule.h"

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_projection_age *)left)->age,
                              ((const fy_quota_projection_age *)right)->age);
}

static fy_ypr_schedule schedule_of(fy_work *work, const fy_quota_projection_in *in) {
    fy_ypr_age *rows = FY_NEW(work, fy_ypr_age, in->ages.n);
    for (size_t i = 0; i < in->ages.n; i++) {
        const fy_quota_projection_age *row = &in->ages.rows[i];
        rows[i] = FY_YPR_BLANK_AGE;
        rows[i].age = row->age;
        rows[i].m = row->m;
        rows[i].selectivity = row->selectivity;
        rows[i].maturity = row->maturity;
    }
    return fy_ypr_schedule_of(work, (fy_ypr_ages){rows, in->ages.n}, in->m, in->maturity_age, in->plus_group);
}

static double sigma_of(double cv) {
    return sqrt(fy_quota_log_variance(cv));
}

static fy_quota_scenario scenario_of(fy_work *work, const fy_quota_projection_in *in) {
    size_t n = in->ages.n;
    const fy_quota_projection_age *given = FY_SORTED(work, in->ages, by_age);
    const fy_ypr_age *rates = schedule_of(work, in).rows;
    fy_quota_stock start = fy_quota_new_stock(work, n, in->plus_group);
    start.spawning_time = in->spawning_time;
    double *age_sigmas = FY_NEW(work, double, n);
    bool is_uncertain = in->abundance_cv > 0 || in->m_cv > 0 || in->recruits_cv > 0;
    for (size_t i = 0; i < n; i++) {
        double open = fy_ypr_open_part(&rates[i], fy_or(in->entry_age, 0));
        start.abundance[i] = FY_FOUR_OF(given[i].abundance);
        start.m[i] = FY_FOUR_OF(rates[i].m);
        start.ages[i] = (fy_quota_age){.selectivity = rates[i].selectivity * open,
                                       .weight = given[i].weight,
                                       .mature_weight = fy_or(rates[i].maturity, 0) *
                                                        fy_or(given[i].spawning_weight, given[i].weight),
                                       .counts_as = in->quota_in == FY_QUOTA_IN_NUMBER ? 1 : given[i].weight};
        age_sigmas[i] = sigma_of(given[i].cv);
        is_uncertain |= given[i].cv > 0;
    }
    return (fy_quota_scenario){.in = in,
                               .rule = fy_quota_checked_rule(work, in->rule, in->quota_in),
                               .start = start,
                               .youngest_age = given[0].age,
                               .recruits = fy_or(in->recruits, given[0].abundance),
                               .has_maturity = fy_given(rates[0].maturity),
                               .is_uncertain = is_uncertain,
                               .abundance_sigma = sigma_of(in->abundance_cv),
                               .m_sigma = sigma_of(in->m_cv),
                               .recruits_sigma = sigma_of(in->recruits_cv),
                               .age_sigmas = age_sigmas};
}

static double fishable_at(const fy_quota_stock *stock, size_t i) {
    return stock->abundance[i][0] * stock->ages[i].selectivity * stock->ages[i].counts_as;
}

/* Log-normal factors with median 1 have a mean above 1, so a sum over ages that each draw their own is
 * centred too high. If the ages are unbiased estimates, the stock that is fished is one too, with a
 * smaller cv, and its true size lies about the mean 1 + cv². These medians put the replicates there. */
static void centre_ages(fy_work *work, fy_quota_scenario *scenario) {
    const fy_quota_projection_in *in = scenario->in;
    size_t n = scenario->start.n;
    double *medians = FY_NEW(work, double, n), fished = 0, inflation = 0, cv_squared = 0;
    for (size_t i = 0; i < n; i++)
        fished += fishable_at(&scenario->start, i);
    for (size_t i = 0; i < n && fished > 0; i++) {
        double share = fishable_at(&scenario->start, i) / fished;
        double variance = fy_square(scenario->age_sigmas[i]);
        inflation += share * exp(variance / 2);
        /* A squared estimate is too large on average by 1 + its cv², which this takes out. */
        cv_squared += share * share * -expm1(-variance);
        for (size_t j = 0; scenario->age_root.rows && j < i; j++) {
            double covariance =
                fy_dot(fy_matrix_row(&scenario->age_root, i), fy_matrix_row(&scenario->age_root, j), n);
            cv_squared += 2 * share * fishable_at(&scenario->start, j) / fished * -expm1(-covariance);
        }
    }
    for (size_t i = 0; i < n; i++)
        medians[i] = (1 + cv_squared) * exp(-fy_square(scenario->age_sigmas[i]) / 2);
    bool judges_risk = fy_given(in->p_star) || fy_given(in->f_limit) || fy_given(in->spawning_biomass_limit);
    if (in->interval == FY_INTERVAL_CALIBRATED)
        scenario->age_medians = medians;
    else if (judges_risk && !in->correlations.n && inflation > 1.02 * (1 + cv_squared))
        fy_warn(work, "risk_understated", .value = round(100 * (inflation / (1 + cv_squared) - 1)));
}

static fy_status check(fy_work *work, const fy_quota_scenario *scenario) {
    const fy_quota_projection_in *in = scenario->in;
    fy_quota_check_terms(work, &in->terms, in->quota_in);
    if (!scenario->has_maturity &&
        (in->rule->type == FY_RULE_SLIDING_F || fy_given(in->spawning_biomass_limit)))
        fy_refuse(work, "no_maturity");
    if (fy_given(in->p_star) && !scenario->is_uncertain)
        fy_refuse(work, "risk_without_cv");
    double cells = in->horizon * (double)in->ages.n;
    if (scenario->is_uncertain && in->resampling.resamples * cells > FY_QUOTA_MOST_DRAWS)
        fy_refuse(work, "too_many_draws", .value = floor(FY_QUOTA_MOST_DRAWS / cells),
                  .limit = FY_QUOTA_MOST_DRAWS);
    bool is_fished = false;
    for (size_t i = 0; i < in->ages.n; i++)
        is_fished |= scenario->start.ages[i].selectivity > 0;
    return is_fished ? fy_verdict(work) : fy_refuse(work, "never_fished");
}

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
        fy_quota_end_year(&path, &quota, values);
        out->years.rows[i] = year_row(scenario, year, values);
        if (values[FY_YEARLY_F][0] > in->f_limit * (1 + 1e-6))
            fy_warn(work, "limit_passed", .value = year, .text = "f_limit");
        if (values[FY_YEARLY_SPAWNING_BIOMASS_AFTER][0] < in->spawning_biomass_limit * (1 - 1e-6))
            fy_warn(work, "limit_passed", .value = year, .text = "spawning_biomass_limit");
    }
}

fy_status fy_quota_projection(fy_work *work, const fy_quota_projection_in *in, fy_quota_projection_out *out) {
    fy_quota_scenario scenario = scenario_of(work, in);
    FY_TRY(check(work, &scenario));
    if (in->correlations.n)
        FY_TRY(fy_root_of_correlations(work, in->correlations, scenario.youngest_age, scenario.age_sigmas,
                                       in->ages.n, &scenario.age_root));
    centre_ages(work, &scenario);
    size_t years = (size_t)in->horizon, cells = years * in->ages.n;
    *out = (fy_quota_projection_out){.p_star_catch = FY_NONE,
                                     .resamples = FY_NONE,
                                     .interval = in->interval,
                                     .years = {FY_NEW(work, fy_quota_projected_year, years), years},
                                     .ages = {FY_NEW(work, fy_quota_projected_age, cells), cells}};
    if (!fy_given(in->recruits) && years > 1)
        fy_warn(work, "recruits_assumed", .value = scenario.recruits);
    if (fy_given(in->p_star))
        FY_TRY(fy_quota_p_star_catch(work, &scenario, &out->p_star_catch));
    run_central(work, &scenario, out);
    return scenario.is_uncertain ? fy_quota_add_risk(work, &scenario, out) : FY_OK;
}

bool fy_draw_correlated_ages(fy_work *work, fy_quota_projection_in *in, fy_random *random) {
    if (!in->correlations.n)
        return false;
    size_t n = in->ages.n;
    fy_quota_projection_age *ages = FY_SORTED(work, in->ages, by_age);
    double *sigmas = FY_NEW(work, double, n), *shifts = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++)
        sigmas[i] = sigma_of(ages[i].cv);
    fy_dense_matrix root;
    if (fy_root_of_correlations(work, in->correlations, ages[0].age, sigmas, n, &root) != FY_OK)
        return false;
    fy_draw_from_covariance(&root, random, shifts);
    for (size_t i = 0; i < n; i++)
        ages[i].abundance *= exp(shifts[i]);
    in->ages.rows = ages;
    return true;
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
