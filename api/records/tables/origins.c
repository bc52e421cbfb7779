#include "api/records/tables/origins.h"

#include "api/records/places.h"

fy_filled_cell fy_file_cell(fy_origins *origins, const fy_record *row) {
    if (row->file != origins->file)
        origins->file_name = fy_file_in_words(origins->arena, origins->file = row->file);
    return (fy_filled_cell){FY_NONE, origins->file_name};
}

fy_filled_cell fy_line_cell(const fy_record *row) {
    return (fy_filled_cell){(double)fy_line_of(row->line)};
}

static char *put_digits(char *end, uint32_t number) {
    do {
        *--end = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    return end;
}

/* Its file's number and its line, as in "3:120". A report makes thousands, which printf would slow. */
const char *fy_label_of_sample(fy_arena *arena, const fy_record *sample) {
    enum { SIZE = sizeof "4294967295:4294967295" };
    char *label = put_digits((char *)fy_alloc(arena, SIZE, 1) + SIZE - 1, sample->line);
    *--label = ':';
    return put_digits(label, (uint32_t)sample->file->id);
}

static const char *text_of(const fy_record *row, fy_column column) {
    const fy_code *code = fy_code_of(row, column);
    return code ? code->text : "";
}

fy_filled_cell fy_sample_cell(fy_origins *origins, const fy_record *row) {
    if (row->sample && row->sample != origins->sample)
        origins->sample_name = fy_label_of_sample(origins->arena, origins->sample = row->sample);
    if (row->sample || !fy_written(row, FY_COL_sample))
        return (fy_filled_cell){FY_NONE, row->sample ? origins->sample_name : NULL};
    /* Its fish were caught together, though the tow or set itself is not stored. */
    return (fy_filled_cell){FY_NONE,
                            fy_format(origins->arena, "%s/%s/%s/%.0f/%s", text_of(row, FY_COL_agency),
                                      text_of(row, FY_COL_waterbody), text_of(row, FY_COL_survey),
                                      fy_number(row, FY_COL_year), text_of(row, FY_COL_sample))};
}
