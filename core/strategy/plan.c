#include "core/strategy/plan.h"

#include "core/base/order.h"
#include "core/quota/schedule.h"

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_projection_age *)left)->age,
                              ((const fy_quota_projection_age *)right)->age);
}

static fy_quota_age rates_of(double selectivity, double weight, double mature_weight,
                             fy_quota_measure quota_in) {
    return (fy_quota_age){.selectivity = selectivity,
                          .weight = weight,
                          .mature_weight = mature_weight,
                          .counts_as = quota_in == FY_QUOTA_IN_NUMBER ? 1 : weight};
}

fy_quota_stock fy_strategy_fitted_stock(fy_work *work, const fy_next_year *next, fy_quota_measure quota_in) {
    fy_quota_stock stock = fy_quota_new_stock(work, next->ages.n, next->plus_group);
    stock.spawning_time = next->spawning_time;
    for (size_t i = 0; i < stock.n; i++) {
        const fy_next_year_age *row = &next->ages.rows[i];
        stock.abundance[i] = FY_FOUR_OF(row->abundance.estimate);
        stock.m[i] = FY_FOUR_OF(row->m);
        stock.ages[i] =
            rates_of(row->selectivity, row->weight, row->maturity * row->spawning_weight, quota_in);
    }
    return stock;
}

static void check_fished(fy_work *work, const fy_quota_stock *stock) {
    bool is_fished = false;
    for (size_t i = 0; i < stock->n; i++)
        is_fished |= stock->ages[i].selectivity > 0;
    if (!is_fished)
        fy_refuse(work, "no_age_fished");
}

fy_status fy_strategy_start_from_fit(fy_work *work, const fy_next_year *next, fy_strategy_plan *plan) {
    if (!fy_given(next->ages.rows[0].maturity))
        return fy_refuse(work, "assessed_without_maturity");
    plan->start = fy_strategy_fitted_stock(work, next, plan->in->quota_in);
    plan->first_year = next->year;
    plan->youngest_age = (size_t)next->ages.rows[0].age;
    check_fished(work, &plan->start);
    return fy_verdict(work);
}

static void start_from_ages(fy_work *work, fy_strategy_plan *plan) {
    const fy_strategy_in *in = plan->in;
    const fy_quota_projection_age *given = FY_SORTED(work, in->ages, by_age);
    const fy_ypr_age *rates = fy_quota_schedule_of(work, in->ages.rows, in->ages.n, in->m, in->maturity_age);
    fy_quota_stock stock = fy_quota_new_stock(work, in->ages.n, in->plus_group);
    stock.spawning_time = in->spawning_time;
    double *sigmas = FY_NEW(work, double, stock.n);
    for (size_t i = 0; i < stock.n; i++) {
        double mature_weight = rates[i].maturity * fy_or(given[i].spawning_weight, given[i].weight);
        stock.abundance[i] = FY_FOUR_OF(given[i].abundance);
        stock.m[i] = FY_FOUR_OF(rates[i].m);
        stock.ages[i] = rates_of(rates[i].selectivity, given[i].weight, mature_weight, in->quota_in);
        sigmas[i] = fy_strategy_sigma(given[i].cv);
    }
    plan->start = stock;
    plan->age_sigmas = sigmas;
    plan->first_year = in->year;
    plan->youngest_age = (size_t)given[0].age;
    if (!fy_given(rates[0].maturity))
        fy_refuse(work, "no_maturity");
    check_fished(work, &stock);
}

static int by_name(const void *left, const void *right) {
    return fy_compare_labels(((const fy_strategy_rule *)left)->name, ((const fy_strategy_rule *)right)->name);
}

static const fy_strategy_rule *checked_rules(fy_work *work, const fy_strategy_in *in) {
    fy_strategy_rule *rules = FY_NEW(work, fy_strategy_rule, in->rules.n);
    for (size_t i = 0; i < in->rules.n; i++) {
        const fy_strategy_rule *given = &in->rules.rows[i];
        size_t first_fault = work->faults.n;
        fy_quota_rule rule = fy_quota_checked_rule(work, given->rule, in->quota_in);
        for (size_t fault = first_fault; fault < work->faults.n; fault++)
            work->faults.rows[fault].row = i;
        rules[i] = (fy_strategy_rule){given->name,
                                      fy_copy(work->arena, &rule, 1, sizeof rule),
                                      {fy_or(given->terms.reserve, fy_or(in->terms.reserve, 0)),
                                       fy_or(given->terms.max_change, in->terms.max_change),
                                       fy_or(given->terms.previous_quota, in->terms.previous_quota)}};
    }
    return fy_sorted(work, rules, in->rules.n, sizeof *rules, by_name);
}

static fy_strategy_recruitment recruitment_of(fy_work *work, const fy_strategy_in *in) {
    if (in->recruitment) {
        fy_strategy_recruitment recruitment = *in->recruitment;
        recruitment.sd = fy_or(recruitment.sd, 0);
        recruitment.autocorrelation = fy_or(recruitment.autocorrelation, 0);
        if (recruitment.autocorrelation != 0 && recruitment.sd == 0)
            fy_warn(work, "autocorrelation_unused", .text = "recruitment has no sd");
        if (recruitment.values.n) {
            /* In order, so that the order in which they were given cannot change the draws. */
            double *values =
                fy_copy(work->arena, recruitment.values.rows, recruitment.values.n, sizeof *values);
            fy_sort_numbers(values, recruitment.values.n);
            recruitment.values.rows = values;
        }
        return recruitment;
    }
    if (in->assessment)
        return (fy_strategy_recruitment){0};
    if (!fy_given(in->stock->recruits))
        fy_refuse(work, "no_recruitment");
    return (fy_strategy_recruitment){.median = in->stock->recruits,
                                     .sd = fy_strategy_sigma(in->stock->recruits_cv)};
}

static bool is_random(const fy_strategy_plan *plan) {
    const fy_strategy_in *in = plan->in;
    bool found = in->assessment || in->abundance_cv > 0 || in->m_cv > 0 || in->assessment_cv > 0 ||
                 in->implementation_cv > 0 || plan->recruitment.sd > 0 || plan->recruitment.values.n > 1;
    for (size_t i = 0; i < in->ages.n; i++)
        found |= in->ages.rows[i].cv > 0;
    return found;
}

fy_status fy_strategy_check(fy_work *work, const fy_strategy_in *in, fy_strategy_plan *plan) {
    *plan = (fy_strategy_plan){.in = in, .years = (size_t)in->horizon, .rules = checked_rules(work, in)};
    plan->recruitment = recruitment_of(work, in);
    if (!in->assessment)
        start_from_ages(work, plan);
    else if (in->assessment->units && fy_kg_per(in->assessment->units->weight) != fy_kg_per(in->units.weight))
        fy_refuse(work, "other_weight_unit");
    plan->replicates = is_random(plan) ? (size_t)in->resampling.resamples : 1;
    if (plan->replicates * plan->years > FY_STRATEGY_MOST_YEARS)
        fy_refuse(work, "too_many_years", .value = floor(FY_STRATEGY_MOST_YEARS / in->horizon),
                  .limit = FY_STRATEGY_MOST_YEARS);
    if (in->assessment_autocorrelation != 0 && in->assessment_cv == 0)
        fy_warn(work, "autocorrelation_unused", .text = "there is no assessment_cv");
    FY_TRY(fy_verdict(work));
    if (!in->correlations.n)
        return FY_OK;
    return fy_root_of_correlations(work, in->correlations, (double)plan->youngest_age, plan->age_sigmas,
                                   in->ages.n, &plan->age_root);
}
