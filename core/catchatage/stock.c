#include "core/catchatage/stock.h"

#include "core/base/order.h"
#include "core/catchatage/biology.h"
#include "core/catchatage/listing.h"
#include "core/catchatage/weights.h"

#include <stdlib.h>

static const double MANY_LEFT_OUT = 0.05;

static int by_name(const void *left, const void *right) {
    return fy_compare_labels(*(const fy_label *)left, *(const fy_label *)right);
}

static fy_aged_series *find_series(const fy_aged_stock *stock, fy_label name) {
    return bsearch(&name, stock->series, stock->series_count, sizeof *stock->series, by_name);
}

fy_aged_series *fy_aged_series_named(fy_work *work, const fy_aged_stock *stock, fy_label name,
                                     const char *table, size_t row) {
    fy_aged_series *series = find_series(stock, name);
    if (!series)
        fy_refuse(work, "unknown_series", .row = row, .text = table);
    return series;
}

static const fy_aged_series_row *row_of(fy_aged_series_table table, size_t row) {
    return (const fy_aged_series_row *)((const char *)table.rows + row * table.row_size);
}

static void list_series(fy_work *work, fy_aged_series_table table, fy_aged_stock *stock) {
    const size_t *order = fy_order(work, table.rows, table.n, table.row_size, by_name);
    stock->series_count = table.n;
    stock->series = FY_NEW(work, fy_aged_series, table.n);
    bool has_fleet = false;
    for (size_t s = 0; s < table.n; s++) {
        const fy_aged_series_row *row = row_of(table, order[s]);
        stock->series[s] = (fy_aged_series){.name = row->name,
                                            .row = order[s],
                                            .is_fleet = row->kind == FY_SERIES_FLEET,
                                            .measure = row->measure ? row->measure : FY_MEASURE_COUNT,
                                            .timing = fy_or(row->timing, 0.5)};
        has_fleet |= stock->series[s].is_fleet;
    }
    if (!has_fleet)
        fy_refuse(work, "no_fleet");
}

static void span_ages(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock) {
    double least = INFINITY, greatest = 0;
    for (size_t i = 0; i < tables->ages.n; i++) {
        least = fmin(least, tables->ages.rows[i].age);
        greatest = fmax(greatest, tables->ages.rows[i].age);
    }
    stock->first_age = least;
    stock->ages = (size_t)(greatest - least) + 1;
    if (stock->ages < FY_AGED_FEWEST_AGES)
        fy_refuse(work, "few_ages", .value = (double)stock->ages, .limit = FY_AGED_FEWEST_AGES);
    if (stock->ages > FY_AGED_MOST_AGES)
        fy_refuse(work, "many_ages", .value = (double)stock->ages, .limit = FY_AGED_MOST_AGES);
}

/* The least and greatest of some numbers. */
typedef struct {
    double least, greatest;
} span;

#define EMPTY_SPAN ((span){INFINITY, -INFINITY})

static void widen(span *range, double value) {
    *range = (span){fmin(range->least, value), fmax(range->greatest, value)};
}

static double total_of(const fy_aged_total_row *row, const fy_aged_series *series) {
    return series->is_fleet ? fy_or(row->caught, row->catch_weight) : row->cpue;
}

static void check_total(fy_work *work, const fy_aged_total_row *row, const fy_aged_series *series, size_t i) {
    if (series->is_fleet && fy_given(row->cpue) && !fy_given(total_of(row, series)))
        fy_refuse(work, "fleet_with_cpue", .row = i, .text = series->name.text);
    if (!series->is_fleet && fy_given(fy_or(row->caught, row->catch_weight)) && !fy_given(row->cpue))
        fy_refuse(work, "survey_with_catch", .row = i, .text = series->name.text);
}

/* Finds the years in which each series has a total or a count, and the ages at which it has a count. */
static void span_observations(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock, span *years,
                              span *ages) {
    for (size_t s = 0; s < stock->series_count; s++)
        years[s] = ages[s] = EMPTY_SPAN;
    for (size_t i = 0; i < tables->totals.n; i++) {
        const fy_aged_total_row *row = &tables->totals.rows[i];
        fy_aged_series *series = fy_aged_series_named(work, stock, row->series, "totals", i);
        if (!series)
            continue;
        check_total(work, row, series, i);
        if (fy_given(total_of(row, series))) {
            series->has_totals = true;
            widen(&years[series - stock->series], row->year);
        }
    }
    for (size_t i = 0; i < tables->at_age.n; i++) {
        const fy_aged_count_row *row = &tables->at_age.rows[i];
        const fy_aged_series *series = fy_aged_series_named(work, stock, row->series, "at_age", i);
        if (series && fy_given(row->count)) {
            widen(&years[series - stock->series], row->year);
            widen(&ages[series - stock->series], row->age);
        }
    }
}

static fy_status span_years(fy_work *work, const span *observed, fy_aged_ending ending,
                            fy_aged_stock *stock) {
    span all = EMPTY_SPAN, fished = EMPTY_SPAN;
    for (size_t s = 0; s < stock->series_count; s++) {
        const fy_aged_series *series = &stock->series[s];
        if (isinf(observed[s].least))
            fy_refuse(work, "series_without_data", .row = series->row, .text = series->name.text);
        widen(&all, observed[s].least);
        widen(&all, observed[s].greatest);
        if (series->is_fleet)
            widen(&fished, observed[s].greatest);
    }
    FY_TRY(fy_verdict(work));
    double last = ending == FY_END_WITH_FLEETS ? fished.greatest : all.greatest;
    stock->first_year = all.least;
    stock->years = (size_t)(last - all.least) + 1;
    stock->fished_years = (size_t)(fished.greatest - all.least) + 1;
    const char *later = NULL;
    for (size_t s = 0; s < stock->series_count; s++)
        if (observed[s].greatest > last)
            fy_list_item(work, &later, "%s (to %.0f)", stock->series[s].name.text, observed[s].greatest);
    fy_warn_of_list(work, "later_surveys_left_out", later);
    if (stock->years < FY_AGED_FEWEST_YEARS)
        return fy_refuse(work, "few_years", .value = (double)stock->years, .limit = FY_AGED_FEWEST_YEARS);
    if (stock->years > FY_AGED_MOST_YEARS)
        return fy_refuse(work, "many_years", .value = (double)stock->years, .limit = FY_AGED_MOST_YEARS);
    return FY_OK;
}

static double last_age(const fy_aged_stock *stock) {
    return stock->first_age + (double)(stock->ages - 1);
}

static size_t nearest_age(const fy_aged_stock *stock, double age) {
    return (size_t)(fy_clamp(age, stock->first_age, last_age(stock)) - stock->first_age);
}

static void cover_ages(fy_work *work, const fy_aged_stock *stock, const fy_aged_series_row *row, span counted,
                       fy_aged_series *series) {
    bool has_counts = isfinite(counted.least);
    double least = fy_or(row->min_age, has_counts ? counted.least : stock->first_age);
    double greatest = fy_or(row->max_age, has_counts ? counted.greatest : last_age(stock));
    if (least > greatest)
        fy_refuse(work, "series_ages_reversed", .row = series->row, .value = least, .limit = greatest,
                  .text = fy_given(row->max_age) ? "max_age" : "min_age");
    else if (greatest < stock->first_age || (least > last_age(stock) && !stock->plus_group))
        fy_refuse(work, "series_outside_ages", .row = series->row, .text = series->name.text,
                  .value = stock->first_age, .limit = last_age(stock));
    series->youngest = nearest_age(stock, least);
    series->oldest = nearest_age(stock, greatest);
}

static bool is_modelled(const fy_aged_stock *stock, double year) {
    return year >= stock->first_year && year < stock->first_year + (double)stock->years;
}

static void lay_out_totals(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock) {
    for (size_t s = 0; s < stock->series_count; s++) {
        stock->series[s].years = FY_NEW(work, fy_aged_series_year, stock->years);
        for (size_t y = 0; y < stock->years; y++)
            stock->series[s].years[y] =
                (fy_aged_series_year){FY_NONE, false, FY_NONE, FY_NONE, FY_NONE, FY_NONE};
    }
    for (size_t i = 0; i < tables->totals.n; i++) {
        const fy_aged_total_row *row = &tables->totals.rows[i];
        const fy_aged_series *series = find_series(stock, row->series);
        double total = total_of(row, series);
        bool in_weight = series->is_fleet ? !fy_given(row->caught) : series->measure != FY_MEASURE_COUNT;
        if (is_modelled(stock, row->year))
            series->years[(size_t)(row->year - stock->first_year)] = (fy_aged_series_year){
                total, in_weight && fy_given(total), row->effort, row->cv, row->sample_size, FY_NONE};
    }
}

static int by_age_then_year(const void *left_row, const void *right_row) {
    const fy_aged_count_row *left = left_row, *right = right_row;
    return left->age != right->age ? fy_compare_numbers(left->age, right->age)
                                   : fy_compare_numbers(left->year, right->year);
}

/* The plus group's weight becomes the mean over its fish. */
static void add_to_plus_group(const fy_aged_count_row *row, double *count, double *weight) {
    double before = fy_or(*count, 0);
    *count = before + row->count;
    if (fy_given(row->weight) && row->count > 0)
        *weight += (row->weight - *weight) * row->count / *count;
}

/* A series' fish, by what became of their rows. */
typedef struct {
    double all, left_out, added;
} fish_tally;

static void place_count(const fy_aged_stock *stock, const fy_aged_count_row *row, double max_age,
                        fy_aged_series *series, fish_tally *fish) {
    size_t age = nearest_age(stock, row->age), year = (size_t)(row->year - stock->first_year);
    size_t cell = year * stock->ages + age;
    bool is_covered = age >= series->youngest && age <= series->oldest;
    double count = fy_or(row->count, 0);
    fish->all += count;
    if (is_covered && row->age == stock->first_age + (double)age) {
        series->count[cell] = row->count;
        series->weight[cell] = fy_or(row->weight, series->weight[cell]);
    } else if (is_covered && row->age > last_age(stock) && stock->plus_group &&
               !(max_age > last_age(stock) && row->age > max_age) && fy_given(row->count)) {
        add_to_plus_group(row, &series->count[cell], &series->weight[cell]);
        fish->added += count;
    } else {
        fish->left_out += count;
    }
}

static void list_share(fy_work *work, const char **list, const fy_aged_series *series, double part,
                       double all) {
    if (part > 0)
        fy_list_item(work, list, "%s (%.3g%% of its fish)", series->name.text, 100 * part / all);
}

static void lay_out_counts(fy_work *work, const fy_aged_tables *tables, fy_aged_series_table table,
                           fy_aged_stock *stock) {
    size_t cells = stock->years * stock->ages;
    for (fy_aged_series *series = stock->series; series < stock->series + stock->series_count; series++) {
        series->weight = fy_copy(work->arena, stock->weight, cells, sizeof(double));
        series->count = FY_NEW(work, double, cells);
        for (size_t i = 0; i < cells; i++)
            series->count[i] = FY_NONE;
    }
    /* In order, so that sums do not depend on that of the rows. */
    const size_t *order = FY_ORDER(work, tables->at_age, by_age_then_year);
    fish_tally fish[FY_AGED_MOST_SERIES] = {0};
    for (size_t i = 0; i < tables->at_age.n; i++) {
        const fy_aged_count_row *row = &tables->at_age.rows[order[i]];
        fy_aged_series *series = find_series(stock, row->series);
        if (is_modelled(stock, row->year))
            place_count(stock, row, row_of(table, series->row)->max_age, series,
                        &fish[series - stock->series]);
    }
    const char *left_out = NULL, *added = NULL, *many_left_out = NULL;
    for (size_t s = 0; s < stock->series_count; s++) {
        const fy_aged_series *series = &stock->series[s];
        for (size_t i = 0; i < cells; i++) {
            double *counted = &series->years[i / stock->ages].counted;
            if (fy_given(series->count[i]))
                *counted = fy_or(*counted, 0) + series->count[i];
        }
        /* A fleet's fish that are left out are dead fish that the model misplaces or never sees. */
        bool matters = series->is_fleet && fish[s].left_out > MANY_LEFT_OUT * fish[s].all;
        list_share(work, matters ? &many_left_out : &left_out, series, fish[s].left_out, fish[s].all);
        list_share(work, &added, series, fish[s].added, fish[s].all);
    }
    fy_warn_of_list(work, "catch_left_out", many_left_out);
    fy_warn_of_list(work, "ages_left_out", left_out);
    fy_warn_of_list(work, "added_to_plus_group", added);
}

/* The age with the greatest mean share of the fleets' counts. */
static size_t commonest_age(const fy_aged_stock *stock) {
    double shares[FY_AGED_MOST_AGES] = {0};
    for (const fy_aged_series *series = stock->series; series < stock->series + stock->series_count; series++)
        for (size_t y = 0; series->is_fleet && y < stock->years; y++)
            for (size_t a = 0; series->years[y].counted > 0 && a < stock->ages; a++)
                shares[a] += fy_or(series->count[y * stock->ages + a], 0) / series->years[y].counted;
    size_t commonest = 0;
    for (size_t a = 1; a < stock->ages; a++)
        if (shares[a] > shares[commonest])
            commonest = a;
    return commonest;
}

static void choose_f_ages(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock) {
    const double given[] = {tables->f_min_age, tables->f_max_age};
    for (size_t i = 0; i < 2; i++)
        if (given[i] < stock->first_age || given[i] > last_age(stock))
            fy_refuse(work, "f_age_outside", .text = i ? "f_max_age" : "f_min_age", .value = stock->first_age,
                      .limit = last_age(stock));
    if (tables->f_min_age > tables->f_max_age)
        fy_refuse(work, "f_ages_reversed", .value = tables->f_min_age, .limit = tables->f_max_age);
    stock->f_oldest = nearest_age(stock, fy_or(tables->f_max_age, last_age(stock)));
    size_t youngest =
        fy_given(tables->f_min_age) ? nearest_age(stock, tables->f_min_age) : commonest_age(stock);
    stock->f_youngest = youngest < stock->f_oldest ? youngest : stock->f_oldest;
}

fy_status fy_aged_lay_out(fy_work *work, const fy_aged_tables *tables, fy_aged_series_table series,
                          fy_recruitment recruitment, fy_aged_ending ending, fy_aged_stock *stock) {
    *stock = (fy_aged_stock){.plus_group = tables->plus_group,
                             .spawning_time = tables->spawning_time,
                             .recent_years = (size_t)tables->recent_years,
                             .confidence = tables->confidence};
    span years[FY_AGED_MOST_SERIES], counted_ages[FY_AGED_MOST_SERIES];
    list_series(work, series, stock);
    span_ages(work, tables, stock);
    span_observations(work, tables, stock, years, counted_ages);
    FY_TRY(fy_verdict(work));
    FY_TRY(span_years(work, years, ending, stock));
    for (size_t s = 0; s < series.n; s++)
        cover_ages(work, stock, row_of(series, stock->series[s].row), counted_ages[s], &stock->series[s]);
    fy_aged_lay_out_biology(work, tables, stock);
    lay_out_totals(work, tables, stock);
    lay_out_counts(work, tables, series, stock);
    fy_aged_compare_weights(work, stock);
    choose_f_ages(work, tables, stock);
    if (fy_is_recruitment_curve(recruitment) && !stock->has_maturity)
        fy_refuse(work, "needs_maturity", .text = "This kind of recruitment");
    for (size_t s = 0; s < series.n; s++)
        if (stock->series[s].measure == FY_MEASURE_SPAWNING_BIOMASS && !stock->has_maturity)
            fy_refuse(work, "needs_maturity", .text = "A survey of spawning biomass");
    double most_peels = (double)(stock->years - FY_AGED_FEWEST_YEARS);
    if (tables->peels > most_peels)
        fy_refuse(work, "many_peels", .value = most_peels, .limit = FY_AGED_FEWEST_YEARS);
    return fy_verdict(work);
}

fy_aged_stock fy_aged_peeled(fy_work *work, const fy_aged_stock *stock, size_t peel) {
    fy_aged_stock peeled = *stock;
    peeled.years -= peel;
    peeled.fished_years = stock->fished_years < peeled.years ? stock->fished_years : peeled.years;
    peeled.series = fy_copy(work->arena, stock->series, stock->series_count, sizeof *stock->series);
    for (fy_aged_series *series = peeled.series; series < peeled.series + peeled.series_count; series++) {
        series->years = fy_copy(work->arena, series->years, peeled.years, sizeof *series->years);
        series->count = fy_copy(work->arena, series->count, peeled.years * peeled.ages, sizeof(double));
    }
    return peeled;
}
