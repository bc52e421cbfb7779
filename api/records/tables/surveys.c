/* Catches spread over the areas of strata. */
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/join/strata.h"
#include "api/records/raise/effort.h"
#include "api/records/tables/fillers.h"
#include "core/base/tally.h"

#include <strings.h>

/* The strata's labels, and the place from 1 of each code that has been looked up among them. */
typedef struct {
    FY_LIST(fy_filled_cell) labels;
    fy_tally places;
} strata;

static strata stored_strata(const fy_filling *filling) {
    strata all = {.places = {filling->arena}};
    for (size_t i = 0; i < filling->subset->strata.n; i++) {
        const fy_code *code = fy_stratum_of(filling->subset->strata.rows[i]);
        FY_APPEND(filling->arena, all.labels) = (fy_filled_cell){FY_NONE, code->text};
        *fy_tally_at(&all.places, (double)code->same->order, 0, 0) = (double)i + 1;
    }
    return all;
}

static strata sent_strata(const fy_filling *filling) {
    strata all = {.places = {filling->arena}};
    const json_t *rows = fy_sent(filling, "strata");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *label = fy_member(json_array_get(rows, i), "stratum");
        FY_APPEND(filling->arena, all.labels) =
            (fy_filled_cell){fy_number_sent(label), json_string_value(label)};
    }
    return all;
}

static double area_of(const fy_filling *filling, const fy_record *stratum) {
    return fy_in_units(fy_number(stratum, FY_COL_area), FY_OF_AREA, &filling->query->units);
}

static void fill_strata(const fy_filling *filling) {
    fy_records stored = filling->subset->strata;
    fy_filled_table *table = fy_new_table(filling, "strata", NAMES("stratum", "area", "group"));
    for (size_t i = 0; i < stored.n; i++) {
        size_t first = 0; /* of its group, whose spelling serves for all */
        while (fy_code_of(stored.rows[first], FY_COL_group) != fy_code_of(stored.rows[i], FY_COL_group))
            first++;
        const fy_code *group = fy_written(stored.rows[first], FY_COL_group);
        FY_ADD_ROW(filling, table, {FY_NONE, fy_stratum_of(stored.rows[i])->text},
                   {area_of(filling, stored.rows[i])}, {FY_NONE, group ? group->text : NULL});
    }
}

/* Its place, from 1, or 0. */
static size_t find_code(const fy_filling *filling, strata *all, const fy_code *code) {
    double *place = fy_tally_at(&all->places, (double)code->same->order, 0, 0);
    for (size_t i = 0; *place == 0 && i < all->labels.n; i++) {
        fy_filled_cell label = all->labels.rows[i];
        if (fy_is_filled(label) &&
            !strcasecmp(label.text ? label.text : fy_json_text(filling->arena, json_real(label.number)),
                        code->text))
            *place = (double)i + 1;
    }
    return (size_t)*place;
}

/* With a single stratum, a haul need not name it. */
static bool find_stratum(const fy_filling *filling, strata *all, const fy_record *haul, size_t *row) {
    const fy_code *stratum = fy_written(haul, FY_COL_stratum), *district = fy_written(haul, FY_COL_district);
    size_t found = stratum ? find_code(filling, all, stratum) : 0;
    found = found || !district ? found : find_code(filling, all, district);
    found = found || stratum || all->labels.n != 1 ? found : 1;
    *row = found - 1;
    if (found)
        return true;
    const char *name = fy_sample_in_words(filling->arena, haul);
    if (!stratum && !district)
        return fy_cannot_fill(
            filling, "There is no stratum or district for %s. Import that file again with one.", name);
    return fy_fault_at(filling->problem, FY_AT_RECORDS, FY_CONFLICT,
                       "There is no area for \"%s\", the %s of %s. Add it to the strata, or select only "
                       "those that have one.",
                       fy_excerpt(filling->arena, fy_stratum_of(haul)->text),
                       stratum ? "stratum" : "district", name);
}

/* The tows' densities by one measure. */
typedef struct {
    double *of;
    const fy_haul *first_unknown;
    size_t unknown;
    bool any; /* above 0 */
} densities;

static densities densities_of(const fy_filling *filling, bool weight, double standard) {
    densities all = {fy_alloc_unset(filling->arena, filling->subset->hauls.n, sizeof(double))};
    for (size_t i = 0; i < filling->subset->hauls.n; i++) {
        const fy_haul *haul = &filling->subset->hauls.rows[i];
        all.of[i] = fy_or(weight ? haul->caught.biomass_density : haul->caught.density,
                          (weight ? haul->caught.weight : haul->caught.count) / standard);
        all.any = all.any || all.of[i] > 0;
        if (!fy_given(all.of[i]) && all.unknown++ == 0)
            all.first_unknown = haul;
    }
    return all;
}

/* For a tow with a density and no area: the request's standard tow, the others' mean, or one unit. */
static double nominal_area(const fy_filling *filling, double standard) {
    double sum = 0, n = 0;
    for (size_t i = 0; i < filling->subset->hauls.n; i++) {
        double area = fy_number(filling->subset->hauls.rows[i].record, FY_COL_area_swept);
        sum += area > 0 ? area : 0;
        n += area > 0;
    }
    return fy_or(standard, n > 0 ? sum / n : fy_ha_per(filling->query->units.area));
}

static bool has_areas(const fy_filling *filling, const densities *counts, const densities *weights) {
    for (size_t i = 0; i < filling->subset->hauls.n; i++) {
        const fy_haul *haul = &filling->subset->hauls.rows[i];
        if (!fy_given(counts->of[i]) && !fy_given(weights->of[i]) &&
            (haul->caught.count > 0 || haul->caught.weight > 0))
            return fy_cannot_fill(
                filling,
                "There is no area swept for %s. Import area_swept, or distance and wing_spread; or "
                "send the area_swept of a standard tow.",
                fy_sample_in_words(filling->arena, haul->record));
    }
    return true;
}

/* A measure serves if every tow has it. If neither does, the better known one serves without some tows. */
static bool choose_measures(const fy_filling *filling, double standard, bool *counted, bool *weighed,
                            bool *left_out) {
    densities counts = densities_of(filling, false, standard),
              weights = densities_of(filling, true, standard);
    *counted = !counts.unknown;
    *weighed = !weights.unknown;
    if (counts.unknown && weights.unknown) {
        size_t shared = 0;
        for (size_t i = 0; i < filling->subset->hauls.n; i++)
            shared += !fy_given(counts.of[i]) && !fy_given(weights.of[i]);
        *counted = counts.unknown < weights.unknown || counts.unknown == shared;
        *weighed = !*counted || weights.unknown == shared;
        if (!has_areas(filling, &counts, &weights) ||
            !fy_leave_out_unknown(filling, !*counted, *counted ? counts.of : weights.of, left_out))
            return false;
    }
    if (!*counted && counts.any)
        fy_caution_of(filling, "incomplete_counts",
                      "There is no abundance, since the count of %s is unknown.",
                      fy_sample_in_words(filling->arena, counts.first_unknown->record));
    if (!*weighed && weights.any)
        fy_caution_of(filling, "incomplete_weights",
                      "There is no biomass, since the weight of %s is unknown.",
                      fy_sample_in_words(filling->arena, weights.first_unknown->record));
    return true;
}

bool fy_fill_swept_area(fy_filling *filling) {
    const fy_units *units = &filling->query->units;
    strata all = filling->query->sends_strata ? sent_strata(filling) : stored_strata(filling);
    if (!filling->query->sends_strata)
        fill_strata(filling);
    double standard = fy_number_sent(fy_sent(filling, "area_swept")) * fy_ha_per(units->area),
           nominal = nominal_area(filling, standard);
    bool counted = false, weighed = false;
    bool *left_out = fy_alloc(filling->arena, filling->subset->hauls.n, sizeof *left_out);
    if (!choose_measures(filling, standard, &counted, &weighed, left_out))
        return false;
    fy_filled_table *tows =
        fy_new_table(filling, "tows", NAMES("stratum", "count", "catch_weight", "area_swept"));
    for (size_t i = 0; i < filling->subset->hauls.n; i++) {
        const fy_haul *haul = &filling->subset->hauls.rows[i];
        size_t stratum = 0;
        long copies = lround(fy_times(filling, haul->unit));
        if (!copies || left_out[i])
            continue;
        if (!find_stratum(filling, &all, haul->record, &stratum))
            return false;
        fy_amount caught = haul->caught;
        double area = fy_number(haul->record, FY_COL_area_swept);
        if (!(area > 0)) {
            area = nominal;
            caught = (fy_amount){fy_or(caught.density * area, caught.count),
                                 fy_or(caught.biomass_density * area, caught.weight)};
        }
        while (copies-- > 0)
            FY_ADD_ROW(filling, tows, all.labels.rows[stratum], {counted ? caught.count : FY_NONE},
                       {weighed ? fy_in_units(caught.weight, FY_OF_WEIGHT, units) : FY_NONE},
                       {fy_in_units(area, FY_OF_AREA, units)});
    }
    fy_warn_of_years(filling);
    return true;
}

bool fy_fill_indices(fy_filling *filling) {
    enum { SETS, RATES, FISH, WEIGHT };
    static const fy_topic unsampled = {"unsampled_strata", "Districts with no set are left out of the total",
                                       "Import their sets, or select the others."};
    strata all = stored_strata(filling);
    fy_tally districts = {filling->arena};
    fy_catch_rates catch_rates;
    if (!fy_list_catch_rates(filling, false, &catch_rates))
        return false;
    for (size_t i = 0; i < catch_rates.n; i++) {
        const fy_catch_rate *set = &catch_rates.rows[i];
        fy_amount caught = filling->subset->hauls.rows[i].caught;
        size_t stratum = 0;
        if (set->left_out)
            continue;
        if (!find_stratum(filling, &all, set->record, &stratum))
            return false;
        double *sum = fy_tally_at(&districts, (double)stratum, 0, 0);
        sum[SETS] += set->times;
        sum[RATES] += set->times * set->caught / set->effort;
        sum[FISH] += set->times * caught.count;
        sum[WEIGHT] += set->times * caught.weight;
    }
    double fish = 0, weight = 0;
    for (size_t i = 0; i < districts.n; i++) {
        fish += districts.rows[i].sum[FISH];
        weight += districts.rows[i].sum[WEIGHT];
    }
    fy_filled_table *table = fy_new_table(filling, "indices", NAMES("district", "cpue", "area", "weight"));
    for (size_t i = 0; i < all.labels.n; i++) {
        const double *sum = fy_tally_find(&districts, (double)i, 0, 0);
        if (!sum || sum[SETS] == 0) {
            fy_case_of(filling, &unsampled, FY_SERIOUS, "%s",
                       fy_excerpt(filling->arena, all.labels.rows[i].text));
            continue;
        }
        /* A district with no catch may still have fish by the line's intercept, at the whole survey's mean
         * weight. */
        double each = sum[FISH] > 0 ? sum[WEIGHT] / sum[FISH] : fy_ratio(weight, fish);
        FY_ADD_ROW(filling, table, all.labels.rows[i], {sum[RATES] / sum[SETS]},
                   {area_of(filling, filling->subset->strata.rows[i])},
                   {each > 0 ? fy_in_units(each, FY_OF_WEIGHT, &filling->query->units) : FY_NONE});
    }
    fy_warn_of_years(filling);
    return true;
}
