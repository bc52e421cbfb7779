#include "api/records/reading.h"

#include "api/json/writer.h"
#include "api/records/join.h"
#include "api/records/nothing.h"
#include "api/records/undecided.h"
#include "core/base/tally.h"

/* Records outnumber the rows of the tables that they fill. */
enum { RECORDS_PER_ROW = 5, MOST_SURVEYS_CHECKED = 500 };

#define IDENTITY (FY_WITH(waterbody) | FY_WITH(survey) | FY_WITH(year) | FY_WITH(sample))
#define AMOUNTS (FY_WITH(count) | FY_WITH(catch_weight) | FY_WITH(density) | FY_WITH(biomass_density))

typedef struct {
    fy_store *store;
    fy_problem *problem;
    fy_readings *readings;
    size_t most;
} reader;

static bool ask(const reader *at, fy_question question, fy_records *records) {
    question.columns = fy_with_origins(question.columns);
    question.most = at->most + 1;
    return at->store->read(at->store, &question, records) &&
           (records->n <= at->most ||
            fy_fault_at(at->problem, FY_AT_RECORDS, FY_TOO_LARGE,
                        "This selects more than %zu unlike records. Add a filter, such as species or year.",
                        at->most));
}

static fy_columns grouped_columns(const fy_wanted *wanted) {
    fy_columns columns = 0;
    for (size_t i = 0; i < wanted->groupings; i++)
        columns |= FY_BIT(wanted->group_by[i]);
    return columns;
}

fy_columns fy_narrowing_columns(const fy_wanted *wanted) {
    return (fy_filtered_columns(&wanted->main.filters) | grouped_columns(wanted)) &
           ~(FY_SAMPLE_COLUMNS | FY_WITH(species) | FY_WITH(stage));
}

static fy_columns named_columns(const fy_readings *readings, const fy_reading *reading) {
    const fy_wanted *wanted = &readings->wanted;
    fy_columns own = fy_filtered_columns(&reading->scope.filters);
    return reading == &readings->main ? own | grouped_columns(wanted)
                                      : own | FY_WITH(district) | FY_WITH(sex);
}

static bool read_rows(const reader *at, fy_reading *reading, fy_records *rows) {
    const fy_wanted *wanted = &at->readings->wanted;
    fy_arena *arena = at->problem->arena;
    const fy_scope *scope = &reading->scope;
    fy_columns columns = named_columns(at->readings, reading) | wanted->recipe->columns;
    bool is_key = reading == &at->readings->key, has_loose_fish = scope->source->bit == FY_FISH;
    if (is_key || fy_takes(wanted, FY_TAKES_AGES) || (columns & FY_AGE_COLUMNS))
        columns |= FY_AGE_COLUMNS | FY_WITH(length);
    if (columns & FY_WITH(length))
        columns |= FY_WITH(length_kind);
    bool draws_rows = has_loose_fish && at->readings->for_resampling;
    columns = has_loose_fish ? columns | FY_WITH(gear) | (draws_rows ? FY_AGE_COLUMNS : 0)
                             : columns & ~FY_SAMPLE_COLUMNS;
    fy_question question = {
        scope->source->view,
        fy_files_of(arena, at->readings->files, fy_kinds_of(scope->source), &scope->filters),
        fy_only_filters(arena, &scope->filters, IDENTITY | FY_WITH(species)),
        columns | IDENTITY | AMOUNTS | FY_WITH(species) | FY_WITH(stage) | FY_WITH(weight) |
            FY_WITH(individual),
        draws_rows || fy_takes(wanted, FY_TAKES_MARKS) ? FY_MERGE_NONE
        : is_key || fy_takes(wanted, FY_TAKES_FISH)    ? FY_MERGE_ALL
                                                       : FY_MERGE_FISH,
        FY_WITH(weight) & ~columns};
    for (size_t i = 0; i < question.filters.n; i++)
        question.filters.rows[i].or_blank |= question.filters.rows[i].column != FY_COL_species;
    if (!ask(at, question, rows))
        return false;
    for (size_t i = 0; question.summed && i < rows->n; i++)
        rows->rows[i]->values[rows->rows[i]->places[FY_COL_weight] - 1].number /= rows->rows[i]->alike;
    return true;
}

static bool has_amount(const fy_record *row) {
    return fy_given(fy_number(row, FY_COL_count)) || fy_given(fy_number(row, FY_COL_catch_weight)) ||
           fy_given(fy_number(row, FY_COL_density)) || fy_given(fy_number(row, FY_COL_biomass_density));
}

/* A row with no species only holds the place of an empty tow, unless its file names no species at all. */
static void drop_placeholders(const reader *at, fy_reading *reading, fy_records *rows) {
    size_t files = at->readings->files.n, kept = 0;
    bool *names_species = fy_alloc(at->problem->arena, files, sizeof(bool));
    bool *has_amounts = fy_alloc(at->problem->arena, files, sizeof(bool));
    bool *has_unnamed_amounts = fy_alloc(at->problem->arena, files, sizeof(bool));
    reading->counts_fish = fy_alloc(at->problem->arena, files, sizeof(bool));
    for (size_t i = 0; i < rows->n; i++) {
        const fy_record *row = rows->rows[i];
        size_t file = row->file->index;
        bool is_named = fy_written(row, FY_COL_species);
        names_species[file] |= is_named;
        has_amounts[file] |= is_named && has_amount(row);
        has_unnamed_amounts[file] |= !is_named && has_amount(row);
        reading->counts_fish[file] |= fy_number(row, FY_COL_individual) == 1;
    }
    for (size_t file = 0; file < files; file++)
        reading->counts_fish[file] &= !has_amounts[file];
    for (size_t i = 0; i < rows->n; i++) {
        fy_record *row = rows->rows[i];
        if (fy_written(row, FY_COL_species) || fy_number(row, FY_COL_individual) == 1 ||
            (!names_species[row->file->index] && has_unnamed_amounts[row->file->index]))
            rows->rows[kept++] = row;
    }
    rows->n = kept;
}

/* The tows and sets that bear the rows' codes, in whichever files those may be. */
static bool read_named_samples(const reader *at, fy_question question, fy_records rows, bool flat_too,
                               fy_records *samples) {
    fy_arena *arena = at->problem->arena;
    fy_filter named = {FY_COL_sample, .codes.rows = fy_alloc_unset(arena, rows.n, sizeof(fy_code *))};
    fy_tally seen = {arena};
    bool any_split = false, *holds_rows = fy_alloc(arena, at->readings->files.n, sizeof(bool));
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *code = fy_code_of(rows.rows[i], FY_COL_sample);
        bool is_flat = rows.rows[i]->file->kind->bit & FY_HAUL_KINDS;
        if (!code || (is_flat && !flat_too))
            continue;
        any_split |= !is_flat;
        holds_rows[rows.rows[i]->file->index] = true;
        if ((*fy_tally_at(&seen, (double)code->order, 0, 0))++ == 0)
            named.codes.rows[named.codes.n++] = code;
    }
    question.files = fy_files_of(arena, at->readings->files, FY_HAUL_KINDS, &question.filters);
    size_t kept = 0;
    for (size_t i = 0; i < question.files.n; i++)
        if (any_split || holds_rows[question.files.rows[i]->index])
            question.files.rows[kept++] = question.files.rows[i];
    question.files.n = kept;
    question.filters = fy_only_filters(arena, &question.filters, any_split ? 0 : IDENTITY);
    fy_add_filter(arena, &question.filters, named);
    return ask(at, question, samples);
}

static bool read_samples(const reader *at, const fy_reading *reading, fy_records rows, fy_records *samples) {
    const fy_wanted *wanted = &at->readings->wanted;
    fy_arena *arena = at->problem->arena;
    const fy_scope *scope = &reading->scope;
    fy_columns columns = named_columns(at->readings, reading) | wanted->recipe->columns | IDENTITY |
                         FY_WITH(gear) | FY_WITH(stratum) | FY_WITH(valid) | FY_WITH(area_swept);
    if (fy_takes(wanted, FY_TAKES_EFFORT))
        columns |= FY_WITH(duration) | FY_WITH(net_length) | FY_WITH(nights);
    if (fy_takes(wanted, FY_TAKES_STRATA))
        columns |= FY_WITH(district);
    fy_question question = {
        "samples", fy_files_of(arena, at->readings->files, scope->source->bit, &scope->filters),
        fy_only_filters(arena, &scope->filters, FY_SAMPLE_COLUMNS), columns & FY_SAMPLE_COLUMNS};
    fy_records listed = {0}, named = {0};
    if ((reading->lists_hauls && !ask(at, question, &listed)) ||
        !read_named_samples(at, question, rows, !reading->lists_hauls, &named))
        return false;
    *samples =
        (fy_records){fy_alloc_unset(arena, listed.n + named.n, sizeof(fy_record *)), listed.n + named.n};
    for (size_t i = 0; i < samples->n; i++)
        samples->rows[i] = i < listed.n ? listed.rows[i] : named.rows[i - listed.n];
    return true;
}

static bool read_reports(const reader *at, fy_reading *reading) {
    const fy_wanted *wanted = &at->readings->wanted;
    const fy_scope *scope = &reading->scope;
    fy_columns named = named_columns(at->readings, reading),
               summed = FY_WITH(catch_weight) | FY_WITH(catch) | FY_WITH(effort);
    fy_columns columns = named | FY_WITH(waterbody) | FY_WITH(species) | FY_WITH(year) |
                         (wanted->recipe->columns & FY_SAMPLE_COLUMNS);
    if (scope->source->bit == FY_LANDINGS)
        columns |= summed | FY_WITH(district) | FY_WITH(gear) | FY_WITH(form) | FY_WITH(round_factor) |
                   FY_WITH(effort_unit);
    else
        columns |= FY_WITH(stocked) | FY_AGE_COLUMNS;
    return ask(at,
               (fy_question){
                   scope->source->view,
                   fy_files_of(at->problem->arena, at->readings->files, scope->source->bit, &scope->filters),
                   scope->filters, columns, fy_takes(wanted, FY_TAKES_SUMS) ? FY_MERGE_ALL : FY_MERGE_NONE,
                   summed & ~named},
               &reading->loose);
}

/* The last year in which something is selected. Only a list of tows can say that nothing was caught. */
static double latest_year(const fy_reading *reading, bool *any) {
    const fy_filters *filters = &reading->scope.filters;
    double latest = FY_NONE;
    *any = false;
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample *sample = &reading->samples.rows[i];
        bool counts = reading->lists_hauls;
        for (size_t j = 0; !counts && j < sample->rows.n; j++)
            counts = fy_judge(filters, FY_ALL_COLUMNS, sample->rows.rows[j]) != FY_FAILS;
        counts = counts && fy_passes(filters, FY_WITH(year), sample->record);
        *any |= counts;
        if (counts && fy_number(sample->record, FY_COL_valid) != 0)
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

static bool is_any_catch_stored(const reader *at, const fy_record *sample, unsigned kinds, fy_columns columns,
                                bool *stored) {
    fy_arena *arena = at->problem->arena;
    fy_filters same = {0};
    for (fy_column column = 0; column <= FY_COL_year; column++) {
        fy_value value = fy_value_of(sample, column);
        if (!(columns & FY_BIT(column)) || fy_is_blank(column, value))
            continue;
        fy_filter filter = {column, .or_blank = true};
        if (column == FY_COL_year)
            filter.ranges.rows = fy_copy(arena, &(fy_range){value.number, value.number}, filter.ranges.n = 1,
                                         sizeof(fy_range));
        else
            filter.codes.rows = fy_copy(arena, &value.code, filter.codes.n = 1, sizeof(fy_code *));
        fy_add_filter(arena, &same, filter);
    }
    fy_files files = kinds ? fy_files_of(arena, at->readings->files, kinds, &same)
                           : (fy_files){(const fy_file *[]){sample->file}, 1};
    fy_add_filter(arena, &same, (fy_filter){FY_COL_species});
    fy_records found;
    if (!at->store->read(at->store, &(fy_question){"observations", files, same, .most = 1}, &found))
        return false;
    *stored = found.n > 0;
    return true;
}

static double order_of(const fy_record *record, fy_column column) {
    const fy_code *code = fy_code_of(record, column);
    return code ? (double)code->order : FY_NONE;
}

/* A survey whose catches were never imported, or are another agency's own, must not pass for an empty one. */
static bool check_empty_surveys(const reader *at, fy_reading *reading) {
    enum { ROWS, CHECKED, IN_YEAR, IN_ANY };
    const fy_columns survey = FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(survey);
    fy_tally surveys = {at->problem->arena};
    size_t checked = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < reading->samples.n; i++) {
            fy_sample *sample = &reading->samples.rows[i];
            const fy_record *record = sample->record;
            if ((pass == 0) == (sample->rows.n == 0))
                continue;
            double *state = fy_tally_at(&surveys, record->file->id * 1e4 + fy_number(record, FY_COL_year),
                                        order_of(record, FY_COL_waterbody), order_of(record, FY_COL_survey));
            state[ROWS] += (double)sample->rows.n;
            if (state[ROWS] > 0)
                continue;
            if (state[CHECKED]++ == 0) {
                bool flat = checked++ >= MOST_SURVEYS_CHECKED, in_year = true, in_any = true;
                if ((!flat && !is_any_catch_stored(at, record, 0, 0, &flat)) ||
                    (!flat && !is_any_catch_stored(at, record, FY_CATCHES | FY_FISH, survey | FY_WITH(year),
                                                   &in_year)) ||
                    (!in_year && !is_any_catch_stored(at, record, FY_CATCHES | FY_FISH, survey, &in_any)))
                    return false;
                state[IN_YEAR] = in_year;
                state[IN_ANY] = in_any;
            }
            sample->year_lacks_catches = state[IN_YEAR] == 0;
            sample->lacks_catches = state[IN_ANY] == 0;
        }
    }
    return true;
}

static bool finds(const reader *at, const fy_reading *reading, fy_columns columns) {
    return fy_finds_records(at->store, at->problem, at->readings->files, &reading->scope, columns,
                            &at->readings->wanted.units);
}

/* A species that no tow caught is a zero, but one that the store has never heard of is a slip. */
static bool knows_codes(const reader *at, const fy_reading *reading, fy_records rows) {
    static const fy_column checked[] = {FY_COL_species, FY_COL_stage, FY_COL_sex, FY_COL_mesh,
                                        FY_COL_length_kind};
    for (size_t i = 0; i < sizeof checked / sizeof *checked; i++) {
        const fy_filter *filter = fy_filter_on(&reading->scope.filters, checked[i]);
        for (size_t j = 0; filter && !filter->or_blank && j < filter->codes.n; j++) {
            size_t row = 0;
            while (row < rows.n && fy_code_of(rows.rows[row], checked[i]) != filter->codes.rows[j]->same)
                row++;
            fy_filter one = *filter;
            one.codes.rows += j;
            one.codes.n = 1;
            one.ranges.n = 0;
            one.sent = json_is_array(filter->sent) && !filter->ranges.n ? json_array_get(filter->sent, j)
                                                                        : filter->sent;
            fy_reading alone = {{reading->scope.source, {&one, 1}, reading->scope.pointer}};
            if (row == rows.n && !finds(at, &alone, FY_ALL_COLUMNS))
                return false;
        }
    }
    return true;
}

/* A fish in a tow is judged with the rest of its catch, and not here. */
static bool find_undecided(const reader *at, fy_reading *reading) {
    fy_arena *arena = at->problem->arena;
    const fy_scope *scope = &reading->scope;
    bool of_fish = fy_kinds_of(scope->source) & FY_FISH,
         *has_selected = fy_alloc(arena, at->readings->files.n, sizeof(bool));
    for (size_t i = 0; i < reading->samples.n; i++)
        has_selected[reading->samples.rows[i].record->file->index] = true;
    for (size_t i = 0; i < reading->loose.n; i++)
        has_selected[reading->loose.rows[i]->file->index] |=
            fy_passes(&scope->filters, FY_SUBJECT_COLUMNS, reading->loose.rows[i]);
    if (of_fish)
        fy_add_undecided(arena, reading->loose, &scope->filters, ~FY_AGE_COLUMNS, has_selected,
                         &reading->undecided);
    fy_columns columns = of_fish ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS;
    fy_question question = {of_fish ? "samples" : scope->source->view,
                            fy_files_of(arena, at->readings->files,
                                        scope->source->bit == FY_FISH ? FY_HAUL_KINDS : scope->source->bit,
                                        &scope->filters),
                            fy_only_filters(arena, &scope->filters, columns),
                            named_columns(at->readings, reading) & columns, .most = at->most};
    return fy_find_undecided(at->store, question, has_selected, &reading->undecided);
}

static bool read_scope(const reader *at, const fy_scope *scope, fy_reading *reading) {
    const fy_wanted *wanted = &at->readings->wanted;
    reading->scope = *scope;
    reading->lists_hauls =
        scope == &wanted->main && (scope->source->bit & FY_HAUL_KINDS) && fy_takes(wanted, FY_TAKES_HAULS);
    fy_records rows = {0}, samples = {0};
    if (!(fy_kinds_of(scope->source) & FY_FISH)) {
        if (!read_reports(at, reading))
            return false;
    } else {
        if (!read_rows(at, reading, &rows))
            return false;
        drop_placeholders(at, reading, &rows);
        if (!read_samples(at, reading, rows, &samples) || !fy_join(at->problem, samples, rows, reading))
            return false;
    }
    bool any = false;
    double latest = latest_year(reading, &any);
    if (!any)
        return finds(at, reading, FY_ALL_COLUMNS) &&
               fy_fault_at(at->problem, scope->pointer, FY_NOT_ESTIMABLE,
                           "No record of %s passes all of these filters together.%s", scope->source->name,
                           reading->orphans.n ? " Some catches or fish name a tow or set that is not stored."
                                              : "");
    fy_filter *years = fy_filter_on(&reading->scope.filters, FY_COL_year);
    if (years && years->last && !fy_given(latest))
        return fy_fault_at(at->problem, years->pointer, FY_NOT_ESTIMABLE,
                           "None of the selected records has a year.");
    if (years && years->last)
        fy_settle_years(at->problem->arena, years, latest);
    return !reading->lists_hauls || (knows_codes(at, reading, rows) && check_empty_surveys(at, reading));
}

static bool read_all(const reader *at) {
    fy_readings *readings = at->readings;
    const fy_wanted *wanted = &readings->wanted;
    readings->revision = at->store->revision(at->store);
    if (!at->store->files(at->store, &readings->files) || !read_scope(at, &wanted->main, &readings->main) ||
        !find_undecided(at, &readings->main) ||
        (wanted->key.source && !read_scope(at, &wanted->key, &readings->key)))
        return false;
    fy_question strata = {"strata", fy_files_of(at->problem->arena, readings->files, FY_STRATA, NULL),
                          .columns = FY_WITH(waterbody) | FY_WITH(district) | FY_WITH(survey) |
                                     FY_WITH(year) | FY_WITH(season) | FY_WITH(gear) | FY_WITH(stratum) |
                                     FY_WITH(area) | FY_WITH(group)};
    return !fy_takes(wanted, FY_TAKES_STRATA) || wanted->sends_strata || ask(at, strata, &readings->strata);
}

fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_method *method,
                             const json_t *request, bool for_resampling) {
    fy_store *store = context->store;
    if (!store) {
        fy_fail(problem, 503, "There is no store here, so a request must bring its own tables.");
        return NULL;
    }
    fy_readings *readings = fy_alloc(problem->arena, 1, sizeof *readings);
    readings->for_resampling = for_resampling;
    reader at = {store, problem, readings, RECORDS_PER_ROW * context->most_rows};
    int64_t shown = -1;
    bool read = fy_read_wanted(store, problem, method, request, &readings->wanted) &&
                (shown = store->revision(store)) >= 0;
    if (read && fy_given(readings->wanted.revision))
        read = store->pin(store, (int64_t)readings->wanted.revision, FY_AT_RECORDS "/revision") &&
               read_all(&at) && store->pin(store, shown, "");
    else if (read)
        read = read_all(&at);
    /* The caller may keep this request's faults apart from those of the store. */
    if (!read && !problem->status)
        *problem = *store->problem;
    return read ? readings : NULL;
}

static double count_used(fy_records records, bool *files) {
    double n = 0;
    for (size_t i = 0; i < records.n; i++) {
        files[records.rows[i]->file->index] |= records.rows[i]->used;
        n += records.rows[i]->used ? records.rows[i]->alike : 0;
    }
    return n;
}

/* A tow is a record of its own only if none of its file's rows for it was used. */
static double count_reading(const fy_reading *reading, bool *files) {
    double n = count_used(reading->loose, files);
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample *sample = &reading->samples.rows[i];
        bool by_itself = sample->record->used;
        for (size_t j = 0; j < sample->rows.n; j++)
            by_itself &= !sample->rows.rows[j]->used || sample->rows.rows[j]->file != sample->record->file;
        files[sample->record->file->index] |= by_itself;
        n += by_itself + count_used(sample->rows, files);
    }
    return n;
}

void fy_write_readings(fy_text *out, const fy_readings *readings) {
    bool *used = fy_alloc(out->arena, readings->files.n, sizeof *used);
    double n = count_reading(&readings->main, used) + count_reading(&readings->key, used) +
               count_used(readings->strata, used);
    fy_write_number(out, "revision", (double)readings->revision);
    fy_open_array(out, "files");
    for (size_t i = 0; i < readings->files.n; i++) {
        const fy_file *file = readings->files.rows[i];
        if (!used[i])
            continue;
        fy_open_object(out, NULL);
        fy_write_string(out, "agency", file->agency->text);
        fy_write_string(out, "kind", file->kind->name);
        fy_write_string(out, "name", file->name);
        fy_write_number(out, "revision", file->revision);
        fy_close_object(out);
    }
    fy_close_array(out);
    fy_write_number(out, "records", n);
}
