/* A fleet from its landings, with the ages that harvest_at_age gives them. */
#include "api/engine/notes.h"
#include "api/records/raise/ages.h"
#include "api/records/tables/harvest.h"
#include "api/records/tables/plus_groups.h"
#include "api/records/tables/stock/parts.h"
#include "api/registry.h"
#include "core/cpue/harvest_strata.h"

/* Another sector's or gear's ages would be fitted as this fleet's selectivity. A model can do without a
 * year's ages, so a year in which the fleet has no aged fish of its own gets none. */
static fy_fishes fish_of_fleet(const fy_filling *part, double year) {
    fy_fishes fish = fy_landed_fish_of(part, year);
    for (size_t i = 0; i < fish.n; i++)
        if (fy_is_aged(&fish.rows[i]) &&
            (part->query->key_was_sent ||
             fy_judge(&part->subset->filters, FY_WITH(sector) | FY_WITH(gear), fish.rows[i].row) != FY_FAILS))
            return fish;
    return (fy_fishes){0};
}

/* The sums of a year. */
enum { FISH, WEIGHT, EFFORT, AGED, UNAGED };

static fy_tally add_up(fy_arena *arena, const fy_harvest_tables *tables) {
    fy_tally years = {arena};
    for (size_t i = 0; i < tables->landings.n; i++) {
        const fy_harvest_landing *row = &tables->landings.rows[i];
        double *sum = fy_tally_at(&years, row->place.year, 0, 0);
        bool has_landed = fy_has_landed(row);
        sum[FISH] += !has_landed || row->caught > 0 ? fy_or(row->caught, 0) : FY_NONE;
        sum[WEIGHT] += !has_landed || row->catch_weight > 0 ? fy_or(row->catch_weight, 0) : FY_NONE;
        sum[EFFORT] += has_landed ? row->effort : fy_or(row->effort, 0);
        sum[UNAGED] += has_landed && !fy_given(row->age);
    }
    for (size_t i = 0; i < tables->fish.n; i++)
        fy_tally_at(&years, tables->fish.rows[i].place.year, 0, 0)[AGED] += tables->fish.rows[i].count;
    fy_sort_tally(&years);
    return years;
}

static bool has_ages(const double *year) {
    return year[AGED] > 0 || year[UNAGED] == 0;
}

static bool split_by_age(const fy_filling *part, fy_harvest_tables tables, const fy_tally *years,
                         fy_harvest_out *out) {
    const fy_method *method = fy_find_method("/cpue", "harvest_at_age");
    size_t kept = 0;
    for (size_t i = 0; i < tables.landings.n; i++)
        if (has_ages(fy_tally_find(years, tables.landings.rows[i].place.year, 0, 0)))
            tables.landings.rows[kept++] = tables.landings.rows[i];
    fy_harvest_in in = {{tables.landings.rows, kept},
                        {tables.fish.rows, tables.fish.n},
                        .min_fish = FY_HARVEST_MIN_FISH,
                        .max_age = floor(fy_youngest_plus_group(part->subset)),
                        .confidence = 0.95};
    fy_work work = {part->arena};
    *out = (fy_harvest_out){0};
    if (kept && fy_harvest_at_age(&work, &in, out) != FY_OK)
        return fy_cannot_fill(part, "%s",
                              fy_refusal_fault(part->arena, method, work.faults.rows, NULL).detail);
    for (size_t i = 0; part->warnings && i < work.warnings.n; i++)
        fy_keep_caution(part->arena, part->warnings,
                        fy_caution_from(part->arena, method, &work.warnings.rows[i]));
    return true;
}

/* A year with no ages has the fleet's weights of the other years, for a total that is a weight. */
static void add_usual_weights(fy_stock_sheets *sheets, const fy_harvest_out *harvest, fy_cell_key key) {
    size_t ages = harvest->years.n ? harvest->ages.n / harvest->years.n : 0;
    for (size_t a = 0; a < ages; a++) {
        double fish = 0, weight = 0;
        for (size_t i = a; i < harvest->ages.n; i += ages) {
            fish += harvest->ages.rows[i].catch_weight > 0 ? harvest->ages.rows[i].caught : 0;
            weight += fy_or(harvest->ages.rows[i].catch_weight, 0);
        }
        key.age = harvest->ages.rows[a].age;
        fy_fill_cell(sheets, &sheets->at_age, key, "weight", fy_ratio(weight, fish));
    }
}

/* The fish of strata that the fleet does not have may be younger than any that it caught. */
static void add_ages(fy_stock_sheets *sheets, const fy_harvest_out *harvest, size_t series) {
    double youngest = FY_NONE;
    for (size_t i = 0; i < harvest->ages.n; i++)
        if (harvest->ages.rows[i].caught > 0)
            youngest = fmin(youngest, harvest->ages.rows[i].age);
    for (size_t i = 0; i < harvest->ages.n; i++) {
        const fy_harvest_age *row = &harvest->ages.rows[i];
        fy_cell_key key = {(double)series, row->year, row->age};
        if (row->age >= youngest && fy_given(row->share.estimate)) {
            fy_fill_cell(sheets, &sheets->at_age, key, "count", row->caught);
            fy_fill_cell(sheets, &sheets->at_age, key, "weight", row->weight);
        }
    }
}

typedef FY_LIST(double) year_list;

static void warn_of_gaps(const fy_filling *part, year_list unaged, year_list effortless, size_t years) {
    if (unaged.n == years)
        fy_serious_caution_of(part, "no_ages",
                              "No aged fish of this fleet are stored, so the model must guess which ages it "
                              "catches. Import them as fish, or name others in key.");
    else if (unaged.n)
        fy_caution_of(part, "totals_only",
                      "No fish of this fleet were aged in %s, so only the totals are used there.",
                      fy_years_in_words(part->arena, unaged.rows, unaged.n));
    if (!fy_has_one_effort_unit(part->subset->reports))
        fy_caution_of(part, "effort_not_used",
                      "The effort is in several units, so it was not used. Make a fleet of each gear.");
    else if (effortless.n && effortless.n < years)
        fy_caution_of(part, "effort_not_used",
                      "Some reports of %s have no effort, so that year's was not used.",
                      fy_years_in_words(part->arena, effortless.rows, effortless.n));
}

bool fy_fill_fleet(fy_stock_sheets *sheets, const fy_filling *part, size_t series) {
    fy_harvest_tables tables;
    fy_harvest_out harvest;
    if (!fy_list_harvest(part, NULL, FY_HARVEST_MIN_FISH, fish_of_fleet, &tables))
        return false;
    fy_tally years = add_up(part->arena, &tables);
    if (!split_by_age(part, tables, &years, &harvest))
        return false;
    fy_offer_setting(sheets, series, "kind", json_string("fleet"));
    add_ages(sheets, &harvest, series);
    bool has_effort = fy_has_one_effort_unit(part->subset->reports);
    year_list unaged = {0}, effortless = {0};
    for (size_t i = 0, aged_years = 0; i < years.n; i++) {
        const double *sum = years.rows[i].sum;
        const fy_harvest_year *raised =
            has_ages(sum) && aged_years < harvest.years.n ? &harvest.years.rows[aged_years++] : NULL;
        fy_cell_key key = {(double)series, years.rows[i].key[0], FY_NONE};
        /* The total is what was reported, and is converted only where reports differ in their measure. */
        double fish = fy_given(sum[FISH]) || fy_given(sum[WEIGHT]) || !raised ? sum[FISH] : raised->caught;
        if (!fy_given(fish) && !fy_given(sum[WEIGHT]))
            return fy_cannot_fill(part,
                                  "Some landings of %.0f are in fish and others by weight, and no fish were "
                                  "aged that year to turn one into the other. "
                                  "Import those fish, or make a fleet of each sort.",
                                  key.year);
        fy_fill_cell(sheets, &sheets->totals, key, fy_given(fish) ? "catch" : "catch_weight",
                     fy_or(fish, sum[WEIGHT]));
        fy_fill_cell(sheets, &sheets->totals, key, "effort",
                     has_effort && sum[EFFORT] > 0 ? sum[EFFORT] : FY_NONE);
        if (raised && raised->fish > 0)
            fy_fill_cell(sheets, &sheets->totals, key, "sample_size",
                         fmin(raised->fish, FY_MOST_SAMPLE_SIZE));
        if (!raised) {
            add_usual_weights(sheets, &harvest, key);
            FY_APPEND(part->arena, unaged) = key.year;
        }
        if (!fy_given(sum[EFFORT]))
            FY_APPEND(part->arena, effortless) = key.year;
    }
    warn_of_gaps(part, unaged, effortless, years.n);
    return true;
}
