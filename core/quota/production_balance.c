#include "core/quota/production_balance.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"

enum { CURVE_STEPS_PER_UNIT = 20, CURVE_POINTS = 2 * CURVE_STEPS_PER_UNIT + 1 };

/* Both tables are youngest first. */
typedef struct {
    fy_ypr_schedule schedule;
    const fy_quota_balance_age *given;
    fy_ypr_averaging averaging;
} fished_stock;

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_balance_age *)left)->age,
                              ((const fy_quota_balance_age *)right)->age);
}

static fished_stock stock_of(fy_work *work, const fy_quota_balance_in *in) {
    const fy_quota_balance_age *given = FY_SORTED(work, in->ages, by_age);
    bool needs_no_weight = fy_given(given[0].biomass) && fy_given(given[0].growth);
    fy_ypr_age *rows = FY_NEW(work, fy_ypr_age, in->ages.n);
    for (size_t i = 0; i < in->ages.n; i++) {
        const fy_quota_balance_age *row = &in->ages.rows[i];
        rows[i] = FY_YPR_BLANK_AGE;
        rows[i].age = row->age;
        rows[i].m = row->m;
        rows[i].f = row->f;
        rows[i].growth = row->growth;
        rows[i].weight = needs_no_weight ? 1 : row->weight;
    }
    fy_ypr_ages ages = {rows, in->ages.n};
    fished_stock stock = {fy_ypr_schedule_of(work, ages, in->m, FY_NONE, in->plus_group), given,
                          in->averaging};
    fy_ypr_fill_growth(work, ages, &in->curve, &stock.schedule);
    return stock;
}

/* Ricker's year at each age, in biomass alone. outcomes may be NULL. */
static fy_quota_balance_point point_at(const fished_stock *stock, double multiplier,
                                       fy_quota_balance_outcome *outcomes) {
    const fy_ypr_schedule *schedule = &stock->schedule;
    fy_quota_balance_point point = {multiplier, multiplier * schedule->largest_f, 0, 0};
    double biomass = schedule->rows[0].weight;
    for (size_t i = 0; i < schedule->n; i++) {
        const fy_ypr_age *row = &schedule->rows[i];
        biomass = fy_or(stock->given[i].biomass, biomass);
        double f = multiplier * row->f, z = f + row->m, left = exp(row->growth - z);
        double mean = schedule->plus_group && i + 1 == schedule->n
                          ? biomass / z
                          : biomass * fy_ypr_mean_over_year(stock->averaging, z - row->growth, left).mean;
        point.yield += f * mean;
        point.production += row->f > 0 ? row->growth * mean : 0;
        if (outcomes)
            outcomes[i] = (fy_quota_balance_outcome){row->age, f,    z,        row->growth,
                                                     biomass,  mean, f * mean, row->growth * mean};
        biomass *= left;
    }
    return point;
}

static double production_over_yield(double f, void *data) {
    const fished_stock *stock = data;
    fy_quota_balance_point point = point_at(stock, f / stock->schedule.largest_f, NULL);
    return point.production - point.yield;
}

static fy_status solve(fy_work *work, fished_stock *stock, double *multiplier) {
    if (production_over_yield(0, stock) <= 0)
        return fy_refuse(work, "no_production");
    double f = FY_NONE;
    FY_TRY(fy_ypr_first_closing(work, (fy_function){production_over_yield, stock}, &f));
    *multiplier = f / stock->schedule.largest_f;
    return fy_given(f) ? FY_OK : fy_refuse(work, "no_balance");
}

fy_status fy_quota_production_balance(fy_work *work, const fy_quota_balance_in *in,
                                      fy_quota_balance_out *out) {
    fy_quota_check_terms(work, &in->terms, FY_QUOTA_IN_WEIGHT);
    fished_stock stock = stock_of(work, in);
    if (!fy_given(in->catch_weight) && !fy_given(stock.given[0].biomass))
        fy_refuse(work, "no_scale");
    FY_TRY(fy_verdict(work));
    fy_quota_balance_point current = point_at(&stock, 1, NULL);
    if (current.yield == 0)
        return fy_refuse(work, "no_yield");
    double multiplier = in->f_multiplier;
    if (!fy_given(multiplier))
        FY_TRY(solve(work, &stock, &multiplier));

    fy_quota_balance_outcome *ages = FY_NEW(work, fy_quota_balance_outcome, in->ages.n);
    fy_quota_balance_point balanced = point_at(&stock, multiplier, ages);
    double ratio = balanced.yield / current.yield;
    double allowable = fy_given(in->catch_weight) ? in->catch_weight * ratio : balanced.yield;
    *out = (fy_quota_balance_out){.allowable = fy_exact(allowable),
                                  .allocation =
                                      fy_quota_allocate(work, &in->terms, FY_QUOTA_IN_WEIGHT, allowable),
                                  .f_multiplier = multiplier,
                                  .change = ratio - 1,
                                  .averaging = in->averaging,
                                  .current = fy_copy(work->arena, &current, 1, sizeof current),
                                  .balanced = fy_copy(work->arena, &balanced, 1, sizeof balanced),
                                  .curve = {FY_NEW(work, fy_quota_balance_point, CURVE_POINTS), CURVE_POINTS},
                                  .ages = {ages, in->ages.n}};
    for (int i = 0; i < CURVE_POINTS; i++)
        out->curve.rows[i] = point_at(&stock, (double)i / CURVE_STEPS_PER_UNIT, NULL);
    /* A stock that is in balance now must not be told to fish harder by the root's last digits. */
    if (multiplier > 1 + 1e-10)
        fy_warn(work, "catch_increase", .value = multiplier);
    if (fy_given(in->f_multiplier) &&
        fabs(balanced.yield - balanced.production) > 0.1 * fabs(balanced.production))
        fy_warn(work, "not_balanced", .value = balanced.yield, .limit = balanced.production);
    return FY_OK;
}
