/* A survey from its tows or sets: the mean and cv that `index` gives, and the ages that `cohort_cpue` gets.
 */
#include "api/records/raise/ages.h"
#include "api/records/raise/effort.h"
#include "api/records/tables/rates.h"
#include "api/records/tables/stock/parts.h"

static bool counts_fish(const fy_stock_sheets *sheets, size_t series) {
    return !fy_setting_of(sheets, series, "measure") || fy_has_setting(sheets, series, "measure", "count");
}

bool fy_fill_survey_index(fy_stock_sheets *sheets, const fy_filling *part, size_t series) {
    enum { SETS, MEAN, SQUARES };
    fy_offer_setting(sheets, series, "kind", json_string("survey"));
    if (!sheets->is_state_space && fy_is_by_weight(part))
        fy_offer_setting(sheets, series, "measure", json_string("weight"));
    fy_catch_rates rates;
    if (!fy_list_catch_rates(part, !counts_fish(sheets, series), &rates))
        return false;
    fy_tally years = {part->arena};
    for (const fy_catch_rate *set = rates.rows; set < rates.rows + rates.n; set++) {
        if (set->left_out)
            continue;
        if (!fy_given(set->year))
            return fy_cannot_fill(
                part, "Some of the selected records have no year. Import them with one, or select years.");
        double *sum = fy_tally_at(&years, set->year, 0, 0), rate = set->caught / set->effort,
               step = rate - sum[MEAN];
        sum[MEAN] += step / ++sum[SETS];
        sum[SQUARES] += step * (rate - sum[MEAN]);
    }
    fy_sort_tally(&years);
    for (size_t i = 0; i < years.n; i++) {
        const double *sum = years.rows[i].sum;
        fy_cell_key key = {(double)series, years.rows[i].key[0], FY_NONE};
        double cv = fy_ratio(sqrt(fy_ratio(sum[SQUARES], sum[SETS] * (sum[SETS] - 1))), sum[MEAN]);
        fy_fill_cell(sheets, &sheets->totals, key, "cpue", sum[MEAN]);
        fy_fill_cell(sheets, &sheets->totals, key, "cv", cv > 1e-9 ? cv : FY_NONE);
    }
    return true;
}

static double count_aged(fy_fishes fish) {
    double aged = 0;
    for (size_t i = 0; i < fish.n; i++)
        aged += fy_is_aged(&fish.rows[i]) ? fish.rows[i].n : 0;
    return aged;
}

/* An index of one age, as of the young of the year, needs no aged fish. */
static void do_without_ages(fy_stock_sheets *sheets, const fy_filling *part, size_t series) {
    double youngest = fy_number_sent(fy_setting_of(sheets, series, "min_age")),
           oldest = fy_number_sent(fy_setting_of(sheets, series, "max_age"));
    for (size_t i = 0; youngest == oldest && counts_fish(sheets, series) && i < sheets->totals.rows.n; i++) {
        fy_cell_key key = sheets->totals.rows.rows[i].key;
        if (key.series == (double)series)
            fy_fill_cell(sheets, &sheets->at_age, (fy_cell_key){key.series, key.year, youngest}, "count",
                         fy_number_sent(fy_cell_of(&sheets->totals, key, "cpue")));
    }
    if (!fy_given(youngest) && !fy_given(oldest))
        fy_serious_caution_of(part, "no_ages",
                              "None of this survey's fish has an age, so it was taken to see all ages. Give "
                              "it min_age and max_age, or name aged fish in key.");
}

bool fy_fill_survey_ages(fy_stock_sheets *sheets, const fy_filling *part, size_t series) {
    if (fy_has_setting(sheets, series, "measure", "spawning_biomass"))
        return true;
    if (count_aged(part->subset->fish) + count_aged(part->subset->key_fish) == 0) {
        do_without_ages(sheets, part, series);
        return true;
    }
    fy_cpue_at_age ages;
    if (!fy_find_cpue_at_age(part, &ages))
        return false;
    for (size_t y = 0; y < ages.years.n; y++) {
        fy_cell_key year = {(double)series, ages.years.rows[y].key[0], FY_NONE};
        double aged = ages.years.rows[y].sum[0];
        if (aged == 0)
            continue;
        fy_fill_cell(sheets, &sheets->totals, year, "sample_size", fmin(aged, FY_MOST_SAMPLE_SIZE));
        for (size_t a = 0; a < ages.ages.n; a++) {
            fy_cell_key cell = {year.series, year.year, ages.ages.rows[a].key[0]};
            const double *cpue = fy_tally_find(&ages.cells, cell.year, cell.age, 0);
            if (fy_age_passes(part->subset, cell.year, cell.age))
                fy_fill_cell(sheets, &sheets->at_age, cell, "count", cpue ? *cpue : 0);
        }
    }
    if (ages.unaged_years.n)
        fy_caution_of(part, "totals_only",
                      "No fish of this survey were aged in %s, so only the index is used there.",
                      fy_years_in_words(part->arena, ages.unaged_years.rows, ages.unaged_years.n));
    return true;
}
