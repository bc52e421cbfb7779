#include "api/records/raise/aged_landings.h"

#include "api/records/raise/effort.h"
#include "core/raising/age_expansion.h"

static bool is_of(const fy_record *report, double year, const fy_code *district) {
    return fy_compare_numbers(fy_number(report, FY_COL_year), year) == 0 &&
           (!district || fy_code_of(report, FY_COL_district) == district->same);
}

bool fy_has_aged_landings(const fy_filling *filling, double year, const fy_code *district) {
    fy_records reports = filling->subset->reports;
    for (size_t i = 0; i < reports.n; i++)
        if (fy_given(fy_own_number(reports.rows[i], FY_COL_age)) && is_of(reports.rows[i], year, district))
            return true;
    return false;
}

typedef struct {
    double fish, weight; /* the weight is of those that were not counted */
    const fy_record *first;
} unaged_landings;

static bool share_out(const fy_filling *filling, double year, unaged_landings unaged, fy_tally *ages) {
    double fish = 0, weight = 0;
    for (size_t i = 0; i < ages->n; i++) {
        const double *sum = ages->rows[i].sum;
        fish += sum[FY_AGE_FISH];
        weight +=
            sum[FY_AGE_FISH] > 0 ? sum[FY_AGE_FISH] * fy_ratio(sum[FY_AGE_WEIGHT], sum[FY_AGE_WEIGHED]) : 0;
    }
    double more = fy_ratio(unaged.fish, fish) + (unaged.weight > 0 ? fy_ratio(unaged.weight, weight) : 0);
    const char *place = fy_place_in_words(filling->arena, unaged.first);
    if (!fy_given(more))
        return fy_cannot_fill(filling,
                              "Some landings of %.0f have no age, as at %s, and the landings that have ages "
                              "lack the numbers or weights that are needed to share them out. Import those "
                              "numbers or weights, or select the landings that have ages.",
                              year, place);
    fy_raise_ages(ages, 1 + more);
    fy_serious_caution_of(
        filling, "composition_borrowed",
        "Landings with no age, as at %s, took the ages of the rest of their year. They are %.3g%% "
        "of the fish of %.0f. If they are the total of those ages, select the landings that have "
        "one, with \"age\": {\"from\": 0}.",
        place, 100 * more / (1 + more), year);
    return true;
}

bool fy_landings_by_age(const fy_filling *filling, double year, const fy_code *district, fy_tally *ages) {
    unaged_landings unaged = {0};
    *ages = (fy_tally){filling->arena};
    for (size_t i = 0; i < filling->subset->reports.n; i++) {
        const fy_record *report = filling->subset->reports.rows[i];
        double age = fy_own_number(report, FY_COL_age), fish = fy_landed_fish(report), weight = 0;
        if (!is_of(report, year, district))
            continue;
        if (!fy_round_weight(filling, report, &weight))
            return false;
        weight = fy_in_units(weight, FY_OF_WEIGHT, &filling->query->units);
        if (fy_given(age) && !fy_given(fish) && weight != 0)
            return fy_cannot_fill(
                filling,
                "The number of fish at %s is unknown, and a blank is not 0. Import its catch, or "
                "its catch_weight with the mean weight.",
                fy_place_in_words(filling->arena, report));
        if (fy_given(age)) {
            fy_add_to_age(fy_tally_at(ages, FY_NONE, age, 0), fy_or(fish, 0), fy_ratio(weight, fish),
                          FY_NONE);
        } else if (fy_or(fish, weight) > 0) {
            *(fy_given(fish) ? &unaged.fish : &unaged.weight) += fy_or(fish, weight);
            unaged.first = unaged.first ? unaged.first : report;
        }
    }
    fy_sort_tally(ages);
    return !unaged.first || share_out(filling, year, unaged, ages);
}
