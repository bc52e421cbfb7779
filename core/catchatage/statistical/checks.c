#include "core/catchatage/statistical/checks.h"

#include "core/catchatage/listing.h"

typedef struct {
    const char *closed, *zeros, *without_total;
} left_out;

static double year_at(const fy_aged_stock *stock, size_t year) {
    return stock->first_year + (double)year;
}

static void check_fleet_years(fy_work *work, const fy_aged_stock *stock, const fy_aged_series *fleet,
                              left_out *lists) {
    size_t first = stock->years, last = 0;
    for (size_t y = 0; y < stock->years; y++)
        if (fy_given(fleet->years[y].total)) {
            first = y < first ? y : first;
            last = y;
        }
    bool missing[FY_AGED_MOST_YEARS] = {0};
    for (size_t y = 0; y < stock->years; y++)
        missing[y] =
            !fy_given(fleet->years[y].total) && ((y > first && y < last) || fleet->years[y].counted > 0);
    const char *holes = NULL;
    fy_list_years(work, &holes, fleet->name.text, stock->first_year, missing, stock->years);
    if (holes)
        fy_refuse(work, "catch_missing", .text = holes);
    if (last + 1 < stock->years)
        fy_list_item(work, &lists->closed, "%s (after %.0f)", fleet->name.text, year_at(stock, last));
}

static void check_survey_years(fy_work *work, const fy_aged_stock *stock, const fy_aged_series *survey,
                               left_out *lists) {
    bool zero[FY_AGED_MOST_YEARS] = {0}, without_total[FY_AGED_MOST_YEARS] = {0};
    for (size_t y = 0; y < stock->years; y++) {
        zero[y] = survey->years[y].total == 0;
        without_total[y] = !fy_given(survey->years[y].total) && survey->years[y].counted > 0;
    }
    fy_list_years(work, &lists->zeros, survey->name.text, stock->first_year, zero, stock->years);
    fy_list_years(work, &lists->without_total, survey->name.text, stock->first_year, without_total,
                  stock->years);
}

static void check_weights(fy_work *work, const fy_aged_stock *stock, const fy_aged_series *series) {
    for (size_t y = 0; y < stock->years; y++) {
        double heaviest = 0;
        for (size_t a = series->youngest; a <= series->oldest; a++)
            heaviest = fmax(heaviest, series->weight[y * stock->ages + a]);
        if (series->years[y].in_weight && series->years[y].total > 0 && heaviest == 0) {
            fy_refuse(work, "weightless_total", .text = series->name.text, .value = year_at(stock, y));
            return;
        }
    }
}

static void check_totals(fy_work *work, fy_aged_stock *stock) {
    left_out lists = {0};
    bool is_fished = false;
    for (fy_aged_series *series = stock->series; series < stock->series + stock->series_count; series++) {
        for (fy_aged_series_year *year = series->years; year < series->years + stock->years; year++) {
            if (!series->has_totals)
                year->total = year->counted;
            is_fished |= series->is_fleet && year->total > 0;
        }
        (series->is_fleet ? check_fleet_years : check_survey_years)(work, stock, series, &lists);
        check_weights(work, stock, series);
    }
    if (!is_fished)
        fy_refuse(work, "never_fished");
    fy_warn_of_list(work, "fleet_closed", lists.closed);
    fy_warn_of_list(work, "zeros_left_out", lists.zeros);
    fy_warn_of_list(work, "counts_without_total", lists.without_total);
}

static void check_lengths(fy_work *work, const fy_aged_stock *stock, const fy_aged_series *series) {
    bool varies = false;
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        if (!fy_given(stock->length[a])) {
            fy_refuse(work, "age_lacks", .text = "length", .value = stock->first_age + (double)a);
            return;
        }
        varies |= stock->length[a] != stock->length[series->youngest];
    }
    if (!varies)
        fy_refuse(work, "lengths_alike", .row = series->row);
}

static void check_settings(fy_work *work, const fy_aged_stock *stock, const fy_aged_series *series,
                           const fy_scaa_series_row *row) {
    if (series->is_fleet && fy_given(row->catchability))
        fy_refuse(work, "for_surveys", .row = series->row, .text = "catchability");
    if (series->is_fleet && row->catchability_sd > 0)
        fy_refuse(work, "for_surveys", .row = series->row, .text = "catchability_sd");
    if (series->youngest == series->oldest)
        return;
    double oldest = stock->first_age + (double)series->oldest;
    if (row->selectivity == FY_SCAA_BY_AGE && row->full_age > oldest)
        fy_refuse(work, "full_age_too_old", .row = series->row, .limit = oldest);
    if (row->selectivity != FY_SCAA_BY_AGE && row->selectivity_by == FY_SCAA_OF_LENGTH)
        check_lengths(work, stock, series);
}

static void check_selectivities(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock) {
    for (size_t i = 0; i < in->selectivities.n; i++) {
        const fy_scaa_selectivity_row *row = &in->selectivities.rows[i];
        const fy_aged_series *series = fy_aged_series_named(work, stock, row->series, "selectivities", i);
        if (row->from_year > year_at(stock, stock->years - 1))
            fy_warn(work, "block_unused", .value = year_at(stock, stock->years - 1));
        if (!series || !fy_given(row->age) || series->youngest == series->oldest)
            continue;
        double youngest = stock->first_age + (double)series->youngest,
               oldest = stock->first_age + (double)series->oldest;
        if (in->series.rows[series->row].selectivity != FY_SCAA_BY_AGE)
            fy_refuse(work, "fixed_on_curve", .row = i, .text = series->name.text);
        else if ((row->age < youngest || row->age > oldest) && row->selectivity > 0)
            fy_refuse(work, "fixed_outside_ages", .row = i, .value = youngest, .limit = oldest);
    }
}

static void check_stockings(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock) {
    bool missing[FY_AGED_MOST_YEARS];
    for (size_t y = 0; y < stock->years; y++) {
        missing[y] = true;
        for (size_t i = 0; i < in->stockings.n; i++)
            missing[y] &= in->stockings.rows[i].year != year_at(stock, y);
    }
    const char *holes = NULL;
    fy_list_years(work, &holes, "stockings lacks some years", stock->first_year, missing, stock->years);
    if (holes)
        fy_refuse(work, "stocking_missing", .text = holes);
}

fy_status fy_scaa_check(fy_work *work, const fy_scaa_in *in, fy_aged_stock *stock) {
    check_totals(work, stock);
    for (size_t s = 0; s < stock->series_count; s++)
        check_settings(work, stock, &stock->series[s], &in->series.rows[stock->series[s].row]);
    check_selectivities(work, in, stock);
    if (in->recruitment == FY_RECRUITMENT_STOCKED)
        check_stockings(work, in, stock);
    return fy_verdict(work);
}
