#include "api/records/select/empty_surveys.h"

#include "core/base/tally.h"

/* With no kinds, in the tow's own file. With hauls, for one of those. */
static bool is_any_catch_stored(fy_reader *reader, const fy_record *sample, unsigned kinds,
                                fy_columns columns, fy_records hauls, bool *stored) {
    fy_arena *arena = reader->dictionary->arena;
    fy_filters same = {0};
    for (fy_column column = 0; column <= FY_COL_year; column++) {
        fy_value value = fy_value_of(sample, column);
        if ((columns & FY_BIT(column)) && !fy_is_blank(column, value))
            fy_add_filter(arena, &same, (fy_filter){column, .or_blank = true, .is_key = true, .key = value});
    }
    if (hauls.n)
        fy_add_filter_around(arena, hauls, FY_COL_sample, &same);
    fy_add_filter(arena, &same, (fy_filter){FY_COL_species, .takes_any = true});
    fy_files files =
        kinds ? fy_live_files(reader, kinds, &same) : (fy_files){(const fy_file *[]){sample->file}, 1};
    fy_found_records found = {0};
    bool asked = fy_ask(reader, (fy_question){files, same, .merging = FY_MERGE_ALL, .most = 1}, &found);
    *stored = found.n > 0;
    return asked;
}

/* Whether catches are stored for the tows of one file, waterbody, survey and year. */
enum { HAS_ROWS, CHECKED, IN_YEAR, IN_ANY };

/* Some of those tows may be empty. That all of them are is judged by all that the file has, selected or not.
 */
static bool look_for_catches(fy_reader *reader, const fy_record *first, double *state) {
    const fy_columns survey = FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(survey);
    bool in_file = false, in_year = true, in_any = true;
    fy_records hauls = {0};
    fy_question question = {
        {(const fy_file *[]){first->file}, 1}, .columns = FY_WITH(sample), .of_samples = true};
    for (const fy_column *column =
             (const fy_column[]){FY_COL_year, FY_COL_waterbody, FY_COL_survey, FY_COLUMNS};
         *column < FY_COLUMNS; column++)
        fy_add_filter_around(reader->dictionary->arena, (fy_records){&first, 1}, *column, &question.filters);
    if (!is_any_catch_stored(reader, first, 0, 0, hauls, &in_file))
        return false;
    /* A file with a column of species says by its blanks that its tows were empty. */
    if (!in_file && !(first->file->filled & FY_WITH(species)) && !fy_ask_distinct(reader, question, &hauls))
        return false;
    if ((!in_file && !is_any_catch_stored(reader, first, FY_CATCHES | FY_FISH, survey | FY_WITH(year), hauls,
                                          &in_year)) ||
        (!in_year && !is_any_catch_stored(reader, first, FY_CATCHES | FY_FISH | first->file->kind->bit,
                                          survey, (fy_records){0}, &in_any)))
        return false;
    state[IN_YEAR] = in_year;
    state[IN_ANY] = in_any;
    return true;
}

static double *state_of(fy_tally *states, const fy_record *haul) {
    return fy_tally_at(states, haul->file->id * 1e4 + fy_number(haul, FY_COL_year),
                       fy_key_of(haul, FY_COL_waterbody), fy_key_of(haul, FY_COL_survey));
}

bool fy_find_empty_surveys(fy_reader *reader, fy_reading *reading) {
    fy_tally states = {reader->dictionary->arena};
    for (size_t i = 0; i < reading->samples.n; i++)
        if (reading->samples.rows[i].rows.n)
            state_of(&states, reading->samples.rows[i].record)[HAS_ROWS] = 1;
    for (size_t i = 0; i < reading->samples.n; i++) {
        fy_sample_rows *sample = &reading->samples.rows[i];
        double *state = sample->rows.n ? NULL : state_of(&states, sample->record);
        if (!state || state[HAS_ROWS] > 0 ||
            !fy_passes(&reading->scope.filters, FY_WITH(year), sample->record))
            continue;
        if (state[CHECKED]++ == 0 && !look_for_catches(reader, sample->record, state))
            return false;
        sample->year_lacks_catches = state[IN_YEAR] == 0;
        sample->lacks_catches = state[IN_ANY] == 0;
    }
    return true;
}
