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

/* The tows of one file, waterbody, survey and year. */
typedef struct {
    fy_records hauls; /* only the first */
    bool has_rows, year_lacks_catches, lacks_catches;
} outing;

/* Some of a file's tows may be empty. That all of them are is judged by all that the file has for the year.
 */
static bool check_outing(fy_reader *reader, outing *one) {
    const fy_columns survey = FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(survey);
    const fy_record *first = one->hauls.rows[0];
    bool in_file = false, in_year = true, in_any = true;
    fy_records hauls = {0};
    fy_filters alike = {0};
    fy_add_filter_around(reader->dictionary->arena, one->hauls, FY_COL_year, &alike);
    fy_add_filter_around(reader->dictionary->arena, one->hauls, FY_COL_waterbody, &alike);
    fy_add_filter_around(reader->dictionary->arena, one->hauls, FY_COL_survey, &alike);
    if (!is_any_catch_stored(reader, first, 0, 0, hauls, &in_file))
        return false;
    /* A file with a column of species says by its blanks that its tows were empty. */
    if (!in_file && !(first->file->filled & FY_WITH(species)) &&
        !fy_ask_distinct(
            reader,
            (fy_question){{(const fy_file *[]){first->file}, 1}, alike, FY_WITH(sample), .of_samples = true},
            &hauls))
        return false;
    if ((!in_file && !is_any_catch_stored(reader, first, FY_CATCHES | FY_FISH, survey | FY_WITH(year), hauls,
                                          &in_year)) ||
        (!in_year && !is_any_catch_stored(reader, first, FY_CATCHES | FY_FISH | first->file->kind->bit,
                                          survey, (fy_records){0}, &in_any)))
        return false;
    one->year_lacks_catches = !in_year;
    one->lacks_catches = !in_any;
    return true;
}

bool fy_find_empty_surveys(fy_reader *reader, fy_reading *reading) {
    fy_arena *arena = reader->dictionary->arena;
    fy_tally places = {arena};
    FY_LIST(outing) outings = {0};
    size_t *outing_of = fy_alloc_unset(arena, reading->samples.n, sizeof *outing_of);
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_record *record = reading->samples.rows[i].record;
        double *place = fy_tally_at(&places, record->file->id * 1e4 + fy_number(record, FY_COL_year),
                                    fy_key_of(record, FY_COL_waterbody), fy_key_of(record, FY_COL_survey));
        if (*place == 0) {
            FY_APPEND(arena, outings) = (outing){{fy_copy(arena, &record, 1, sizeof(const fy_record *)), 1}};
            *place = (double)outings.n;
        }
        outings.rows[outing_of[i] = (size_t)*place - 1].has_rows |= reading->samples.rows[i].rows.n > 0;
    }
    for (size_t i = 0; i < outings.n; i++)
        if (!outings.rows[i].has_rows &&
            fy_passes(&reading->scope.filters, FY_WITH(year), outings.rows[i].hauls.rows[0]) &&
            !check_outing(reader, &outings.rows[i]))
            return false;
    for (size_t i = 0; i < reading->samples.n; i++) {
        reading->samples.rows[i].year_lacks_catches = outings.rows[outing_of[i]].year_lacks_catches;
        reading->samples.rows[i].lacks_catches = outings.rows[outing_of[i]].lacks_catches;
    }
    return true;
}
