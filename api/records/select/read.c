#include "api/records/select/read.h"

#include "api/records/doubts/checks.h"
#include "api/records/select/groups.h"
#include "api/records/select/scope.h"

/* Records outnumber the rows of the tables that they fill. */
enum { RECORDS_PER_ROW = 5 };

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

static bool lacks_measure(const fy_record_query *query, const fy_record *report) {
    if (!fy_takes(query, FY_TAKES_SEASON))
        return fy_is_only_counted(report);
    double fish = fy_landed_fish(report), weight = 0;
    fy_landed_weight(report, &weight);
    return fy_takes(query, FY_TAKES_NUMBERS) ? weight > 0 && !(fish > 0) : fish > 0 && !(weight > 0);
}

/* Landings that are given only in fish become weights by the fish sampled from them, if there are any. */
static bool read_key(fy_reader *reader, fy_readings *readings) {
    const fy_record_query *query = &readings->query;
    bool is_optional = fy_takes(query, FY_TAKES_ANY_AGES) && !query->key_was_sent;
    if (!query->key_only_weighs && !is_optional)
        return !needs_key(reader->dictionary->arena, readings) ||
               fy_read_scope(reader, readings, &query->key, &readings->key);
    bool is_needed = is_optional;
    for (size_t i = 0; i < readings->main.loose.n; i++)
        is_needed |= lacks_measure(query, readings->main.loose.rows[i]);
    if (!is_needed)
        return true;
    fy_problem *problem = reader->problem, quiet = {problem->arena};
    reader->problem = &quiet;
    if (!fy_read_scope(reader, readings, &query->key, &readings->key))
        readings->key = (fy_reading){0};
    reader->problem = problem;
    if (is_optional && quiet.listed && quiet.faults[0].code == FY_TOO_LARGE)
        return fy_report_fault(problem, quiet.faults[0]);
    return !reader->store->problem->status &&
           (is_optional || fy_read_reports(reader, readings, true, &readings->main));
}

static void summarise(const fy_reading *reading, fy_columns judged, fy_record_summary *rows,
                      fy_record_summary *hauls) {
    const fy_filters *filters = &reading->scope.filters;
    for (size_t i = 0; i < reading->loose.n; i++)
        if (fy_passes(filters, judged & ~FY_AGE_COLUMNS, reading->loose.rows[i]))
            fy_summarise(rows, reading->loose.rows[i]);
    for (const fy_sample_rows *sample = reading->samples.rows;
         sample && sample < reading->samples.rows + reading->samples.n; sample++) {
        if (!fy_passes(filters, judged & FY_WITH(year), sample->record))
            continue;
        if (reading->lists_hauls)
            fy_summarise(hauls, sample->record);
        for (size_t i = 0; i < sample->rows.n; i++)
            if (fy_passes(filters, FY_WITH(species), sample->rows.rows[i]))
                fy_summarise(rows, sample->rows.rows[i]);
    }
}

static bool inspect(fy_reader *reader, fy_readings *readings, const fy_reading *reading) {
    fy_arena *arena = reader->dictionary->arena;
    const fy_scope *scope = &reading->scope;
    const fy_filter *years = fy_filter_on(&scope->filters, FY_COL_year);
    fy_record_summary rows = {{arena}}, hauls = {{arena}}, all_rows = {{arena}}, all_hauls = {{arena}};
    summarise(reading, FY_ALL_COLUMNS, &rows, &hauls);
    bool was_latest = years && years->was_latest;
    if (was_latest)
        summarise(reading, ~FY_WITH(year), &all_rows, &all_hauls);
    fy_inspection inspection = {reader,
                                scope->source,
                                fy_kinds_of(scope->source),
                                &scope->filters,
                                fy_grouped_columns(&readings->query) | readings->query.compared,
                                fy_summary_rows(&rows),
                                fy_summary_rows(&hauls),
                                fy_summary_rows(reading->lists_hauls ? was_latest ? &all_hauls : &hauls
                                                : was_latest         ? &all_rows
                                                                     : &rows),
                                &readings->doubts,
                                !reading->samples.n};
    return reading == &readings->main ? fy_inspect(&inspection) : fy_find_overlaps(&inspection, NULL);
}

double fy_latest_year_of_hauls(fy_reader reader, const fy_record_kind *kind, fy_filters filters) {
    double latest = FY_NONE;
    for (const fy_record_kind *source = fy_record_kinds; source->name; source++) {
        if (!(source->bit & FY_HAUL_KINDS) || (source != kind && kind->bit != FY_CATCHES))
            continue;
        fy_arena *arena = reader.dictionary->arena;
        fy_readings readings = {{&(fy_recipe){.takes = FY_TAKES_HAULS},
                                 .main = {source, fy_only_filters(arena, &filters, FY_ALL_COLUMNS), ""}}};
        reader.problem = &(fy_problem){arena};
        bool has_kind = source == kind,
             is_read = fy_read_scope(&reader, &readings, &readings.query.main, &readings.main);
        for (size_t i = 0; is_read && i < readings.main.samples.n; i++)
            for (size_t j = 0; j < readings.main.samples.rows[i].rows.n; j++)
                has_kind |= readings.main.samples.rows[i].rows.rows[j]->file->kind == kind;
        if (is_read && has_kind)
            latest = fmax(latest, fy_filter_on(&readings.main.scope.filters, FY_COL_year)->ranges.rows[0].to);
    }
    return latest;
}

fy_reader fy_reader_for(const fy_context *context, fy_problem *problem, fy_dictionary *dictionary) {
    return (fy_reader){context->store, dictionary, problem, .most = RECORDS_PER_ROW * context->most_rows};
}

const fy_readings *fy_read_with(fy_reader *reader, const fy_recipe *recipe, const json_t *request,
                                bool for_resampling) {
    fy_store *store = reader->store;
    fy_problem *problem = reader->problem;
    fy_readings *readings = fy_alloc(problem->arena, 1, sizeof *readings);
    const fy_record_query *query = &readings->query;
    reader->units = &query->units;
    readings->for_resampling = for_resampling;
    readings->revision = store->revision(store);
    bool read = fy_read_record_query(reader->dictionary, problem, recipe, request, &readings->query) &&
                store->files(store, reader->dictionary, &reader->files) &&
                fy_read_scope(reader, readings, &query->main, &readings->main) &&
                fy_read_undecided(reader, readings, &readings->main) && read_key(reader, readings) &&
                read_strata(reader, readings) && inspect(reader, readings, &readings->main) &&
                (!readings->key.scope.source || inspect(reader, readings, &readings->key)) &&
                fy_list_groups(problem, readings);
    readings->files = reader->files;
    readings->record_count = reader->count;
    return read ? readings : NULL;
}

const fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_recipe *recipe,
                                   const json_t *request, bool for_resampling) {
    fy_reader reader = fy_reader_for(context, problem, &(fy_dictionary){problem->arena});
    return fy_read_with(&reader, recipe, request, for_resampling);
}
