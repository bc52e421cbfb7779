#include "api/records/raise/gather.h"

#include "api/records/join/strata.h"
#include "api/records/raise/findings.h"
#include "api/records/raise/mixtures.h"
#include "api/records/raise/narrowing.h"
#include "api/records/raise/sampling_units.h"
#include "api/records/select/blank_in_filter.h"
#include "api/records/select/species_range.h"
#include "core/base/order.h"

typedef struct {
    fy_problem *problem;
    fy_subset *subset;
    const fy_reading *reading;
    fy_filters filters;
    bool keeps_fish, *used;
    fy_fishes fish;
    fy_species_catches parts;
    uint8_t *roles;
    fy_findings found;
    fy_mixtures *mixtures;
    fy_unit_list *units;
    unsigned per; /* of the haul at hand */
} gatherer;

#define NARROWING (~(FY_SAMPLE_COLUMNS | FY_WITH(species) | FY_WITH(stage)))

static fy_fish *add_fish(gatherer *at, const fy_record *row, int haul, int unit) {
    const fy_units *units = &at->subset->query->units;
    fy_amount amount = fy_amount_in(at->reading, row);
    fy_fish *fish = &FY_APPEND(at->problem->arena, at->fish);
    *fish = (fy_fish){row,
                      fy_number(row, FY_COL_year),
                      fy_number(row, FY_COL_age),
                      fy_in_units(fy_number(row, FY_COL_length), FY_OF_LENGTH, units),
                      fy_in_units(fy_number(row, FY_COL_weight), FY_OF_WEIGHT, units),
                      fy_or(amount.count, 0) / fy_raising_of(row),
                      fy_raising_of(row),
                      fy_raising_of(row),
                      haul,
                      unit,
                      fy_judge(&at->filters, NARROWING & ~FY_AGE_COLUMNS, row),
                      fy_judge(&at->filters, FY_AGE_COLUMNS, row)};
    if (fy_is_plus_group(row) && fish->age_passes == FY_PASSES &&
        (fy_filtered_columns(&at->filters) & FY_AGE_COLUMNS))
        fy_keep_caution(at->problem->arena, &at->subset->warnings,
                        (fy_caution){"plus_group",
                                     "A selected age is a plus group, and holds all older fish too.",
                                     fy_takes(at->subset->query, FY_TAKES_INDEX_AGE) ||
                                             fy_filter_on(&at->filters, FY_COL_year_class)
                                         ? FY_SERIOUS
                                         : FY_NOTE});
    if (fish->passes == FY_PASSES && fy_given(fish->length))
        fy_note_code(at->mixtures, FY_COL_length_kind, row);
    return fish;
}

/* Fish that were entered again are kept only for what the first entry lacks. */
static bool has_detail(const fy_record_query *query, const fy_record *row) {
    fy_columns detail = query->recipe->columns & (FY_WITH(weight) | FY_WITH(mature));
    if (fy_takes(query, FY_TAKES_AGES) || (fy_narrowing_columns(query) & FY_AGE_COLUMNS))
        return fy_given(fy_number(row, FY_COL_age));
    return !(detail & FY_WITH(weight)) || fy_given(fy_number(row, FY_COL_weight));
}

static void add_described_fish(gatherer *at, fy_records rows, fy_amount total, int haul, int unit) {
    size_t first = at->fish.n;
    double examined = 0, described = 0, measured = 0, aged = 0;
    bool detailed = false;
    for (size_t i = 0; i < rows.n; i++) {
        if (!(at->roles[i] & FY_DESCRIBES))
            continue;
        const fy_fish *fish = add_fish(at, rows.rows[i], haul, unit);
        double raised = fish->n * fy_raising_of(fish->row);
        examined += fish->n;
        described += raised;
        measured += fy_given(fish->length) ? raised : 0;
        aged += fy_given(fish->age) ? raised : 0;
        detailed = detailed || has_detail(at->subset->query, fish->row);
    }
    double caught = fy_at_least(fy_or(total.count, described), described);
    for (size_t i = first; i < at->fish.n; i++) {
        at->fish.rows[i].per_measured *= measured > 0 ? caught / measured : 1;
        at->fish.rows[i].per_aged *= aged > 0 ? caught / aged : 1;
    }
    if (at->reading == &at->subset->readings->main)
        at->subset->unexamined += caught - examined;
    if (haul >= 0)
        FY_APPEND(at->problem->arena, at->parts) = (fy_species_catch){haul, total, first, at->fish.n - first};
    for (size_t i = 0; i < rows.n && !detailed; i++)
        if (at->roles[i] & FY_REPEATS)
            add_fish(at, rows.rows[i], haul, unit)->repeat = true;
}

static bool add_catch(gatherer *at, fy_records rows, int haul, int unit, fy_amount *caught) {
    fy_amount total;
    if (!fy_total_catch(at->problem, at->reading, &at->filters, rows, at->roles, &total, &at->found.catches))
        return false;
    for (size_t i = 0; i < rows.n; i++) {
        at->used[rows.rows[i]->number] |= at->roles[i] != 0;
        if ((at->roles[i] & FY_IN_TOTAL) && total.count != 0)
            at->per |= 1U << (fy_is_bare_rate(rows.rows[i]) ? fy_unit_of_rate(rows.rows[i]) : FY_PER_SAMPLE);
        if (fy_is_bare_rate(rows.rows[i]))
            at->subset->rates_per |= 1U << fy_unit_of_rate(rows.rows[i]);
    }
    if (total.count != 0)
        fy_note_code(at->mixtures, FY_COL_species, rows.rows[0]);
    fy_add_amount(caught, total);
    if (at->keeps_fish)
        add_described_fish(at, rows, total, haul, unit);
    return true;
}

static bool add_sample(gatherer *at, const fy_sample_rows *sample) {
    fy_subset *subset = at->subset;
    int haul = at->reading->lists_hauls ? (int)subset->hauls.n++ : -1, unit = FY_NO_UNIT;
    fy_amount caught = {0};
    bool taken = haul >= 0;
    at->per = 0;
    if (taken)
        unit = fy_unit_of_sample(at->units, sample->record);
    for (size_t first = 0, end = 0; first < sample->rows.n; first = end) {
        const fy_code *species = fy_code_of(sample->rows.rows[first], FY_COL_species);
        while (end < sample->rows.n && fy_code_of(sample->rows.rows[end], FY_COL_species) == species)
            end++;
        fy_records rows = {sample->rows.rows + first, end - first};
        if (!fy_passes(&at->filters, FY_WITH(species), rows.rows[0]))
            continue;
        if (!taken)
            unit = fy_unit_of_sample(at->units, sample->record);
        taken = true;
        fy_catches stages =
            fy_split_by_stage(at->problem->arena, at->reading, rows, at->roles, &at->found.catches);
        if (!stages.n)
            stages = (fy_catches){&rows, 1};
        for (size_t i = 0; i < stages.n; i++)
            if (!add_catch(at, stages.rows[i], haul, unit, &caught))
                return false;
    }
    if (haul >= 0)
        subset->hauls.rows[haul] =
            (fy_haul){sample->record, caught, fy_number(sample->record, FY_COL_year), unit, at->per};
    at->used[sample->record->number] |= taken;
    if (taken && at->reading == &subset->readings->main)
        fy_note_sample(at->mixtures, sample->record);
    return true;
}

static bool gather_samples(gatherer *at, const fy_group *group) {
    const fy_reading *reading = at->reading;
    fy_arena *arena = at->problem->arena;
    fy_filters of_samples = fy_only_filters(arena, &at->filters, FY_SAMPLE_COLUMNS);
    const fy_sample_rows **chosen = fy_alloc_unset(arena, group->samples.n, sizeof(fy_sample_rows *));
    size_t n = 0, longest = 0;
    fy_tally standings = {arena};
    at->found.uncaught.places.arena = at->found.unrecorded.places.arena = arena;
    for (size_t i = 0; i < group->samples.n; i++) {
        const fy_sample_rows *sample = group->samples.rows[i];
        fy_standing standing = fy_standing_of(reading, &at->filters, sample->record, &standings);
        if (standing == FY_OUTSIDE_RANGE || !fy_passes(&of_samples, FY_ALL_COLUMNS, sample->record))
            continue;
        if (fy_number(sample->record, FY_COL_valid) == 0 && !fy_filter_on(&at->filters, FY_COL_valid)) {
            at->found.spoiled += reading->lists_hauls || sample->rows.n;
            continue;
        }
        if (sample->lacks_catches)
            return fy_fault_at(
                at->problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                "No catch of any species is stored for the survey of %s, so its catches are unknown "
                "and not 0. Import its catches, or a row with a count of 0 if it caught nothing.",
                fy_sample_in_words(arena, sample->record));
        if (sample->year_lacks_catches || standing == FY_SURVEY_NEVER_RECORDED)
            fy_summarise(sample->year_lacks_catches ? &at->found.uncaught : &at->found.unrecorded,
                         sample->record);
        longest = sample->rows.n > longest ? sample->rows.n : longest;
        chosen[n++] = sample;
    }
    at->roles = fy_alloc(arena, longest, 1);
    if (reading->lists_hauls)
        at->subset->hauls.rows = fy_alloc_unset(arena, n, sizeof(fy_haul));
    for (size_t i = 0; i < n; i++)
        if (!add_sample(at, chosen[i]))
            return false;
    return true;
}

static void gather_loose(gatherer *at, const fy_group *group) {
    fy_subset *subset = at->subset;
    bool are_fish = at->reading->scope.source->bit == FY_FISH,
         is_main = at->reading == &subset->readings->main;
    for (size_t i = 0; i < group->loose.n; i++) {
        const fy_record *row = group->loose.rows[i];
        if (!fy_passes(&at->filters, are_fish ? ~FY_AGE_COLUMNS : FY_ALL_COLUMNS, row))
            continue;
        at->used[row->number] = true;
        fy_note_code(at->mixtures, FY_COL_species, row);
        if (is_main)
            fy_note_sample(at->mixtures, row);
        if (!are_fish) {
            FY_APPEND(at->problem->arena, subset->reports) = row;
            continue;
        }
        fy_fish *fish = add_fish(at, row, -1, FY_NO_UNIT);
        fish->unit = fy_unit_of_fish(at->units, row, fish->n);
        subset->unexamined += is_main ? fish->n * (fy_raising_of(row) - 1) : 0;
    }
}

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_fish *)left)->year, ((const fy_fish *)right)->year);
}

static fy_fishes in_years(fy_arena *arena, fy_fishes fish) {
    for (size_t i = 1; i < fish.n; i++)
        if (by_year(&fish.rows[i - 1], &fish.rows[i]) > 0)
            return (fy_fishes){FY_SORTED(&(fy_work){arena}, fish, by_year), fish.n};
    return fish;
}

/* A group of one species or water has the aged fish of that species or water. */
static bool gather_key(const gatherer *of_main) {
    fy_subset *subset = of_main->subset;
    const fy_reading *reading = &subset->readings->key;
    gatherer at = {of_main->problem,
                   subset,
                   reading,
                   reading->scope.filters,
                   true,
                   of_main->used,
                   .mixtures = subset->query->key_only_weighs
                                   ? fy_alloc(of_main->problem->arena, 1, sizeof(fy_mixtures))
                                   : of_main->mixtures,
                   .units = of_main->units};
    for (size_t i = 0; i < subset->filters.n; i++) {
        fy_filter filter = subset->filters.rows[i];
        filter.or_blank = true;
        if (filter.is_key && (filter.column == FY_COL_species || filter.column == FY_COL_waterbody))
            fy_add_filter(at.problem->arena, &at.filters, filter);
    }
    /* Unless `key` says otherwise, the fish of tows and sets are no sample of the landings. */
    size_t n = subset->query->key_was_sent ? reading->samples.n : 0;
    const fy_sample_rows **samples = fy_alloc_unset(at.problem->arena, n, sizeof(const fy_sample_rows *));
    for (size_t i = 0; i < n; i++)
        samples[i] = &reading->samples.rows[i];
    fy_group all = {.samples = {samples, n}, .loose = {reading->loose.rows, reading->loose.n}};
    if (!gather_samples(&at, &all))
        return false;
    size_t of_surveys = at.fish.n;
    gather_loose(&at, &all);
    if (of_surveys && at.fish.n > of_surveys && subset->readings->main.scope.source->bit == FY_LANDINGS)
        fy_add_serious_caution(
            at.problem->arena, &subset->warnings, "survey_fish_in_key",
            "key selects fish from tows or sets as well as others, and all were taken as a sample "
            "of the landings. A survey catches younger fish than a fishery does. Leave key out to "
            "use only the fish of no tow or set, or select their sector or gear in key.");
    subset->key_fish = in_years(at.problem->arena, at.fish);
    return true;
}

static bool gather_strata(const gatherer *at) {
    fy_subset *subset = at->subset;
    fy_records hauls = {fy_alloc_unset(at->problem->arena, subset->hauls.n, sizeof(const fy_record *)),
                        subset->hauls.n};
    for (size_t i = 0; i < hauls.n; i++)
        hauls.rows[i] = subset->hauls.rows[i].record;
    fy_joined_strata strata;
    if (!fy_join_strata(at->problem, subset->readings->strata, &subset->filters, hauls, &strata))
        return false;
    static const fy_topic borrowed = {"strata_borrowed",
                                      "The tows' own agency has no areas for some strata, so they come from",
                                      "To use others, import them as that agency, or send strata."};
    for (size_t i = 0; i < strata.borrowed.n; i++)
        if (i == 0 || strata.borrowed.rows[i]->file != strata.borrowed.rows[i - 1]->file)
            fy_warn_of_case(at->problem->arena, &subset->warnings, &borrowed, FY_NOTE,
                            fy_file_in_words(at->problem->arena, strata.borrowed.rows[i]->file));
    for (size_t i = 0; i < strata.used.n; i++)
        at->used[strata.used.rows[i]->number] = true;
    subset->strata = strata.chosen;
    return subset->strata.n ||
           fy_fault_at(
               at->problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
               "No areas are stored for this waterbody, survey and year. Import a file of strata, with the "
               "area of each stratum or district.");
}

const fy_subset *fy_gather_subset(fy_problem *problem, const fy_readings *readings, const fy_group *group,
                                  bool *used) {
    fy_arena *arena = problem->arena;
    const fy_record_query *query = &readings->query;
    fy_subset *subset = fy_alloc(arena, 1, sizeof *subset);
    *subset = (fy_subset){readings, query, readings->main.scope.filters};
    for (size_t i = 0; i < query->groupings; i++)
        fy_add_filter(arena, &subset->filters,
                      (fy_filter){query->group_by[i], .is_key = true, .key = group->key[i]});
    bool narrows = readings->main.lists_hauls && fy_narrowing_columns(query);
    bool draws = readings->for_resampling && !fy_takes(query, FY_TAKES_CENSUS | FY_TAKES_MARKS);
    fy_mixtures mixtures = {0};
    fy_unit_list units = {subset, {arena}};
    gatherer at = {problem,
                   subset,
                   &readings->main,
                   subset->filters,
                   narrows || !readings->main.lists_hauls || fy_takes(query, FY_TAKES_FISH),
                   used,
                   .mixtures = &mixtures,
                   .units = draws ? &units : NULL};
    if (!gather_samples(&at, group) || !fy_account_for_orphans(problem, subset))
        return NULL;
    gather_loose(&at, group);
    if (readings->key.scope.source && !gather_key(&at))
        return NULL;
    if (!subset->hauls.n && !at.fish.n && !subset->reports.n && !fy_takes(query, FY_TAKES_SEASON)) {
        fy_fault_at(problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                    at.found.spoiled ? "None of the selected tows or sets is valid."
                                     : "No records are selected.");
        return NULL;
    }
    if (subset->rates_per && subset->hauls.n &&
        (!fy_takes(query, FY_TAKES_EFFORT) || fy_takes(query, FY_TAKES_CENSUS))) {
        fy_fault_at(problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                    "This method needs the fish caught, and some tows or sets have only a cpue. Import their "
                    "effort too.");
        return NULL;
    }
    fy_warn_of_findings(arena, subset, &at.found, at.keeps_fish);
    if (!fy_judge_mixtures(problem, subset, &mixtures))
        return NULL;

    fy_warn_of_doubts(arena, readings->doubts, &subset->filters, &subset->warnings);
    fy_warn_of_blanks_in_filters(arena, readings->main.undecided, &subset->filters, &subset->warnings);
    subset->fish = in_years(arena, at.fish);
    if (readings->for_resampling && fy_takes(query, FY_TAKES_MARKS))
        fy_list_marked_units(&units);
    if (narrows && !fy_takes(query, FY_TAKES_FISH) && !fy_narrow_catches(problem, subset, at.parts, at.fish))
        return NULL;
    return !fy_takes(query, FY_TAKES_STRATA) || query->sends_strata || gather_strata(&at) ? subset : NULL;
}
