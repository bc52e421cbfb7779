#include "api/records/select/empty_surveys.h"

#include "core/base/tally.h"

/* With no kinds, in the tow's own file. */
static bool is_any_catch_stored(fy_reader *reader, const fy_record *sample, unsigned kinds,
                                fy_columns columns, bool *stored) {
    fy_arena *arena = reader->dictionary->arena;
    fy_filters same = {0};
    for (fy_column column = 0; column <= FY_COL_year; column++) {
        fy_value value = fy_value_of(sample, column);
        if ((columns & FY_BIT(column)) && !fy_is_blank(column, value))
            fy_add_filter(arena, &same, (fy_filter){column, .or_blank = true, .is_key = true, .key = value});
    }
    fy_add_filter(arena, &same, (fy_filter){FY_COL_species, .takes_any = true});
    fy_files files =
        kinds ? fy_live_files(reader, kinds, &same) : (fy_files){(const fy_file *[]){sample->file}, 1};
    fy_found_records found = {0};
    bool asked = fy_ask(reader, (fy_question){files, same, .merging = FY_MERGE_ALL, .most = 1}, &found);
    *stored = found.n > 0;
    return asked;
}

bool fy_find_empty_surveys(fy_reader *reader, fy_reading *reading) {
    enum { ROWS, CHECKED, IN_YEAR, IN_ANY };
    const fy_columns survey = FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(survey);
    fy_tally surveys = {reader->dictionary->arena};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < reading->samples.n; i++) {
            fy_sample_rows *sample = &reading->samples.rows[i];
            const fy_record *record = sample->record;
            if ((pass == 0) == (sample->rows.n == 0))
                continue;
            double *state =
                fy_tally_at(&surveys, record->file->id * 1e4 + fy_number(record, FY_COL_year),
                            fy_key_of(record, FY_COL_waterbody), fy_key_of(record, FY_COL_survey));
            state[ROWS] += (double)sample->rows.n;
            if (state[ROWS] > 0)
                continue;
            if (state[CHECKED]++ == 0) {
                bool in_file = false, in_year = true, in_any = true;
                if (!is_any_catch_stored(reader, record, 0, 0, &in_file) ||
                    (!in_file && !is_any_catch_stored(reader, record, FY_CATCHES | FY_FISH,
                                                      survey | FY_WITH(year), &in_year)) ||
                    (!in_year && !is_any_catch_stored(reader, record, FY_CATCHES | FY_FISH, survey, &in_any)))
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
