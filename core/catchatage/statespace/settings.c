#include "core/catchatage/statespace/settings.h"

#include "core/catchatage/listing.h"

#include <string.h>

static bool measures_spawners(const fy_aged_series *series) {
    return series->measure == FY_MEASURE_SPAWNING_BIOMASS;
}

bool fy_series_observed_in(const fy_aged_stock *stock, const fy_aged_series *series, size_t year) {
    for (size_t a = series->youngest; a <= series->oldest; a++)
        if (fy_given(series->count[year * stock->ages + a]))
            return true;
    return false;
}

/* False if the year has a total above 0 and nothing to share it among the ages. */
static bool scale_to_total(const fy_aged_stock *stock, fy_aged_series *series, size_t year) {
    const fy_aged_series_year *given = &series->years[year];
    double *count = series->count + year * stock->ages, sum = 0;
    const double *weight = series->weight + year * stock->ages;
    if (!fy_given(given->total))
        return true;
    if (series->youngest == series->oldest)
        count[series->youngest] = 1;
    for (size_t a = series->youngest; a <= series->oldest; a++)
        sum += fy_or(count[a], 0) * (given->in_weight && !measures_spawners(series) ? weight[a] : 1);
    for (size_t a = series->youngest; a <= series->oldest; a++)
        count[a] *= sum > 0 ? given->total / sum : 0;
    return sum > 0 || given->total == 0;
}

/* Gives the number of zeros that were left out, and marks the years whose total could not be used. */
static size_t make_series_observations(const fy_aged_stock *stock, fy_aged_series *series, bool *unaged) {
    const size_t cells = stock->years * stock->ages;
    if (measures_spawners(series)) {
        series->youngest = series->oldest = 0;
        for (size_t cell = 0; cell < cells; cell++)
            series->count[cell] = FY_NONE;
    }
    for (size_t y = 0; y < stock->years; y++)
        unaged[y] = !scale_to_total(stock, series, y);
    size_t zeros = 0;
    for (size_t cell = 0; cell < cells; cell++)
        if (series->count[cell] == 0) {
            series->count[cell] = FY_NONE;
            zeros++;
        }
    return zeros;
}

/* Whether a fleet may well not have fished in the marked years: three come together, or one's total is 0. */
static bool seems_idle(const fy_aged_stock *stock, const fy_aged_series *fleet, const bool *marked) {
    size_t run = 0;
    for (size_t y = 0; y < stock->years; y++) {
        run = marked[y] ? run + 1 : 0;
        if (run == 3 || (marked[y] && fleet->years[y].total == 0))
            return true;
    }
    return false;
}

static void make_observations(fy_work *work, fy_aged_stock *stock) {
    const char *with_zeros = NULL, *without_ages = NULL, *without_catch = NULL, *idle = NULL;
    for (fy_aged_series *series = stock->series; series < stock->series + stock->series_count; series++) {
        bool marked[FY_AGED_MOST_YEARS];
        const size_t zeros = make_series_observations(stock, series, marked);
        if (zeros)
            fy_list_item(work, &with_zeros, "%zu of %s", zeros, series->name.text);
        fy_list_years(work, &without_ages, series->name.text, stock->first_year, marked, stock->years);
        /* The last year commonly has surveys alone. */
        for (size_t y = 0; y < stock->years; y++)
            marked[y] = series->is_fleet && !fy_series_observed_in(stock, series, y) &&
                        (y + 1 < stock->years || series->years[y].total == 0);
        fy_list_years(work, seems_idle(stock, series, marked) ? &idle : &without_catch, series->name.text,
                      stock->first_year, marked, stock->years);
    }
    fy_warn_of_list(work, "zeros_left_out", with_zeros);
    fy_warn_of_list(work, "totals_left_out", without_ages);
    fy_warn_of_list(work, "catch_missing", without_catch);
    fy_warn_of_list(work, "fleet_assumed_fishing", idle);
}

/* A logarithm is taken of spawning biomass in any year that a curve or a survey needs. */
static void check_spawners(fy_work *work, const fy_aged_stock *stock, fy_recruitment recruitment) {
    bool needed = fy_is_recruitment_curve(recruitment);
    for (size_t s = 0; s < stock->series_count; s++)
        needed |= measures_spawners(&stock->series[s]);
    for (size_t y = 0; y < stock->years && needed; y++) {
        double sum = 0;
        for (size_t a = 0; a < stock->ages; a++)
            sum += stock->mature_weight[y * stock->ages + a];
        needed = sum > 0;
        if (!needed)
            fy_refuse(work, "no_spawners", .value = stock->first_year + (double)y);
    }
}

/* Ages with no label share one value, or with `apart`, only the oldest two do. */
static void share_by_labels(const fy_aged_series *series, const char *const *labels, bool apart,
                            size_t *shared) {
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        size_t b = series->youngest;
        for (; b < a; b++)
            if (labels[a] ? labels[b] && strcmp(labels[a], labels[b]) == 0
                          : !labels[b] && (!apart || b + 1 == series->oldest))
                break;
        shared[a] = b;
    }
}

static fy_series_sharing read_sharing(fy_work *work, const fy_state_space_in *in, const fy_aged_stock *stock,
                                      const fy_aged_series *series) {
    const fy_state_space_series *given = &in->series.rows[series->row];
    fy_series_sharing sharing = {.f_correlation =
                                     given->f_correlation ? given->f_correlation : FY_CORRELATION_AR1,
                                 .errors_correlate = given->correlation == FY_CORRELATION_AR1};
    const char *group[FY_AGED_MOST_AGES] = {0}, *sd[FY_AGED_MOST_AGES] = {0}, *step[FY_AGED_MOST_AGES] = {0};
    const char *correlation[FY_AGED_MOST_AGES] = {0};
    for (size_t i = 0; i < in->couplings.n; i++) {
        const fy_state_space_coupling *row = &in->couplings.rows[i];
        if (strcmp(row->series.text, series->name.text) != 0)
            continue;
        double index = row->age - stock->first_age;
        bool covered = index >= (double)series->youngest && index <= (double)series->oldest;
        if (!covered || (row->step_group.text && !series->is_fleet) ||
            (row->correlation_group.text && !sharing.errors_correlate))
            fy_warn(work, "couplings_ignored", .text = series->name.text);
        if (!covered)
            continue;
        size_t a = (size_t)index;
        group[a] = row->group.text;
        sd[a] = row->sd_group.text;
        step[a] = row->step_group.text;
        correlation[a] = row->correlation_group.text;
    }
    share_by_labels(series, group, true, sharing.group);
    share_by_labels(series, sd, false, sharing.sd);
    share_by_labels(series, step, false, sharing.step);
    share_by_labels(series, correlation, false, sharing.correlation);
    return sharing;
}

static const bool *read_misreported_years(fy_work *work, fy_numbers years, const fy_aged_stock *stock) {
    bool *misreported = FY_NEW(work, bool, stock->years);
    for (size_t i = 0; i < years.n; i++) {
        double index = years.rows[i] - stock->first_year;
        if (fy_is_whole(index) && index >= 0 && index < (double)stock->years)
            misreported[(size_t)index] = true;
        else
            fy_refuse(work, "misreported_year_outside", .row = i, .value = stock->first_year,
                      .limit = stock->first_year + (double)stock->years - 1);
    }
    return misreported;
}

fy_status fy_state_space_settle(fy_work *work, const fy_state_space_in *in, fy_aged_stock *stock,
                                fy_state_space_settings *settings) {
    make_observations(work, stock);
    check_spawners(work, stock, in->recruitment);
    for (size_t i = 0; i < in->couplings.n; i++)
        fy_aged_series_named(work, stock, in->couplings.rows[i].series, "couplings", i);
    fy_series_sharing *sharing = FY_NEW(work, fy_series_sharing, stock->series_count);
    bool has_survey = false;
    for (size_t s = 0; s < stock->series_count; s++) {
        const fy_aged_series *series = &stock->series[s];
        has_survey |= !series->is_fleet;
        sharing[s] = read_sharing(work, in, stock, series);
        bool observed = false;
        for (size_t y = 0; y < stock->years; y++)
            observed |= fy_series_observed_in(stock, series, y);
        if (!observed)
            fy_refuse(work, "nothing_observed", .row = series->row, .text = series->name.text);
        if (series->is_fleet && measures_spawners(series))
            fy_refuse(work, "fleet_of_spawners", .row = series->row);
    }
    if (!has_survey)
        fy_warn(work, "no_survey");
    *settings = (fy_state_space_settings){in->recruitment, sharing,
                                          read_misreported_years(work, in->misreported_years, stock)};
    return fy_verdict(work);
}
