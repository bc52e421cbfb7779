/* Catches that use a stock up. */
#include "api/records/raise/effort.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/occasions.h"

/* Fish with no list of sets have no effort, and no pass that caught nothing. */
static bool list_catches(const fy_filling *filling, bool with_effort, fy_catch_rates *catch_rates) {
    const fy_subset *subset = filling->subset;
    if (subset->hauls.n || subset->reports.n) {
        fy_record_query by_sample = *filling->query;
        fy_filling plain = *filling;
        by_sample.per = with_effort ? by_sample.per : 1U << FY_PER_SAMPLE;
        plain.query = &by_sample;
        bool by_weight = with_effort && fy_is_by_weight(filling);
        for (size_t i = 0; i < subset->reports.n; i++)
            by_weight = by_weight && !fy_given(fy_number(subset->reports.rows[i], FY_COL_catch));
        if (by_weight)
            fy_caution_of(filling, "catch_in_weight",
                          "The catches are weights, so the abundance is a weight too.");
        return fy_list_catch_rates(&plain, by_weight, catch_rates) &&
               (catch_rates->n >= subset->reports.n ||
                fy_cannot_fill(filling, "This method needs every fish that was removed, but some reports "
                                        "lack their catch or effort. Add those."));
    }
    *catch_rates = (fy_catch_rates){fy_alloc(filling->arena, subset->fish.n, sizeof(fy_catch_rate)), 0};
    for (size_t i = 0; i < subset->fish.n; i++) {
        const fy_fish *fish = &subset->fish.rows[i];
        if (fish->passes == FY_UNKNOWN || (fish->passes == FY_PASSES && fish->age_passes == FY_UNKNOWN))
            return fy_cannot_fill(
                filling,
                "This method needs every fish that was removed, but some fish lack a selected field.");
        catch_rates->rows[catch_rates->n++] = (fy_catch_rate){
            fish->row, fish->year, fy_is_selected(fish) && !fish->repeat ? fish->n : 0, FY_NONE, 1};
    }
    if (subset->unexamined > 0)
        return fy_cannot_fill(
            filling,
            "Some of these fish are subsamples of larger catches. Use trawls or index-nets as the source.");
    fy_caution_of(filling, "effort_assumed",
                  "A file of fish does not show effort, so all passes were taken to have the same. It also "
                  "cannot show a pass that caught nothing.");
    return true;
}

static bool fill_samples(const fy_filling *filling, bool with_effort) {
    fy_catch_rates catch_rates;
    fy_occasions occasions;
    if (!list_catches(filling, with_effort, &catch_rates))
        return false;
    const fy_record **records = fy_alloc_unset(filling->arena, catch_rates.n, sizeof(fy_record *));
    for (size_t i = 0; i < catch_rates.n; i++) {
        records[i] = catch_rates.rows[i].record;
        if (!fy_given(catch_rates.rows[i].caught))
            return fy_cannot_fill(filling,
                                  "This method needs every fish that was removed, but the catch of %s is "
                                  "unknown. Add it to the file.",
                                  fy_sample_in_words(filling->arena, records[i]));
    }
    if (!fy_find_occasions(filling, filling->query->occasion, records, catch_rates.n, &occasions))
        return false;
    double *caught = fy_alloc(filling->arena, occasions.n, sizeof *caught),
           *effort = fy_alloc(filling->arena, occasions.n, sizeof *effort);
    for (size_t i = 0; i < catch_rates.n; i++) {
        caught[occasions.of[i]] += catch_rates.rows[i].caught;
        effort[occasions.of[i]] += catch_rates.rows[i].effort;
    }
    fy_filled_table *table = fy_new_table(
        filling, "samples", with_effort ? NAMES("sample", "catch", "effort") : NAMES("sample", "count"));
    for (size_t i = 0; i < occasions.n; i++) {
        if (!with_effort && fy_given(effort[i]) && effort[i] != effort[0])
            return fy_cannot_fill(
                filling,
                "Passes must be of equal effort, but the first has %g tows or sets and pass %zu has %g. Set "
                "occasion to \"sample\" if each is a pass, or use depletion.",
                effort[0], i + 1, effort[i]);
        FY_ADD_ROW(filling, table, occasions.labels[i], {caught[i]}, {effort[i]});
    }
    return true;
}

bool fy_fill_passes(fy_filling *filling) {
    return fill_samples(filling, false);
}

bool fy_fill_periods(fy_filling *filling) {
    return fill_samples(filling, true);
}
