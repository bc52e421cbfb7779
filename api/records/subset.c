#include "api/records/subset.h"

#include "api/records/catches.h"
#include "api/records/join.h"
#include "api/records/mixtures.h"
#include "api/records/narrowing.h"
#include "api/records/strata.h"
#include "api/records/undecided.h"
#include "api/records/units.h"
#include "core/base/order.h"

typedef struct {
    fy_problem *problem;
    fy_subset *subset;
    const fy_reading *reading;
    fy_filters filters;
    bool keeps_fish, loose_only;
    fy_fishes fish;
    size_t fish_room;
    fy_parts parts;
    uint8_t *roles;
    fy_oddities oddities;
    fy_mixtures *mixtures;
    fy_unit_list *units;
    double spoiled, uncaught;
} gatherer;

#define NARROWING (~(FY_SAMPLE_COLUMNS | FY_WITH(species) | FY_WITH(stage)))

static void *grown(fy_arena *arena, void *rows, size_t n, size_t *room, size_t size) {
    if (n < *room)
        return rows;
    *room = n ? 2 * n : 64;
    void *larger = fy_alloc_unset(arena, *room, size);
    return n ? memcpy(larger, rows, n * size) : larger;
}

static fy_fish *add_fish(gatherer *at, fy_record *row, int haul, int unit) {
    const fy_units *units = &at->subset->wanted->units;
    fy_amount amount = fy_amount_of(at->reading, row);
    at->fish.rows = grown(at->problem->arena, at->fish.rows, at->fish.n, &at->fish_room, sizeof(fy_fish));
    fy_fish *fish = &at->fish.rows[at->fish.n++];
    *fish = (fy_fish){row,
                      fy_number(row, FY_COL_year),
                      fy_number(row, FY_COL_age),
                      fy_in_units(fy_number(row, FY_COL_length), FY_OF_LENGTH, units),
                      fy_in_units(fy_number(row, FY_COL_weight), FY_OF_WEIGHT, units),
                      fy_or(amount.count, 0),
                      1,
                      1,
                      haul,
                      unit,
                      fy_judge(&at->filters, NARROWING & ~FY_AGE_COLUMNS, row),
                      fy_judge(&at->filters, FY_AGE_COLUMNS, row)};
    if (fish->passes == FY_PASSES && fy_given(fish->length))
        fy_note_code(at->mixtures, FY_COL_length_kind, row);
    return fish;
}

/* Fish that were entered again are kept only for what the first entry lacks. */
static bool has_detail(const fy_wanted *wanted, const fy_record *row) {
    fy_columns detail = wanted->recipe->columns & (FY_WITH(weight) | FY_WITH(mature));
    if (fy_takes(wanted, FY_TAKES_AGES) || (fy_narrowing_columns(wanted) & FY_AGE_COLUMNS))
        return fy_given(fy_number(row, FY_COL_age));
    return !(detail & FY_WITH(weight)) || fy_given(fy_number(row, FY_COL_weight));
}

static void add_described_fish(gatherer *at, fy_records rows, fy_amount total, int haul, int unit) {
    size_t first = at->fish.n;
    double described = 0, measured = 0, aged = 0;
    bool detailed = false;
    for (size_t i = 0; i < rows.n; i++) {
        if (!(at->roles[i] & FY_DESCRIBES))
            continue;
        const fy_fish *fish = add_fish(at, rows.rows[i], haul, unit);
        described += fish->n;
        measured += fy_given(fish->length) ? fish->n : 0;
        aged += fy_given(fish->age) ? fish->n : 0;
        detailed = detailed || has_detail(at->subset->wanted, fish->row);
    }
    double caught = fy_at_least(fy_or(total.count, described), described);
    for (size_t i = first; i < at->fish.n; i++) {
        at->fish.rows[i].per_measured = measured > 0 ? caught / measured : 1;
        at->fish.rows[i].per_aged = aged > 0 ? caught / aged : 1;
    }
    if (at->reading == &at->subset->readings->main)
        at->subset->unexamined += caught - described;
    if (haul >= 0) {
        at->parts.rows =
            grown(at->problem->arena, at->parts.rows, at->parts.n, &at->parts.room, sizeof(fy_part));
        at->parts.rows[at->parts.n++] = (fy_part){haul, total, first, at->fish.n - first};
    }
    for (size_t i = 0; i < rows.n && !detailed; i++)
        if (at->roles[i] & FY_REPEATS)
            add_fish(at, rows.rows[i], haul, unit)->repeat = true;
}

static bool add_catch(gatherer *at, fy_records rows, int haul, int unit, fy_amount *caught) {
    fy_amount total;
    if (!fy_total_catch(at->problem, at->reading, &at->filters, rows, at->roles, &total, &at->oddities))
        return false;
    for (size_t i = 0; i < rows.n; i++)
        rows.rows[i]->used |= at->roles[i] != 0;
    if (total.count != 0)
        fy_note_code(at->mixtures, FY_COL_species, rows.rows[0]);
    fy_add_amount(caught, total);
    if (at->keeps_fish)
        add_described_fish(at, rows, total, haul, unit);
    return true;
}

static bool add_sample(gatherer *at, const fy_sample *sample) {
    fy_subset *subset = at->subset;
    int haul = at->reading->lists_hauls ? (int)subset->hauls.n++ : -1, unit = FY_NO_UNIT;
    fy_amount caught = {0};
    bool taken = haul >= 0;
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
        fy_catches stages = fy_split_by_stage(at->problem->arena, rows, at->roles);
        if (!stages.n)
            stages = (fy_catches){&rows, 1};
        for (size_t i = 0; i < stages.n; i++)
            if (!add_catch(at, stages.rows[i], haul, unit, &caught))
                return false;
    }
    if (haul >= 0)
        subset->hauls.rows[haul] =
            (fy_haul){sample->record, caught, fy_number(sample->record, FY_COL_year), unit};
    sample->record->used |= taken;
    if (taken && at->reading == &subset->readings->main)
        fy_note_sample(at->mixtures, sample->record);
    return true;
}

static bool gather_samples(gatherer *at) {
    const fy_reading *reading = at->reading;
    fy_arena *arena = at->problem->arena;
    fy_filters of_samples = fy_only_filters(arena, &at->filters, FY_SAMPLE_COLUMNS);
    const fy_sample **chosen = fy_alloc_unset(arena, reading->samples.n, sizeof(fy_sample *));
    size_t n = 0, longest = 0;
    for (size_t i = 0; i < reading->samples.n && !at->loose_only; i++) {
        const fy_sample *sample = &reading->samples.rows[i];
        if (!fy_passes(&of_samples, FY_ALL_COLUMNS, sample->record))
            continue;
        if (fy_number(sample->record, FY_COL_valid) == 0) {
            at->spoiled += reading->lists_hauls || sample->rows.n;
            continue;
        }
        if (sample->lacks_catches)
            return fy_fault_at(
                at->problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                "No catch of any species is stored for the survey of %s, so its catches are unknown "
                "and not 0. Import its catches, or a row with a count of 0 if it caught nothing.",
                fy_sample_in_words(arena, sample->record));
        at->uncaught += sample->year_lacks_catches;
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

static void gather_loose(gatherer *at) {
    fy_subset *subset = at->subset;
    bool are_fish = at->reading->scope.source->bit == FY_FISH,
         is_main = at->reading == &subset->readings->main;
    if (!are_fish && is_main)
        subset->reports.rows = fy_alloc_unset(at->problem->arena, at->reading->loose.n, sizeof(fy_record *));
    for (size_t i = 0; i < at->reading->loose.n; i++) {
        fy_record *row = at->reading->loose.rows[i];
        if (!fy_passes(&at->filters, are_fish ? ~FY_AGE_COLUMNS : FY_ALL_COLUMNS, row))
            continue;
        row->used = true;
        fy_note_code(at->mixtures, FY_COL_species, row);
        if (is_main)
            fy_note_sample(at->mixtures, row);
        if (!are_fish) {
            subset->reports.rows[subset->reports.n++] = row;
            continue;
        }
        fy_fish *fish = add_fish(at, row, -1, FY_NO_UNIT);
        fish->unit = fy_unit_of_fish(at->units, row, fish->n);
    }
}

static void warn(const gatherer *at, double n, const char *code, const char *what) {
    if (n > 0)
        fy_add_caution(at->problem->arena, &at->subset->warnings, code,
                       fy_format(at->problem->arena, "%s: %.0f.", what, n));
}

static bool account_for_orphans(const gatherer *at) {
    const fy_record *first = NULL;
    double n = 0;
    for (size_t i = 0; i < at->reading->orphans.n; i++) {
        const fy_record *row = at->reading->orphans.rows[i];
        if (fy_judge(&at->filters, FY_ALL_COLUMNS, row) == FY_FAILS)
            continue;
        first = first ? first : row;
        n += row->alike;
    }
    if (!first)
        return true;
    const char *place = fy_place_in_words(at->problem->arena, first);
    for (size_t i = 0; i < at->reading->samples.n; i++) {
        if (at->reading->samples.rows[i].rows.n) {
            warn(at, n, "rows_without_sample",
                 fy_format(at->problem->arena,
                           "Rows left out since their tow or set is not stored, the first at %s", place));
            return true;
        }
    }
    return fy_fault_at(
        at->problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
        "None of the selected catches belongs to a selected tow or set, and that at %s names one that "
        "is not stored. Check that both files have the same sample, year, survey and waterbody.",
        place);
}

static void warn_of_oddities(const gatherer *at) {
    warn(at, at->spoiled, "invalid_samples", "Tows or sets left out since they are not valid");
    warn(at, at->uncaught, "no_catch_records",
         "Tows or sets taken as empty although no catch of any species is stored for their year");
    warn(at, at->oddities.stageless, "unknown_stage",
         "Rows left out since they hold fish of no stated stage");
    warn(at, at->oddities.overdrawn, "subsample_exceeds_total",
         "Catches of which more fish were measured than were counted");
    warn(at, at->oddities.beside_totals, "counted_beside_measured",
         "Counts that stand beside measured fish in one file, and were taken as more fish and not as their "
         "total");
    if (!at->reading->lists_hauls)
        return;
    warn(at, at->oddities.raised, "subsamples_raised",
         "Catches whose count or weight comes from a subsample's mean weight");
    warn(at, at->oddities.weightless, "zero_weight",
         "Catches with fish and a weight of 0, which was taken as it is");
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

static size_t fish_before(fy_fishes fish, double year, int bound) {
    size_t low = 0, high = fish.n;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (fy_compare_numbers(fish.rows[middle].year, year) < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

fy_fishes fy_fish_of_year(fy_fishes fish, double year) {
    size_t first = fish_before(fish, year, 0);
    return fish.n ? (fy_fishes){fish.rows + first, fish_before(fish, year, 1) - first} : fish;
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
                   !subset->wanted->key_was_sent,
                   .mixtures = of_main->mixtures,
                   .units = of_main->units};
    for (size_t i = 0; i < subset->filters.n; i++) {
        fy_filter filter = subset->filters.rows[i];
        filter.or_blank = true;
        if (filter.is_key && (filter.column == FY_COL_species || filter.column == FY_COL_waterbody))
            fy_add_filter(at.problem->arena, &at.filters, filter);
    }
    if (!gather_samples(&at))
        return false;
    gather_loose(&at);
    subset->key_fish = in_years(at.problem->arena, at.fish);
    return true;
}

fy_subset *fy_take_subset(fy_problem *problem, const fy_readings *readings, const fy_value *key) {
    fy_arena *arena = problem->arena;
    const fy_wanted *wanted = &readings->wanted;
    fy_subset *subset = fy_alloc(arena, 1, sizeof *subset);
    *subset = (fy_subset){readings, wanted, readings->main.scope.filters};
    for (size_t i = 0; i < wanted->groupings; i++)
        fy_add_filter(arena, &subset->filters,
                      (fy_filter){wanted->group_by[i], .is_key = true, .key = key[i]});
    bool narrows = readings->main.lists_hauls && fy_narrowing_columns(wanted);
    bool draws = readings->for_resampling && !fy_takes(wanted, FY_TAKES_CENSUS | FY_TAKES_MARKS);
    fy_mixtures mixtures = {0};
    fy_unit_list units = {subset, {arena}};
    gatherer at = {problem,
                   subset,
                   &readings->main,
                   subset->filters,
                   narrows || !readings->main.lists_hauls || fy_takes(wanted, FY_TAKES_FISH),
                   .mixtures = &mixtures,
                   .units = draws ? &units : NULL};
    if (!gather_samples(&at) || !account_for_orphans(&at))
        return NULL;
    gather_loose(&at);
    if ((wanted->key.source && !gather_key(&at)) || !fy_judge_mixtures(problem, subset, &mixtures))
        return NULL;
    if (!subset->hauls.n && !at.fish.n && !subset->reports.n) {
        fy_fault_at(problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                    at.spoiled ? "None of the selected tows or sets is valid." : "No records are selected.");
        return NULL;
    }
    warn_of_oddities(&at);
    fy_warn_of_undecided(arena, readings->main.undecided, &subset->filters, &subset->warnings);
    subset->fish = in_years(arena, at.fish);
    if (readings->for_resampling && fy_takes(wanted, FY_TAKES_MARKS))
        fy_list_marked_units(&units);
    if (narrows && !fy_takes(wanted, FY_TAKES_FISH) && !fy_narrow_catches(problem, subset, at.parts, at.fish))
        return NULL;
    return !fy_takes(wanted, FY_TAKES_STRATA) || wanted->sends_strata || fy_find_strata(problem, subset)
               ? subset
               : NULL;
}
