#include "api/records/select/scope.h"

#include "api/records/join/samples.h"
#include "api/records/select/blank_in_filter.h"
#include "api/records/select/empty_selection.h"
#include "api/records/select/empty_surveys.h"
#include "api/records/select/species_range.h"

#define IDENTITY (FY_WITH(waterbody) | FY_WITH(survey) | FY_WITH(year) | FY_WITH(sample))

static fy_columns named_columns(const fy_readings *readings, const fy_reading *reading) {
    return fy_filtered_columns(&reading->scope.filters) |
           (reading == &readings->main
                ? fy_grouped_columns(&readings->query) | readings->query.compared | readings->query.paired
                : FY_WITH(sex) | FY_FLEET_COLUMNS);
}

/* What a catch leaves blank may be given by its tow, so only the species is judged strictly here. */
static bool read_rows(fy_reader *reader, const fy_readings *readings, const fy_reading *reading,
                      fy_found_records *rows) {
    const fy_record_query *query = &readings->query;
    const fy_scope *scope = &reading->scope;
    fy_columns columns = named_columns(readings, reading) | query->recipe->columns;
    bool is_key = reading == &readings->key, has_loose_fish = scope->source->bit == FY_FISH;
    if (is_key || fy_takes(query, FY_TAKES_AGES) || (columns & FY_AGE_COLUMNS))
        columns |= FY_AGE_COLUMNS | FY_WITH(plus_group) | FY_WITH(length);
    if (fy_given(query->a))
        columns |= FY_WITH(length);
    if (columns & FY_WITH(length))
        columns |= FY_WITH(length_kind);
    bool draws_rows = has_loose_fish && readings->for_resampling;
    columns = has_loose_fish ? columns | FY_WITH(gear) | (draws_rows ? FY_AGE_COLUMNS : 0)
                             : columns & ~FY_SAMPLE_COLUMNS;
    fy_question question = {
        fy_live_files(reader, fy_kinds_of(scope->source), &scope->filters),
        fy_only_filters(reader->dictionary->arena, &scope->filters, IDENTITY | FY_WITH(species)),
        columns | IDENTITY | FY_CATCH_COLUMNS | FY_WITH(stage),
        draws_rows || fy_takes(query, FY_TAKES_MARKS | FY_TAKES_LINES) ? FY_MERGE_NONE
        : is_key || fy_takes(query, FY_TAKES_FISH)                     ? FY_MERGE_ALL
                                                                       : FY_MERGE_FISH,
        FY_WITH(weight) & ~columns,
        .will_join = true};
    for (size_t i = 0; i < question.filters.n; i++)
        question.filters.rows[i].or_blank |= question.filters.rows[i].column != FY_COL_species;
    return fy_ask(reader, question, rows);
}

static void drop_placeholders(fy_reading *reading, fy_found_records *rows) {
    size_t kept = 0;
    for (size_t i = 0; i < rows->n; i++)
        fy_note_habits(&reading->habits[rows->rows[i].file->index], &rows->rows[i]);
    for (size_t i = 0; i < rows->n; i++)
        if (!fy_is_placeholder(&reading->habits[rows->rows[i].file->index], &rows->rows[i]))
            rows->rows[kept++] = rows->rows[i];
    rows->n = kept;
}

/* Adds the tows and sets that bear the rows' codes, selected or not. A tow's own file names it fully, so it
 * is found there by the same filters. Rows of another file may mean a tow in any file of their agency. */
static bool read_named_samples(fy_reader *reader, fy_question question, fy_found_records rows,
                               bool of_own_rows, fy_records *samples) {
    fy_arena *arena = reader->dictionary->arena;
    bool *is_named = fy_alloc(arena, reader->dictionary->general.codes.n, sizeof(bool)), any_apart = false;
    size_t known_codes = reader->dictionary->general.codes.n;
    fy_records naming = {0};
    for (const fy_record *row = rows.rows; row && row < rows.rows + rows.n; row++) {
        const fy_code *code = fy_code_of(row, FY_COL_sample);
        bool is_apart = !(row->file->kind->bit & FY_HAUL_KINDS);
        if (!code || (!is_apart && !of_own_rows))
            continue;
        any_apart |= is_apart;
        is_named[code->order] = true;
        FY_APPEND(arena, naming) = row;
    }
    if (!naming.n)
        return true;
    question.filters = fy_only_filters(arena, &question.filters, any_apart ? 0 : IDENTITY);
    fy_add_filter_around(arena, naming, FY_COL_agency, &question.filters);
    fy_add_filter_around(arena, naming, FY_COL_waterbody, &question.filters);
    fy_add_filter_around(arena, naming, FY_COL_year, &question.filters);
    question.files = fy_live_files(reader, FY_HAUL_KINDS, &question.filters);
    fy_found_records found;
    if (!fy_ask(reader, question, &found))
        return false;
    for (size_t i = 0; i < found.n; i++) {
        const fy_code *code = fy_code_of(&found.rows[i], FY_COL_sample);
        if (code && code->order < known_codes && is_named[code->order])
            FY_APPEND(arena, *samples) = &found.rows[i];
    }
    return true;
}

static bool holds_rates(fy_found_records rows) {
    for (size_t i = 0; i < rows.n; i++)
        if (fy_given(fy_own_number(&rows.rows[i], FY_COL_cpue)))
            return true;
    return false;
}

static bool read_samples(fy_reader *reader, const fy_readings *readings, const fy_reading *reading,
                         fy_found_records rows, fy_records *samples) {
    const fy_record_query *query = &readings->query;
    fy_arena *arena = reader->dictionary->arena;
    const fy_scope *scope = &reading->scope;
    fy_columns columns = named_columns(readings, reading) | query->recipe->columns | IDENTITY |
                         FY_WITH(gear) | FY_WITH(stratum) | FY_WITH(valid) | FY_WITH(area_swept);
    if (fy_takes(query, FY_TAKES_EFFORT) || holds_rates(rows))
        columns |= FY_EFFORT_COLUMNS;
    if (fy_takes(query, FY_TAKES_STRATA))
        columns |= FY_WITH(district);
    fy_question question = {fy_live_files(reader, scope->source->bit, &scope->filters),
                            fy_only_filters(arena, &scope->filters, FY_SAMPLE_COLUMNS),
                            columns & FY_SAMPLE_COLUMNS, .of_samples = true};
    fy_found_records listed = {0};
    if (reading->lists_hauls && !fy_ask(reader, question, &listed))
        return false;
    *samples = fy_list_records(arena, listed);
    return read_named_samples(reader, question, rows, !reading->lists_hauls, samples);
}

#define BIT_IF_AT_AGE(name, kinds, ...) | ((kinds)&FY_AT_AGE ? FY_WITH(name) : 0)
#define AT_AGE_COLUMNS ((0 FY_EACH_FIELD(BIT_IF_AT_AGE)) & ~FY_SAMPLE_COLUMNS)

bool fy_read_reports(fy_reader *reader, const fy_readings *readings, bool by_fleet, fy_reading *reading) {
    const fy_record_query *query = &readings->query;
    const fy_scope *scope = &reading->scope;
    fy_columns named = named_columns(readings, reading),
               summed = FY_WITH(catch_weight) | FY_WITH(catch) | FY_WITH(effort);
    fy_columns columns =
        named | FY_WITH(waterbody) | FY_WITH(species) | FY_WITH(year) |
        (query->recipe->columns & (fy_takes(query, FY_TAKES_SEASON) ? FY_ALL_COLUMNS : FY_SAMPLE_COLUMNS));
    if (scope->source->bit == FY_LANDINGS)
        columns |= summed | FY_WITH(district) | FY_WITH(gear) | FY_WITH(form) | FY_WITH(round_factor) |
                   FY_WITH(effort_unit) | FY_WITH(weight) | (by_fleet ? FY_FLEET_COLUMNS : 0) |
                   (fy_takes(query, FY_TAKES_AGES) ? FY_WITH(age) | FY_WITH(plus_group) : 0);
    else if (scope->source->bit == FY_AT_AGE)
        columns |= AT_AGE_COLUMNS;
    else
        columns |= FY_WITH(stocked) | FY_AGE_COLUMNS;
    fy_found_records found;
    if (!fy_ask(reader,
                (fy_question){fy_live_files(reader, scope->source->bit, &scope->filters), scope->filters,
                              columns, fy_takes(query, FY_TAKES_SUMS) ? FY_MERGE_ALL : FY_MERGE_NONE,
                              summed & ~named},
                &found))
        return false;
    reading->loose = fy_list_records(reader->dictionary->arena, found);
    return true;
}

/* The last year in which something is selected. Only a list of tows can say that nothing was caught. */
static double latest_year(const fy_reading *reading, bool *any) {
    const fy_filters *filters = &reading->scope.filters;
    double latest = FY_NONE;
    *any = false;
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample_rows *sample = &reading->samples.rows[i];
        bool counts = reading->lists_hauls;
        for (size_t j = 0; !counts && j < sample->rows.n; j++)
            counts = fy_judge(filters, FY_ALL_COLUMNS, sample->rows.rows[j]) != FY_FAILS;
        counts = counts && fy_passes(filters, FY_WITH(year), sample->record);
        *any |= counts;
        if (counts && (fy_number(sample->record, FY_COL_valid) != 0 || fy_filter_on(filters, FY_COL_valid)))
            latest = fmax(latest, fy_number(sample->record, FY_COL_year));
    }
    for (size_t i = 0; i < reading->loose.n; i++) {
        const fy_record *row = reading->loose.rows[i];
        if (fy_passes(filters, ~FY_AGE_COLUMNS, row) && fy_judge(filters, FY_AGE_COLUMNS, row) != FY_FAILS) {
            latest = fmax(latest, fy_number(row, FY_COL_year));
            *any = true;
        }
    }
    return latest;
}

static bool read_joined(fy_reader *reader, const fy_readings *readings, fy_reading *reading,
                        fy_found_records *rows) {
    fy_records samples = {0};
    reading->habits = fy_alloc(reader->dictionary->arena, reader->files.n, sizeof(fy_file_habits));
    if (!read_rows(reader, readings, reading, rows))
        return false;
    drop_placeholders(reading, rows);
    return read_samples(reader, readings, reading, *rows, &samples) &&
           fy_join_samples(reader->problem, samples, *rows, reading);
}

/* A fault in another year's files is not this request's, and leaves the range unknown. */
static bool find_species_range(fy_reader *reader, const fy_readings *readings, fy_reading *reading) {
    fy_arena *arena = reader->dictionary->arena;
    if (!fy_needs_species_range(arena, &readings->query, reading))
        return true;
    fy_reading ever = {{reading->scope.source, fy_only_filters(arena, &reading->scope.filters,
                                                               FY_WITH(species) | FY_WITH(waterbody))}};
    fy_reader quiet = *reader;
    quiet.problem = &(fy_problem){arena};
    if (!read_joined(&quiet, readings, &ever, &(fy_found_records){0}))
        return !reader->store->problem->status;
    return fy_limit_to_species_range(reader, &readings->query, &ever, reading);
}

bool fy_read_scope(fy_reader *reader, const fy_readings *readings, const fy_scope *scope,
                   fy_reading *reading) {
    const fy_record_query *query = &readings->query;
    fy_arena *arena = reader->dictionary->arena;
    *reading = (fy_reading){
        *scope,
        scope == &query->main && (scope->source->bit & FY_HAUL_KINDS) && fy_takes(query, FY_TAKES_HAULS),
        .curve = {query->a * fy_kg_per(query->units.weight) / pow(fy_mm_per(query->units.length), query->b),
                  query->b}};
    fy_found_records rows = {0};
    if (scope->source->bit & FY_OBSERVED_KINDS
            ? !read_joined(reader, readings, reading, &rows)
            : !fy_read_reports(reader, readings, fy_takes(query, FY_TAKES_AGES), reading))
        return false;
    if (reading->lists_hauls && reading->samples.n &&
        (!fy_knows_codes(reader, scope, rows) || !find_species_range(reader, readings, reading)))
        return false;
    bool any = false;
    double latest = latest_year(reading, &any);
    if (!any && fy_takes(query, FY_TAKES_SEASON))
        return true;
    if (!any)
        return fy_finds_records(reader, scope) &&
               fy_fault_at(reader->problem, scope->pointer, FY_NOT_ESTIMABLE,
                           "No record of %s passes all of these filters together.%s", scope->source->name,
                           reading->orphans.n ? " Some catches or fish name a tow or set that is not stored."
                                              : "");
    fy_filter *years = fy_filter_on(&reading->scope.filters, FY_COL_year);
    if (years && years->last && !fy_given(latest))
        return fy_fault_at(reader->problem, years->pointer, FY_NOT_ESTIMABLE,
                           "None of the selected records has a year.");
    if (years && years->last)
        fy_settle_years(arena, years, latest);
    return !reading->lists_hauls || fy_find_empty_surveys(reader, reading);
}

/* A fish in a tow is judged with the rest of its catch, and not here. */
bool fy_read_undecided(fy_reader *reader, const fy_readings *readings, fy_reading *reading) {
    fy_arena *arena = reader->dictionary->arena;
    const fy_scope *scope = &reading->scope;
    bool of_fish = scope->source->bit & FY_OBSERVED_KINDS,
         *has_selected = fy_alloc(arena, reader->files.n, sizeof(bool));
    for (size_t i = 0; i < reading->samples.n; i++)
        has_selected[reading->samples.rows[i].record->file->index] = true;
    for (size_t i = 0; i < reading->loose.n; i++)
        has_selected[reading->loose.rows[i]->file->index] |=
            fy_passes(&scope->filters, FY_SUBJECT_COLUMNS, reading->loose.rows[i]);
    for (size_t i = 0; of_fish && i < reading->loose.n; i++)
        if (fy_is_left_out_for_blank(&scope->filters, ~FY_AGE_COLUMNS, has_selected, reading->loose.rows[i]))
            FY_APPEND(arena, reading->undecided) = reading->loose.rows[i];
    fy_columns columns = of_fish ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS;
    fy_question question = {fy_live_files(reader,
                                          scope->source->bit == FY_FISH ? FY_HAUL_KINDS : scope->source->bit,
                                          &scope->filters),
                            fy_only_filters(arena, &scope->filters, columns),
                            named_columns(readings, reading) & columns, .of_samples = of_fish};
    return fy_find_undecided(reader, question, has_selected, &reading->undecided);
}
