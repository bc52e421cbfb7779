#include "api/records/join/samples.h"

#include "api/records/code_lists.h"

/* The samples that bear each code, as lists of their numbers from 1. */
typedef struct {
    fy_records samples;
    uint32_t *first, *next;
    double *years; /* likewise, since most codes come again each year */
    size_t codes;
} sample_index;

static sample_index index_samples(fy_arena *arena, fy_records samples) {
    sample_index index = {{samples.rows, 0}, .next = fy_alloc(arena, samples.n + 1, sizeof(uint32_t))};
    fy_sort_records(samples, fy_by_place);
    for (size_t i = 0; i < samples.n; i++) {
        const fy_code *code = fy_code_of(samples.rows[i], FY_COL_sample);
        if (code && (!index.samples.n || fy_by_place(&samples.rows[index.samples.n - 1], &samples.rows[i]))) {
            samples.rows[index.samples.n++] = samples.rows[i];
            index.codes = code->order < index.codes ? index.codes : code->order + 1;
        }
    }
    index.first = fy_alloc(arena, index.codes, sizeof(uint32_t));
    index.years = fy_alloc_unset(arena, index.samples.n + 1, sizeof(double));
    for (uint32_t number = (uint32_t)index.samples.n; number > 0; number--) {
        uint32_t *first = &index.first[fy_code_of(samples.rows[number - 1], FY_COL_sample)->order];
        index.next[number] = *first;
        *first = number;
        index.years[number] = fy_number(samples.rows[number - 1], FY_COL_year);
    }
    return index;
}

static bool may_belong(const fy_record *row, const fy_record *sample) {
    static const fy_column identity[] = {FY_COL_year, FY_COL_waterbody, FY_COL_survey};
    bool is_flat = row->file->kind->bit & FY_HAUL_KINDS;
    if (is_flat ? row->file != sample->file : row->file->agency->same != sample->file->agency->same)
        return false;
    for (size_t i = 0; i < sizeof identity / sizeof *identity; i++) {
        fy_value own = fy_value_of(row, identity[i]);
        if (!fy_are_equal(identity[i], own, fy_value_of(sample, identity[i])) &&
            (is_flat || !fy_is_blank(identity[i], own)))
            return false;
    }
    return true;
}

static bool fail_ambiguous(fy_problem *problem, const fy_record *row, const fy_record *one,
                           const fy_record *other) {
    return fy_fault_at(
        problem, FY_AT_RECORDS, FY_CONFLICT,
        "The row at %s may belong to %s or to %s. Import that file again with the year, survey and "
        "waterbody that tell them apart, as columns or with set=.",
        fy_place_in_words(problem->arena, row), fy_sample_in_words(problem->arena, one),
        fy_sample_in_words(problem->arena, other));
}

/* Its number, or 0. Two are a fault only if one of them is selected. */
static bool find_sample(fy_problem *problem, const sample_index *index, const uint32_t *selected,
                        const fy_record *row, uint32_t *found) {
    const fy_code *code = fy_code_of(row, FY_COL_sample);
    double year = fy_number(row, FY_COL_year);
    *found = 0;
    for (uint32_t at = code && code->order < index->codes ? index->first[code->order] : 0; at;
         at = index->next[at]) {
        if ((fy_given(year) && year != index->years[at]) || !may_belong(row, index->samples.rows[at - 1]))
            continue;
        if (*found && (selected[*found] || selected[at]))
            return fail_ambiguous(problem, row, index->samples.rows[*found - 1], index->samples.rows[at - 1]);
        *found = at;
    }
    return true;
}

static int by_species(const void *left, const void *right) {
    int order =
        fy_compare_values(FY_COL_species, fy_value_of(*(const fy_record *const *)left, FY_COL_species),
                          fy_value_of(*(const fy_record *const *)right, FY_COL_species));
    return order ? order : fy_by_place(left, right);
}

static void deal_rows(fy_arena *arena, fy_found_records rows, const uint32_t *owners, fy_reading *reading) {
    const fy_record **next = fy_alloc_unset(arena, rows.n, sizeof(fy_record *));
    for (size_t i = 0; i < reading->samples.n; i++) {
        fy_records *own = &reading->samples.rows[i].rows;
        own->rows = next;
        next += own->n;
        own->n = 0;
    }
    for (size_t i = 0; i < rows.n; i++) {
        if (!owners[i])
            continue;
        fy_sample_rows *sample = &reading->samples.rows[owners[i] - 1];
        rows.rows[i].sample = sample->record;
        /* A code may mean one thing here, and another in the next lake. */
        fy_translate_row(&rows.rows[i], (fy_value *)rows.rows[i].values);
        sample->rows.rows[sample->rows.n++] = &rows.rows[i];
    }
    for (size_t i = 0; i < reading->samples.n; i++)
        fy_sort_records(reading->samples.rows[i].rows, by_species);
}

bool fy_join_samples(fy_problem *problem, fy_records samples, fy_found_records rows, fy_reading *reading) {
    fy_arena *arena = problem->arena;
    sample_index index = index_samples(arena, samples);
    unsigned kinds = fy_kinds_of(reading->scope.source);
    uint32_t *selected = fy_alloc(arena, index.samples.n + 1, sizeof *selected);
    uint32_t *owners = fy_alloc(arena, rows.n, sizeof *owners);
    reading->samples.rows = fy_alloc(arena, index.samples.n, sizeof(fy_sample_rows));
    for (size_t i = 0; i < index.samples.n; i++) {
        const fy_record *sample = index.samples.rows[i];
        if ((sample->file->kind->bit & kinds) &&
            fy_passes(&reading->scope.filters, FY_SAMPLE_COLUMNS, sample)) {
            reading->samples.rows[reading->samples.n++].record = sample;
            selected[i + 1] = (uint32_t)reading->samples.n;
        }
    }
    bool takes_all_fish = reading->scope.source->bit == FY_FISH;
    fy_records *unplaced = takes_all_fish ? &reading->loose : &reading->orphans;

    for (size_t i = 0; i < rows.n; i++) {
        const fy_record *row = &rows.rows[i];
        uint32_t found = 0;
        if (!find_sample(problem, &index, selected, row, &found))
            return false;
        owners[i] = selected[found];
        if (owners[i])
            reading->samples.rows[owners[i] - 1].rows.n++;
        if (found || (row->file->kind->bit & FY_HAUL_KINDS))
            continue;
        if (takes_all_fish ? row->file->kind->bit == FY_FISH
                           : row->file->kind->bit == FY_CATCHES || fy_written(row, FY_COL_sample))
            FY_APPEND(arena, *unplaced) = row;
    }
    deal_rows(arena, rows, owners, reading);
    return true;
}
