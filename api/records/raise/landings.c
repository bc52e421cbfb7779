#include "api/records/raise/landings.h"

#include "api/records/raise/effort.h"

bool fy_add_up_landings(const fy_filling *filling, const fy_code *district, fy_tally *years) {
    *years = (fy_tally){filling->arena};
    for (size_t i = 0; i < filling->subset->reports.n; i++) {
        const fy_record *report = filling->subset->reports.rows[i];
        double weight = 0, fish = fy_landed_fish(report), year = fy_number(report, FY_COL_year);
        if (district && fy_code_of(report, FY_COL_district) != district->same)
            continue;
        if (!fy_round_weight(filling, report, &weight))
            return false;
        if (!fy_given(year) && fy_given(fy_number(filling->subset->reports.rows[0], FY_COL_year)))
            return fy_cannot_fill(filling,
                                  "The report at %s has no year. Import it with one, or select years.",
                                  fy_place_in_words(filling->arena, report));
        double *sum = fy_tally_at(years, year, 0, 0);
        sum[FY_LANDED_WEIGHT] += fy_or(weight, 0);
        sum[FY_LANDED_FISH] += fy_or(fish, 0);
        sum[FY_UNWEIGHED] += fy_given(weight) ? 0 : report->alike;
        sum[FY_UNCOUNTED] += fy_given(fish) ? 0 : report->alike;
        sum[FY_REPORTS] += report->alike;
    }
    fy_sort_tally(years);
    return years->n < 2 || fy_given(years->rows[0].key[0]) ||
           fy_cannot_fill(
               filling, "Some of the selected landings have no year. Import them with one, or select years.");
}

bool fy_landed_total(const fy_filling *filling, const fy_tally_row *year, bool by_weight, double *total) {
    double blank = year->sum[by_weight ? FY_UNWEIGHED : FY_UNCOUNTED];
    const char *name = by_weight ? "catch_weight" : "catch";
    *total = by_weight ? fy_in_units(year->sum[FY_LANDED_WEIGHT], FY_OF_WEIGHT, &filling->query->units)
                       : year->sum[FY_LANDED_FISH];
    if (blank == year->sum[FY_REPORTS])
        return fy_cannot_fill(
            filling, "No landings of %.0f have a %s, and a blank is not 0. Import it, or select other years.",
            year->key[0], name);
    if (blank > 0)
        fy_caution_of(filling, "incomplete_total",
                      "The landings are at least what was used: in %.0f, %.0f of %.0f reports have no %s.",
                      year->key[0], blank, year->sum[FY_REPORTS], name);
    return true;
}
