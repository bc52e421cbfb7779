#include "core/catchatage/diagnostics.h"

#include "core/base/order.h"
#include "core/catchatage/listing.h"
#include "core/numeric/distributions.h"
#include "core/numeric/summary.h"

#include <stdio.h>

/* docs/accuracy.md has how often a right model and a wrong one pass these. The two chances are of a false
 * alarm in any series. */
static const double POOR_FIT_SD = 1.5, POOR_FIT_CHANCE = 0.01, RUNS_CHANCE = 0.01;
static const double UNCERTAIN_CV = 0.5, HIDDEN_SELECTIVITY = 0.2, HIDDEN_SHARE = 0.5;

typedef FY_TABLE(const fy_aged_residual) residuals;

/* Takes a series' rows from the front of a table. */
static residuals take_series(residuals *rest, fy_label name) {
    residuals taken = {rest->rows, 0};
    while (taken.n < rest->n && fy_compare_labels(taken.rows[taken.n].series, name) == 0)
        taken.n++;
    if (taken.n)
        *rest = (residuals){rest->rows + taken.n, rest->n - taken.n};
    return taken;
}

static fy_moments moments_of(residuals table) {
    fy_moments moments = {0};
    for (size_t i = 0; i < table.n; i++)
        if (fy_given(table.rows[i].residual))
            fy_observe(&moments, table.rows[i].residual, 1);
    return moments;
}

/* For each year, the observed mean age less the predicted, over the sd of one fish's age. */
static size_t mean_age_residuals(residuals table, double *deviations) {
    size_t years = 0;
    for (size_t first = 0, end = 0; first < table.n; first = end) {
        fy_moments observed = {0}, predicted = {0};
        for (; end < table.n && table.rows[end].year == table.rows[first].year; end++) {
            fy_observe(&observed, table.rows[end].age, table.rows[end].observed);
            fy_observe(&predicted, table.rows[end].age, table.rows[end].predicted);
        }
        if (observed.n > 0 && predicted.squares > 0)
            deviations[years++] = (observed.mean - predicted.mean) / sqrt(predicted.squares / predicted.n);
    }
    return years;
}

/* The chance of so few runs of one sign among independent residuals (Wald and Wolfowitz 1940). */
static double chance_of_runs(const double *values, size_t count) {
    double n = (double)count, above = 0, runs = 1;
    for (size_t i = 0; i < count; i++) {
        above += values[i] > 0;
        runs += i > 0 && (values[i] > 0) != (values[i - 1] > 0);
    }
    double expected = 1 + 2 * above * (n - above) / n, variance = (expected - 1) * (expected - 2) / (n - 1);
    return variance > 0 ? fy_normal_cdf((runs + 0.5 - expected) / sqrt(variance)) : 1;
}

/* The chance of residuals so large, if they are well beyond their stated errors; otherwise 1. */
static double chance_of_size(fy_moments moments) {
    double squares = moments.squares + moments.n * fy_square(moments.mean);
    return squares > moments.n * fy_square(POOR_FIT_SD) ? fy_chi_square_upper_tail(squares, moments.n) : 1;
}

static void judge_residuals(fy_work *work, fy_aged_out *out) {
    residuals totals_left = {out->fits.rows, out->fits.n}, ages_left = {out->age_fits.rows, out->age_fits.n};
    double tests = 2 * (double)out->series.n;
    const char *poor = NULL, *runs = NULL;
    for (fy_aged_series_fit *series = out->series.rows; series < out->series.rows + out->series.n; series++) {
        residuals totals = take_series(&totals_left, series->name),
                  ages = take_series(&ages_left, series->name);
        fy_moments of_totals = moments_of(totals), of_ages = moments_of(ages);
        series->residual_sd = sqrt(fy_variance(of_totals));
        series->age_residual_sd = sqrt(fy_variance(of_ages));
        const char *name = series->name.text;
        if (chance_of_size(of_totals) < POOR_FIT_CHANCE / tests)
            fy_list_item(work, &poor, "the totals of %s (sd %.1f)", name, series->residual_sd);
        if (chance_of_size(of_ages) < POOR_FIT_CHANCE / tests)
            fy_list_item(work, &poor, "the ages of %s (sd %.1f)", name, series->age_residual_sd);

        double by_year[FY_AGED_MOST_YEARS];
        size_t years = 0;
        for (size_t i = 0; i < totals.n; i++)
            if (fy_given(totals.rows[i].residual))
                by_year[years++] = totals.rows[i].residual;
        /* A catch that is fitted all but exactly has runs that mean nothing. */
        if (series->residual_sd > 0.5 && chance_of_runs(by_year, years) < RUNS_CHANCE / tests)
            fy_list_item(work, &runs, "the totals of %s", name);
        years = mean_age_residuals(ages, by_year);
        if (chance_of_runs(by_year, years) < RUNS_CHANCE / tests)
            fy_list_item(work, &runs, "the mean ages of %s", name);
        /* Francis (2011), method TA1.8. */
        series->effective_sample_size = fy_ratio(1, fy_variance(fy_moments_of(by_year, years)));
    }
    fy_warn_of_list(work, "poor_fit", poor);
    fy_warn_of_list(work, "residual_runs", runs);
}

static void judge_hidden_fish(fy_work *work, const fy_aged_stock *stock, const double *selected,
                              const fy_aged_out *out) {
    double hidden = 0, all = 0;
    for (size_t a = 0, cell = (stock->years - 1) * stock->ages; a < stock->ages; a++, cell++) {
        const fy_aged_cell *row = &out->ages.rows[cell];
        double spawners =
            row->abundance.estimate * exp(-stock->spawning_time * row->z) * stock->mature_weight[cell];
        all += spawners;
        hidden += selected[a] > HIDDEN_SELECTIVITY ? 0 : spawners;
    }
    if (hidden > HIDDEN_SHARE * all)
        fy_warn(work, "hidden_fish", .value = round(100 * hidden / all));
}

void fy_aged_diagnose(fy_work *work, const fy_aged_stock *stock, const double *selected, fy_aged_out *out) {
    judge_residuals(work, out);
    judge_hidden_fish(work, stock, selected, out);
    fy_estimate scale = out->last.of[stock->has_maturity ? FY_AGED_SPAWNING_BIOMASS : FY_AGED_BIOMASS];
    if (scale.se > UNCERTAIN_CV * scale.estimate)
        fy_warn(work, "scale_uncertain", .value = round(100 * scale.se / scale.estimate) / 100,
                .text = stock->has_maturity ? "spawning biomass" : "biomass");
}

void fy_list_parameter(fy_work *work, const char **list, const fy_aged_parameter *parameter) {
    enum { PLACE = 24 };
    char age[PLACE] = "", year[PLACE] = "";
    if (fy_given(parameter->age))
        snprintf(age, sizeof age, " at age %.0f", parameter->age);
    if (fy_given(parameter->year))
        snprintf(year, sizeof year, " in %.0f", parameter->year);
    const char *series = parameter->series.text;
    fy_list_item(work, list, "%s%s%s%s%s", parameter->name, series ? " of " : "", series ? series : "", age,
                 year);
}
