#include "api/records/select/read.h"

#include "api/records/join/samples.h"
#include "api/records/select/blank_in_filter.h"
#include "api/records/select/empty_selection.h"
#include "api/records/select/empty_surveys.h"
#include "api/records/select/groups.h"
#include "core/base/tally.h"

/* Records outnumber the rows of the tables that they fill. */
enum { RECORDS_PER_ROW = 5 };

#define IDENTITY (FY_WITH(waterbody) | FY_WITH(survey) | FY_WITH(year) | FY_WITH(sample))

static fy_columns named_columns(const fy_readings *readings, const fy_reading *reading) {
    return fy_filtered_columns(&reading->scope.filters) |
           (reading == &readings->main ? fy_grouped_columns(&readings->query)
                                       : FY_WITH(district) | FY_WITH(sex));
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
        draws_rows || fy_takes(query, FY_TAKES_MARKS) ? FY_MERGE_NONE
        : is_key || fy_takes(query, FY_TAKES_FISH)    ? FY_MERGE_ALL
                                                      : FY_MERGE_FISH,
        FY_WITH(weight) & ~columns};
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

/* A filter that every one of the rows' values passes. If one is blank, any tow may be its own. */
static void add_filter_around(fy_arena *arena, fy_records rows, fy_column column, fy_filters *filters) {
    FY_LIST(const fy_code *) codes = {0};
    fy_range span = {INFINITY, -INFINITY};
    fy_tally seen = {arena};
    for (size_t i = 0; i < rows.n; i++) {
        fy_value value = fy_value_of(rows.rows[i], column);
        if (fy_is_blank(column, value))
            return;
        if (!fy_is_code(column))
            span = (fy_range){fmin(span.from, value.number), fmax(span.to, value.number)};
        else if ((*fy_tally_at(&seen, (double)value.code->same->order, 0, 0))++ == 0)
            FY_APPEND(arena, codes) = value.code;
    }
    fy_add_filter(arena, filters,
                  (fy_filter){column, .codes = {codes.rows, codes.n},
                              .ranges = {fy_copy(arena, &span, 1, sizeof span), !fy_is_code(column)}});
}

/* Adds the tows and sets that bear the rows' codes, selected or not. A tow's own file names it fully, so it
 * is found there by the same filters. Rows of another file may mean a tow in any file of their agency. */
static bool read_named_samples(fy_reader *reader, fy_question question, fy_found_records rows,
                               bool of_own_rows, fy_records *samples) {
    fy_arena *arena = reader->dictionary->arena;
    bool *is_named = fy_alloc(arena, reader->dictionary->codes.n, sizeof(bool)), any_apart = false;
    size_t known_codes = reader->dictionary->codes.n;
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
    add_filter_around(arena, naming, FY_COL_agency, &question.filters);
    add_filter_around(arena, naming, FY_COL_waterbody, &question.filters);
    add_filter_around(arena, naming, FY_COL_year, &question.filters);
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

static bool read_reports(fy_reader *reader, const fy_readings *readings, fy_reading *reading) {
    const fy_record_query *query = &readings->query;
    const fy_scope *scope = &reading->scope;
    fy_columns named = named_columns(readings, reading),
               summed = FY_WITH(catch_weight) | FY_WITH(catch) | FY_WITH(effort);
    fy_columns columns = named | FY_WITH(waterbody) | FY_WITH(species) | FY_WITH(year) |
                         (query->recipe->columns & FY_SAMPLE_COLUMNS);
    if (scope->source->bit == FY_LANDINGS)
        columns |= summed | FY_WITH(district) | FY_WITH(gear) | FY_WITH(form) | FY_WITH(round_factor) |
                   FY_WITH(effort_unit) | FY_WITH(weight) |
                   (fy_takes(query, FY_TAKES_AGES) ? FY_WITH(age) | FY_WITH(plus_group) : 0);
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

static bool read_scope(fy_reader *reader, const fy_readings *readings, const fy_scope *scope,
                       fy_reading *reading) {
    const fy_record_query *query = &readings->query;
    fy_arena *arena = reader->dictionary->arena;
    *reading = (fy_reading){
        *scope,
        scope == &query->main && (scope->source->bit & FY_HAUL_KINDS) && fy_takes(query, FY_TAKES_HAULS),
        .habits = fy_alloc(arena, reader->files.n, sizeof(fy_file_habits)),
        .curve = {query->a * fy_kg_per(query->units.weight) / pow(fy_mm_per(query->units.length), query->b),
                  query->b}};
    fy_found_records rows = {0};
    fy_records samples = {0};
    if (!(scope->source->bit & FY_OBSERVED_KINDS)) {
        if (!read_reports(reader, readings, reading))
            return false;
    } else {
        if (!read_rows(reader, readings, reading, &rows))
            return false;
        drop_placeholders(reading, &rows);
        if (!read_samples(reader, readings, reading, rows, &samples) ||
            !fy_join_samples(reader->problem, samples, rows, reading))
            return false;
    }
    bool any = false;
    double latest = latest_year(reading, &any);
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
    return !reading->lists_hauls ||
           (fy_knows_codes(reader, scope, rows) && fy_find_empty_surveys(reader, reading));
}

/* A fish in a tow is judged with the rest of its catch, and not here. */
static bool find_undecided(fy_reader *reader, const fy_readings *readings, fy_reading *reading) {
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

/* Landings that have ages in every year need no sampled fish. */
static bool needs_key(fy_arena *arena, const fy_readings *readings) {
    const fy_record_query *query = &readings->query;
    if (!query->key.source || query->key_was_sent)
        return query->key.source != NULL;
    fy_records reports = readings->main.loose;
    fy_tally years = {arena};
    for (size_t i = 0; i < reports.n; i++)
        if (fy_passes(&readings->main.scope.filters, FY_WITH(year), reports.rows[i]))
            *fy_tally_at(&years, fy_number(reports.rows[i], FY_COL_year), 0, 0) +=
                fy_given(fy_own_number(reports.rows[i], FY_COL_age));
    for (size_t i = 0; i < years.n; i++)
        if (years.rows[i].sum[0] == 0)
            return true;
    return false;
}

static bool read_strata(fy_reader *reader, fy_readings *readings) {
    const fy_columns columns = FY_WITH(waterbody) | FY_WITH(district) | FY_WITH(survey) | FY_WITH(year) |
                               FY_WITH(season) | FY_WITH(gear) | FY_WITH(stratum) | FY_WITH(area) |
                               FY_WITH(group);
    fy_found_records found = {0};
    fy_question question = {
        fy_live_files(reader, FY_STRATA, NULL),
        fy_only_filters(reader->dictionary->arena, &readings->main.scope.filters, FY_WITH(waterbody)),
        columns};
    if (question.filters.n)
        question.filters.rows[0].or_blank = true;
    if (fy_takes(&readings->query, FY_TAKES_STRATA) && !readings->query.sends_strata &&
        !fy_ask(reader, question, &found))
        return false;
    readings->strata = fy_list_records(reader->dictionary->arena, found);
    return true;
}

const fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_recipe *recipe,
                                   const json_t *request, bool for_resampling) {
    fy_store *store = context->store;
    fy_readings *readings = fy_alloc(problem->arena, 1, sizeof *readings);
    const fy_record_query *query = &readings->query;
    fy_reader reader = {store, &(fy_dictionary){problem->arena}, problem, .units = &query->units,
                        .most = RECORDS_PER_ROW * context->most_rows};
    readings->for_resampling = for_resampling;
    readings->revision = store->revision(store);
    bool read = fy_read_record_query(reader.dictionary, problem, recipe, request, &readings->query) &&
                store->files(store, reader.dictionary, &reader.files) &&
                read_scope(&reader, readings, &query->main, &readings->main) &&
                find_undecided(&reader, readings, &readings->main) &&
                (!needs_key(problem->arena, readings) ||
                 read_scope(&reader, readings, &query->key, &readings->key)) &&
                read_strata(&reader, readings) && fy_list_groups(problem, readings);
    readings->files = reader.files;
    readings->record_count = reader.count;
    return read ? readings : NULL;
}
