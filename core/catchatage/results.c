#include "core/catchatage/results.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

#include <string.h>

/* One age's part of a quantity. */
static double part_of(const fy_aged_stock *stock, const fy_aged_history *history, size_t year, size_t age,
                      fy_aged_quantity quantity) {
    size_t cell = year * stock->ages + age;
    double fish = history->abundance[cell];
    switch (quantity) {
    case FY_AGED_SPAWNING_BIOMASS:
        return fish * exp(-stock->spawning_time * history->z[cell]) * stock->mature_weight[cell];
    case FY_AGED_BIOMASS:
        return fish * stock->weight[cell];
    case FY_AGED_F:
        return age >= stock->f_youngest && age <= stock->f_oldest
                   ? history->f[cell] / (double)(stock->f_oldest - stock->f_youngest + 1)
                   : 0;
    case FY_AGED_RECRUITS:
        return age == 0 ? fish : 0;
    default:
        return fish;
    }
}

double fy_aged_quantity_of(const fy_aged_stock *stock, const fy_aged_history *history, size_t year,
                           fy_aged_quantity quantity, fy_aged_slopes *slopes) {
    double parts[FY_AGED_MOST_AGES], sum = 0;
    for (size_t a = 0; a < stock->ages; a++)
        sum += parts[a] = part_of(stock, history, year, a, quantity);
    if (slopes)
        memset(slopes, 0, sizeof *slopes);
    for (size_t a = 0; slopes && sum > 0 && a < stock->ages; a++) {
        if (quantity != FY_AGED_F)
            slopes->log_abundance[a] = parts[a] / sum;
        else if (a >= stock->f_youngest && a <= stock->f_oldest)
            slopes->f[a] = 1 / (sum * (double)(stock->f_oldest - stock->f_youngest + 1));
        if (quantity == FY_AGED_SPAWNING_BIOMASS)
            slopes->z[a] = -stock->spawning_time * parts[a] / sum;
    }
    return quantity == FY_AGED_SPAWNING_BIOMASS && !stock->has_maturity ? FY_NONE : sum;
}

static fy_estimate estimate_of(double value, double log_se, double t) {
    return fy_given(value) ? fy_log_limits(value, log_se, t) : FY_NO_ESTIMATE;
}

/* The years whose means next_year holds: the last few of the first so many. */
typedef struct {
    size_t first, end;
} recent_years;

static recent_years recent(const fy_aged_stock *stock, size_t years) {
    return (recent_years){years > stock->recent_years ? years - stock->recent_years : 0, years};
}

static double mean_at(const fy_aged_stock *stock, const double *grid, size_t age, recent_years years) {
    fy_moments moments = {0};
    for (size_t y = years.first; y < years.end; y++)
        fy_observe(&moments, grid[y * stock->ages + age], 1);
    return moments.mean;
}

/* The mean over recent years of the fleets' weights, each counted by its F. Where an age is not fished, or
 * its weight in the catch is given as 0, the stock's weight stands in. */
static double weight_in_catch(const fy_aged_stock *stock, const fy_aged_history *history, size_t age,
                              size_t first_series, size_t end_series) {
    recent_years years = recent(stock, stock->fished_years);
    fy_moments yearly = {0};
    for (size_t y = years.first; y < years.end; y++) {
        size_t cell = y * stock->ages + age;
        fy_moments fleets = {0};
        for (size_t s = first_series; s < end_series; s++)
            if (history->fleet_f[s] && stock->series[s].weight[cell] > 0)
                fy_observe(&fleets, stock->series[s].weight[cell], history->fleet_f[s][cell]);
        fy_observe(&yearly, fleets.mean, fleets.n > 0);
    }
    return yearly.n > 0 ? yearly.mean : mean_at(stock, stock->weight, age, years);
}

static size_t most_fished_age(const fy_aged_stock *stock, const double *f) {
    recent_years years = recent(stock, stock->years);
    size_t most = 0;
    for (size_t a = 1; a < stock->ages; a++)
        if (mean_at(stock, f, a, years) > mean_at(stock, f, most, years))
            most = a;
    return most;
}

static double greatest_recent_f(const fy_aged_stock *stock, const double *f) {
    return mean_at(stock, f, most_fished_age(stock, f), recent(stock, stock->years));
}

static double recent_selectivity(const fy_aged_stock *stock, const double *f, size_t age, double greatest) {
    return greatest > 0 ? mean_at(stock, f, age, recent(stock, stock->years)) / greatest : 0;
}

static void add_fleets(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history,
                       fy_next_year *next) {
    next->fleets.rows = FY_NEW(work, fy_next_year_fleet, stock->series_count * stock->ages);
    double all_fleets = 0;
    for (size_t s = 0; s < stock->series_count; s++)
        all_fleets += history->fleet_f[s] ? greatest_recent_f(stock, history->fleet_f[s]) : 0;
    for (size_t s = 0; s < stock->series_count; s++) {
        double f = history->fleet_f[s] ? greatest_recent_f(stock, history->fleet_f[s]) : 0;
        for (size_t a = 0; f > 0 && a < stock->ages; a++)
            next->fleets.rows[next->fleets.n++] =
                (fy_next_year_fleet){.name = stock->series[s].name,
                                     .age = stock->first_age + (double)a,
                                     .selectivity = recent_selectivity(stock, history->fleet_f[s], a, f),
                                     .weight = weight_in_catch(stock, history, a, s, s + 1),
                                     .f_share = f / all_fleets};
    }
}

static void add_correlations(fy_work *work, const fy_aged_stock *stock, const double *covariance,
                             fy_next_year *next) {
    size_t n = stock->ages;
    next->correlations.rows = FY_NEW(work, fy_age_correlation, n * (n - 1) / 2);
    for (size_t a = 0; a < n; a++)
        for (size_t b = a + 1; b < n; b++) {
            double correlation =
                fy_ratio(covariance[a * n + b], sqrt(covariance[a * n + a] * covariance[b * n + b]));
            next->correlations.rows[next->correlations.n++] =
                (fy_age_correlation){stock->first_age + (double)a, stock->first_age + (double)b,
                                     fy_clamp(fy_or(correlation, 0), -1, 1)};
        }
}

static fy_next_year *next_year_of(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history,
                                  const double *covariance, double t) {
    const double *abundance = history->abundance + stock->years * stock->ages;
    recent_years years = recent(stock, stock->years);
    fy_next_year *next = FY_NEW(work, fy_next_year, 1);
    *next = (fy_next_year){.year = stock->first_year + (double)stock->years,
                           .spawning_time = stock->spawning_time,
                           .recruits = abundance[0],
                           .recruits_cv = sqrt(expm1(fy_square(history->recruitment_sd))),
                           .f = greatest_recent_f(stock, history->f),
                           .plus_group = stock->plus_group,
                           .ages = {FY_NEW(work, fy_next_year_age, stock->ages), stock->ages}};
    for (size_t a = 0; a < stock->ages; a++) {
        double variance = covariance ? covariance[a * stock->ages + a] : FY_NONE;
        next->ages.rows[a] = (fy_next_year_age){
            .age = stock->first_age + (double)a,
            .abundance = estimate_of(abundance[a], sqrt(variance), t),
            .cv = sqrt(expm1(variance)),
            .m = mean_at(stock, history->z, a, years) - mean_at(stock, history->f, a, years),
            .selectivity = recent_selectivity(stock, history->f, a, next->f),
            .weight = weight_in_catch(stock, history, a, 0, stock->series_count),
            .spawning_weight = mean_at(stock, stock->spawning_weight, a, years),
            .maturity = stock->has_maturity ? mean_at(stock, stock->maturity, a, years) : FY_NONE};
    }
    add_fleets(work, stock, history, next);
    if (covariance)
        add_correlations(work, stock, covariance, next);
    return next;
}

fy_next_year *fy_aged_next_year(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history) {
    return next_year_of(work, stock, history, NULL, FY_NONE);
}

void fy_aged_report(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history,
                    const fy_aged_errors *errors, fy_aged_out *out) {
    double t = fy_t(stock->confidence, FY_INFINITE_DF);
    out->years.rows = FY_NEW(work, fy_aged_year, out->years.n = stock->years);
    out->ages.rows = FY_NEW(work, fy_aged_cell, out->ages.n = stock->years * stock->ages);
    for (size_t y = 0; y < stock->years; y++) {
        fy_aged_year *row = &out->years.rows[y];
        row->year = stock->first_year + (double)y;
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            row->estimates.of[q] =
                estimate_of(fy_aged_quantity_of(stock, history, y, q, NULL),
                            errors ? errors->quantity_se[y * FY_AGED_QUANTITIES + q] : FY_NONE, t);
        for (size_t a = 0, cell = y * stock->ages; a < stock->ages; a++, cell++)
            out->ages.rows[cell] =
                (fy_aged_cell){.year = row->year,
                               .age = stock->first_age + (double)a,
                               .abundance = estimate_of(history->abundance[cell],
                                                        errors ? errors->abundance_se[cell] : FY_NONE, t),
                               .f = history->f[cell],
                               .z = history->z[cell]};
    }
    out->last = out->years.rows[stock->years - 1].estimates;
    out->f_min_age = stock->first_age + (double)stock->f_youngest;
    out->f_max_age = stock->first_age + (double)stock->f_oldest;
    out->series.rows = FY_NEW(work, fy_aged_series_fit, out->series.n = stock->series_count);
    for (size_t s = 0; s < stock->series_count; s++)
        out->series.rows[s] = (fy_aged_series_fit){stock->series[s].name, FY_NONE, FY_NONE, FY_NONE, FY_NONE};
    out->next_year = next_year_of(work, stock, history, errors ? errors->next_covariance : NULL, t);
}

void fy_aged_move(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *drawn, fy_random *random,
                  fy_aged_out *out) {
    for (size_t y = 0; y < stock->years; y++)
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            fy_move_estimate(&out->years.rows[y].estimates.of[q],
                             fy_aged_quantity_of(stock, drawn, y, q, NULL));
    out->last = out->years.rows[stock->years - 1].estimates;
    for (size_t i = 0; i < out->ages.n; i++) {
        fy_move_estimate(&out->ages.rows[i].abundance, drawn->abundance[i]);
        out->ages.rows[i].f = drawn->f[i];
        out->ages.rows[i].z = drawn->z[i];
    }
    fy_next_year *next = fy_aged_next_year(work, stock, drawn);
    next->correlations = out->next_year->correlations;
    next->ages.rows[0].abundance.estimate *= exp(drawn->recruitment_sd * fy_random_normal(random));
    for (size_t a = 0; a < stock->ages; a++) {
        fy_next_year_age *was = &out->next_year->ages.rows[a], *now = &next->ages.rows[a];
        fy_move_estimate(&was->abundance, now->abundance.estimate);
        now->abundance = was->abundance;
        now->cv = was->cv;
    }
    out->next_year = next;
}
