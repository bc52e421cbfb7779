#include "core/quota/scenario.h"

#include "core/base/order.h"
#include "core/numeric/cholesky.h"
#include "core/quota/fleet_table.h"
#include "core/quota/product.h"
#include "core/quota/schedule.h"

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_projection_age *)left)->age,
                              ((const fy_quota_projection_age *)right)->age);
}

static double sigma_of(double cv) {
    return sqrt(fy_quota_log_variance(cv));
}

static const fy_quota_seen_recruits *seen_in(const fy_quota_projection_in *in, double year) {
    for (size_t i = 0; i < in->years.n; i++)
        if (in->years.rows[i].year == year)
            return &in->years.rows[i];
    return NULL;
}

/* Puts in the year classes that a survey has seen. That of the first year is the youngest age. */
static void add_seen_recruits(fy_work *work, fy_quota_scenario *scenario, double *age_sigmas) {
    const fy_quota_projection_in *in = scenario->in;
    fy_quota_year_class *classes = FY_NEW(work, fy_quota_year_class, (size_t)in->horizon);
    for (size_t i = 0; i < (size_t)in->horizon; i++)
        classes[i] = (fy_quota_year_class){scenario->recruits, scenario->recruits_sigma};
    size_t used = 0;
    for (const fy_quota_seen_recruits *seen = in->years.rows; seen < in->years.rows + in->years.n; seen++) {
        if (seen->year < in->year || seen->year > in->year + in->horizon)
            continue;
        used++;
        scenario->is_uncertain |= seen->cv > 0;
        if (seen->year > in->year) {
            classes[(size_t)(seen->year - in->year) - 1] =
                (fy_quota_year_class){seen->recruits, sigma_of(seen->cv)};
            continue;
        }
        scenario->start.abundance[0] = FY_FOUR_OF(seen->recruits);
        age_sigmas[0] = sigma_of(seen->cv);
    }
    if (used < in->years.n)
        fy_warn(work, "years_unused", .value = in->year, .limit = in->year + in->horizon,
                .is_serious = !used);
    scenario->year_classes = classes;
}

static void check_weights(fy_work *work, const fy_quota_projection_in *in,
                          const fy_quota_scenario *scenario) {
    for (size_t row = 0; row < in->ages.n; row++) {
        const fy_quota_projection_age *age = &in->ages.rows[row];
        double place = age->age - scenario->youngest_age;
        bool has_fleets_weight = scenario->fleets.n && fy_given(scenario->start.ages[(size_t)place].weight);
        if (!fy_given(age->weight) && !has_fleets_weight && (scenario->fleets.n || !in->fleets.n))
            fy_refuse(work, "weight_missing", .row = row);
    }
}

static fy_quota_scenario scenario_of(fy_work *work, const fy_quota_projection_in *in) {
    size_t n = in->ages.n;
    const fy_quota_projection_age *given = FY_SORTED(work, in->ages, by_age);
    const fy_ypr_age *rates = fy_quota_schedule_of(work, in->ages.rows, in->ages.n, in->m, in->maturity_age);
    double *age_sigmas = FY_NEW(work, double, n), *open = FY_NEW(work, double, n);
    fy_quota_scenario scenario = {.in = in,
                                  .rule = fy_quota_checked_rule(work, in->rule, in->quota_in),
                                  .start = fy_quota_new_stock(work, n, in->plus_group),
                                  .youngest_age = given[0].age,
                                  .recruits = fy_or(in->recruits, given[0].abundance),
                                  .has_maturity = fy_given(rates[0].maturity),
                                  .is_uncertain = in->abundance_cv > 0 || in->m_cv > 0 || in->recruits_cv > 0,
                                  .abundance_sigma = sigma_of(in->abundance_cv),
                                  .m_sigma = sigma_of(in->m_cv),
                                  .recruits_sigma = sigma_of(in->recruits_cv),
                                  .age_sigmas = age_sigmas};
    fy_quota_check_terms(work, &in->terms, in->quota_in);
    for (size_t i = 0; i < n; i++)
        open[i] = fy_ypr_open_part(&rates[i], fy_or(in->entry_age, 0));
    scenario.fleets = fy_quota_fleets_of(work, in, given, open);
    scenario.start.spawning_time = in->spawning_time;
    for (size_t i = 0; i < n; i++) {
        fy_quota_age age = scenario.fleets.n ? fy_quota_mean_of_fleets(scenario.fleets, i)
                                             : (fy_quota_age){.selectivity = rates[i].selectivity * open[i]};
        age.weight = fy_or(given[i].weight, age.weight);
        age.mature_weight = fy_or(rates[i].maturity, 0) * fy_or(given[i].spawning_weight, age.weight);
        age.counts_as = in->quota_in == FY_QUOTA_IN_NUMBER ? 1 : age.weight;
        scenario.start.ages[i] = age;
        scenario.start.abundance[i] = FY_FOUR_OF(given[i].abundance);
        scenario.start.m[i] = FY_FOUR_OF(rates[i].m);
        age_sigmas[i] = sigma_of(given[i].cv);
        scenario.is_uncertain |= given[i].cv > 0;
    }
    if (in->years.n)
        add_seen_recruits(work, &scenario, age_sigmas);
    return scenario;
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
    check_weights(work, in, scenario);
    bool needs_maturity = in->rule->type == FY_RULE_SLIDING_F || fy_given(in->spawning_biomass_limit);
    for (size_t row = 0; row < in->options.n; row++) {
        fy_quota_check_rule_in_row(work, in->options.rows[row].rule, in->quota_in, row);
        needs_maturity |= in->options.rows[row].rule->type == FY_RULE_SLIDING_F;
    }
    if (needs_maturity && !scenario->has_maturity)
        fy_refuse(work, "no_maturity");
    if (fy_given(in->p_star) && !scenario->is_uncertain)
        fy_refuse(work, "risk_without_cv");
    double cells = (in->horizon + (double)in->options.n) * (double)in->ages.n;
    if (scenario->is_uncertain && in->resampling.resamples * cells > FY_QUOTA_MOST_DRAWS)
        fy_refuse(work, "too_many_draws", .value = floor(FY_QUOTA_MOST_DRAWS / cells),
                  .limit = FY_QUOTA_MOST_DRAWS);
    bool is_fished = false;
    for (size_t i = 0; i < in->ages.n; i++)
        is_fished |= scenario->start.ages[i].selectivity > 0;
    return is_fished ? fy_verdict(work) : fy_refuse(work, "never_fished");
}

/* A survey's estimate of the youngest age owes nothing to the errors of the others. */
static fy_age_correlations without_age(fy_work *work, fy_age_correlations pairs, double age) {
    fy_age_correlation *rows = fy_copy(work->arena, pairs.rows, pairs.n, sizeof *rows);
    for (size_t i = 0; i < pairs.n; i++)
        if ((rows[i].age == age) != (rows[i].other_age == age))
            rows[i].correlation = 0;
    return (fy_age_correlations){rows, pairs.n};
}

fy_status fy_quota_scenario_of(fy_work *work, const fy_quota_projection_in *in, fy_quota_scenario *scenario) {
    *scenario = scenario_of(work, in);
    FY_TRY(check(work, scenario));
    if (in->correlations.n)
        FY_TRY(fy_root_of_correlations(
            work,
            seen_in(in, in->year) ? without_age(work, in->correlations, scenario->youngest_age)
                                  : in->correlations,
            scenario->youngest_age, scenario->age_sigmas, in->ages.n, &scenario->age_root));
    centre_ages(work, scenario);
    return FY_OK;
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
