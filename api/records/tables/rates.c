/* Catch per effort. */
#include "api/records/tables/rates.h"

#include "api/json/reader.h"
#include "api/records/raise/ages.h"
#include "api/records/raise/effort.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/plus_groups.h"

bool fy_fill_sets(fy_filling *filling) {
    const char *measure = json_string_value(fy_sent(filling, "measure"));
    if (!measure)
        measure = fy_is_by_weight(filling) ? "catch_weight" : fy_is_of_landings(filling) ? "catch" : "count";
    bool by_weight = fy_same(measure, "catch_weight");
    fy_catch_rates catch_rates;
    if (!fy_list_catch_rates(filling, by_weight, &catch_rates))
        return false;
    bool dated = true;
    for (size_t i = 0; i < catch_rates.n; i++)
        dated = dated && fy_given(catch_rates.rows[i].year);
    fy_filled_table *sets = fy_new_table(
        filling, "sets", NAMES("year", by_weight || fy_same(measure, "catch") ? measure : "count", "effort"));
    for (const fy_catch_rate *set = catch_rates.rows; set < catch_rates.rows + catch_rates.n; set++)
        for (long copies = lround(set->times); copies > 0; copies--)
            FY_ADD_ROW(filling, sets, {dated ? set->year : FY_NONE}, {set->caught}, {set->effort});
    return true;
}

enum { SETS, RATES, SQUARES, CAUGHT, EFFORT };

static fy_tally by_year(const fy_filling *filling, fy_catch_rates catch_rates) {
    fy_tally years = {filling->arena};
    for (size_t i = 0; i < catch_rates.n; i++) {
        const fy_catch_rate *set = &catch_rates.rows[i];
        if (set->times == 0)
            continue;
        double *sum = fy_tally_at(&years, set->year, 0, 0), rate = set->caught / set->effort;
        sum[SETS] += set->times;
        sum[RATES] += set->times * rate;
        sum[SQUARES] += set->times * rate * rate;
        sum[CAUGHT] += set->times * set->caught;
        sum[EFFORT] += set->times * set->effort;
    }
    fy_sort_tally(&years);
    return years;
}

/* A survey's sets count alike; a fishery's units of effort do. */
bool fy_fill_yearly_cpue(fy_filling *filling) {
    fy_catch_rates catch_rates;
    if (!fy_list_catch_rates(filling, fy_is_by_weight(filling), &catch_rates))
        return false;
    fy_tally years = by_year(filling, catch_rates);
    fy_filled_table *table = fy_new_table(filling, "years", NAMES("year", "cpue"));
    for (size_t i = 0; i < years.n; i++) {
        const double *sum = years.rows[i].sum;
        if (!fy_given(years.rows[i].key[0]))
            return fy_cannot_fill(
                filling, "Some of the selected records have no year. Import them with one, or select years.");
        FY_ADD_ROW(filling, table, {years.rows[i].key[0]},
                   {fy_is_of_landings(filling) ? sum[CAUGHT] / sum[EFFORT] : sum[RATES] / sum[SETS]});
    }
    return fy_complete_table(filling, table, 1, FY_ALL_ROWS);
}

static double index_age_of(const fy_filling *filling) {
    const fy_filter *age = fy_filter_on(&filling->subset->filters, FY_COL_age),
                    *stage = fy_filter_on(&filling->subset->filters, FY_COL_stage);
    if (age && age->is_key)
        return age->key.number;
    if (age)
        return age->ranges.n == 1 && age->ranges.rows[0].from == age->ranges.rows[0].to
                   ? age->ranges.rows[0].from
                   : FY_NONE;
    return stage && stage->codes.n == 1 && fy_same(stage->codes.rows[0]->same->text, "yoy") ? 0 : FY_NONE;
}

bool fy_fill_year_classes(fy_filling *filling) {
    double age = fy_or(filling->query->index_age, index_age_of(filling));
    fy_catch_rates catch_rates;
    if (!fy_given(age))
        return fy_fault_at(
            filling->problem, FY_AT_RECORDS "/age", FY_REQUIRED,
            "A year class's index is its catch rate at one age. Select one age, or select a stage or a "
            "length and give their age as index_age.");
    if (!fy_list_catch_rates(filling, false, &catch_rates))
        return false;
    fy_tally years = by_year(filling, catch_rates);
    fy_filled_table *table = fy_new_table(filling, "year_classes", NAMES("year_class", "cpue", "cv"));
    for (size_t i = 0; i < years.n; i++) {
        const double *sum = years.rows[i].sum;
        double mean = sum[RATES] / sum[SETS],
               variance = fy_ratio(fy_at_least(sum[SQUARES] - mean * sum[RATES], 0), sum[SETS] - 1);
        FY_ADD_ROW(filling, table, {years.rows[i].key[0] - age}, {mean},
                   {fy_ratio(sqrt(variance / sum[SETS]), mean)});
    }
    return fy_complete_table(filling, table, 1, FY_SENT_ROWS_ONLY) &&
           fy_require_column(filling, table, "cpue", "Import that year's survey, or send its cpue.");
}

/* The share of a year's catch that passes the filters other than age. */
static double passing_share(const fy_filling *filling, fy_fishes fish, const double *rates) {
    double passing = 0, known = 0;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        double n = one->repeat || one->passes == FY_UNKNOWN
                       ? 0
                       : fy_drawn(filling, one) * one->per_measured * rates[one->haul];
        known += n;
        passing += one->passes == FY_PASSES ? n : 0;
    }
    return fy_ratio(passing, known);
}

bool fy_find_cpue_at_age(const fy_filling *filling, fy_cpue_at_age *found) {
    fy_catch_rates catch_rates;
    if (!fy_list_catch_rates(filling, false, &catch_rates))
        return false;
    double *rates = fy_alloc_unset(filling->arena, catch_rates.n, sizeof *rates);
    for (size_t i = 0; i < catch_rates.n; i++)
        rates[i] = catch_rates.rows[i].left_out ? 0 : 1 / catch_rates.rows[i].effort;
    fy_tally years = by_year(filling, catch_rates);
    *found = (fy_cpue_at_age){{filling->arena}, {filling->arena}, {filling->arena}};
    bool is_keyed = false;
    for (size_t i = 0; i < years.n; i++) {
        double year = years.rows[i].key[0], *sum = years.rows[i].sum;
        fy_fishes fish = fy_fish_of_year(filling->subset->fish, year);
        fy_composition all = fy_compose_ages(filling, fish, year, rates);
        double cpue = sum[RATES] == 0 ? 0 : sum[RATES] / sum[SETS] * passing_share(filling, fish, rates);
        if (cpue != 0 && (all.total == 0 || !fy_given(cpue))) {
            FY_APPEND(filling->arena, found->unaged_years) = year;
            continue;
        }
        *fy_tally_at(&found->years, year, 0, 0) = cpue > 0 ? all.evidence : 0;
        is_keyed |= all.is_keyed;
        for (size_t j = 0; j < all.aged.n; j++) {
            *fy_tally_at(&found->cells, year, all.aged.rows[j].fish->age, 0) +=
                all.aged.rows[j].n * (cpue / all.total);
            fy_tally_at(&found->ages, all.aged.rows[j].fish->age, 0, 0);
        }
    }
    if (!found->ages.n)
        return fy_cannot_fill(filling,
                              "None of the selected fish has an age. Import ages, or name aged fish in key.");
    fy_account_for_unaged(filling, filling->subset->fish, is_keyed);
    fy_sort_tally(&found->ages);
    return true;
}

/* An age that was seen in another year has a rate of 0 here. A year with fish and no ages is unknown. */
bool fy_fill_cpue_at_age(fy_filling *filling) {
    fy_cpue_at_age found;
    if (!fy_find_cpue_at_age(filling, &found))
        return false;
    for (size_t i = 0; i < found.unaged_years.n; i++)
        fy_warn_of_unaged_year(filling, found.unaged_years.rows[i]);
    fy_end_before_plus_group(filling);
    fy_filled_table *table = fy_new_table(filling, "ages", NAMES("year", "age", "cpue"));
    for (size_t i = 0; i < found.years.n; i++) {
        for (size_t j = 0; j < found.ages.n; j++) {
            double year = found.years.rows[i].key[0], age = found.ages.rows[j].key[0];
            const double *cpue = fy_tally_find(&found.cells, year, age, 0);
            if (fy_age_passes(filling->subset, year, age))
                FY_ADD_ROW(filling, table, {year}, {age}, {cpue ? *cpue : 0});
        }
    }
    return true;
}
