/* Totals of landings, and plantings. */
#include "api/records/raise/effort.h"
#include "api/records/raise/landings.h"
#include "api/records/tables/fillers.h"

bool fy_fill_harvest(fy_filling *filling) {
    fy_landed_years years = fy_list_landed_years(filling, NULL);
    double sum = 0, landed = 0;

    for (size_t i = 0; i < years.n; i++) {
        if (!fy_landed_total(filling, &years.rows[i], &landed))
            return false;
        sum += landed;
    }
    if (years.n > 1)
        fy_caution_of(filling, "mixed_years", "The harvest is the mean of %zu years, from %.0f to %.0f.",
                      years.n, years.rows[0].year, years.rows[years.n - 1].year);
    fy_fill_number(filling, "catch_weight", sum / (double)years.n);
    return true;
}

/* Where some reports lack effort, the index is that of the rest. */
bool fy_fill_landed_years(fy_filling *filling) {
    enum { CAUGHT, EFFORT, REPORTS };
    fy_landed_years years = fy_list_landed_years(filling, NULL);
    fy_tally rated = {filling->arena};
    fy_catch_rates catch_rates = {0};
    bool has_index = fy_sends_column(filling, "years", "cpue") || fy_sends_column(filling, "years", "effort");
    if (!has_index && !fy_list_catch_rates(filling, true, &catch_rates))
        return false;
    for (size_t i = 0; i < catch_rates.n; i++) {
        double *sum = fy_tally_at(&rated, catch_rates.rows[i].year, 0, 0);
        sum[CAUGHT] += catch_rates.rows[i].caught;
        sum[EFFORT] += catch_rates.rows[i].effort;
        sum[REPORTS]++;
    }
    fy_filled_table *table = fy_new_table(filling, "years", NAMES("year", "catch_weight", "effort", "cpue"));
    for (size_t i = 0; i < years.n; i++) {
        const double *sum = fy_tally_find(&rated, years.rows[i].year, 0, 0);
        double landed = 0;
        if (!fy_landed_total(filling, &years.rows[i], &landed))
            return false;
        bool has_all_effort = sum && sum[REPORTS] == (double)years.rows[i].reports.n;
        FY_ADD_ROW(filling, table, {years.rows[i].year}, {landed}, {has_all_effort ? sum[EFFORT] : FY_NONE},
                   {!has_all_effort && sum && sum[CAUGHT] > 0 ? sum[CAUGHT] / sum[EFFORT] : FY_NONE});
    }
    return fy_complete_table(filling, table, 1, FY_ALL_ROWS) &&
           fy_require_column(filling, table, "catch_weight",
                             "Import that year's landings, or send its catch_weight.");
}

bool fy_fill_plantings(fy_filling *filling) {
    static const fy_column needed[] = {FY_COL_year, FY_COL_age, FY_COL_stocked};
    fy_tally plantings = {filling->arena};
    for (size_t i = 0; i < filling->subset->reports.n; i++) {
        const fy_record *planting = filling->subset->reports.rows[i];
        double stocked = fy_number(planting, FY_COL_stocked), year = fy_number(planting, FY_COL_year);
        for (size_t j = 0; j < sizeof needed / sizeof *needed && stocked != 0; j++)
            if (!fy_given(fy_number(planting, needed[j])))
                return fy_cannot_fill(filling,
                                      "The planting at %s has no %s. Add it to that file, or select the "
                                      "plantings that have one.",
                                      fy_place_in_words(filling->arena, planting),
                                      needed[j] == FY_COL_age ? "age or year_class"
                                                              : fy_column_names[needed[j]]);
        if (stocked != 0)
            *fy_tally_at(&plantings, year, year - fy_number(planting, FY_COL_year_class), 0) += stocked;
    }
    fy_fill_from_tally(filling, "plantings", NAMES("year", "age", "stocked"), 2, &plantings);
    return true;
}
