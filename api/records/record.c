#include "api/records/record.h"

#include "api/json/text.h"
#include "api/records/places.h"
#include "core/base/order.h"

#include <assert.h>
#include <stdlib.h>
#include <strings.h>

static_assert(FY_COLUMNS <= 128, "fy_columns has a bit for each");

static const double M2_PER_HA = 1e4;

#define QUOTED(name, ...) #name,
const char *const fy_column_names[FY_COLUMNS] = {"agency", "date", FY_EACH_FIELD(QUOTED) "individual"};

fy_column fy_find_column(unsigned kinds, const char *name) {
    if (!fy_same(name, "agency") && !fy_same(name, "date") && !fy_find_record_field(kinds, name))
        return FY_COLUMNS;
    fy_column column = 0;
    while (column < FY_COLUMNS && !fy_same(fy_column_names[column], name))
        column++;
    return column;
}

fy_storage fy_storage_of(fy_column column) {
    if (fy_is_code(column))
        return FY_AS_CODE;
    const fy_record_field *field = fy_field_of(column);
    return field ? field->storage : column == FY_COL_individual ? FY_AS_FLAG : FY_AS_INTEGER;
}

fy_measure fy_measure_of(fy_column column) {
    const fy_record_field *field = fy_field_of(column);
    return field ? field->measure : FY_UNITLESS;
}

double fy_derived_number(const fy_record *record, fy_column column) {
    switch (column) {
    case FY_COL_date:
        return fy_given_number(record, FY_COL_year) * 10000 +
               fy_or(fy_given_number(record, FY_COL_month), 0) * 100 +
               fy_or(fy_given_number(record, FY_COL_day), 0);
    case FY_COL_area_swept:
        return fy_given_number(record, FY_COL_distance) * fy_given_number(record, FY_COL_wing_spread) /
               M2_PER_HA;
    case FY_COL_age:
        return fy_given_number(record, FY_COL_year) - fy_own_number(record, FY_COL_year_class);
    case FY_COL_year_class:
        return fy_given_number(record, FY_COL_year) - floor(fy_own_number(record, FY_COL_age));
    default:
        return FY_NONE;
    }
}

const fy_code *fy_mark_on(const fy_record *fish, fy_column column) {
    /* The first two could be the numbers of tags. */
    static const char *const none[] = {"0",         "n",        "-",       "no",      "none",
                                       "false",     "nc",       "no clip", "no mark", "no tag",
                                       "unclipped", "unmarked", "untagged"};
    const fy_code *code = fy_written(fish, column);
    for (size_t i = column == FY_COL_tag ? 2 : 0; code && i < sizeof none / sizeof *none; i++)
        if (strcasecmp(code->text, none[i]) == 0)
            return NULL;
    return code;
}

fy_columns fy_with_origins(fy_columns columns) {
    if (columns & FY_WITH(date))
        columns |= FY_WITH(year) | FY_WITH(month) | FY_WITH(day);
    if (columns & FY_WITH(area_swept))
        columns |= FY_WITH(distance) | FY_WITH(wing_spread);
    if (columns & (FY_WITH(age) | FY_WITH(year_class)))
        columns |= FY_WITH(age) | FY_WITH(year_class) | FY_WITH(year);
    return columns & ~(FY_WITH(date) | FY_WITH(agency));
}

int fy_compare_values(fy_column column, fy_value left, fy_value right) {
    if (!fy_is_code(column))
        return fy_compare_numbers(left.number, right.number);
    if (!left.code || !right.code)
        return !right.code - !left.code;
    return left.code->same == right.code->same ? 0
                                               : strverscmp(left.code->same->text, right.code->same->text);
}

int fy_by_place(const void *left_pointer, const void *right_pointer) {
    const fy_record *left = *(const fy_record *const *)left_pointer,
                    *right = *(const fy_record *const *)right_pointer;
    if (left->file->id != right->file->id)
        return left->file->id < right->file->id ? -1 : 1;
    return (left->line > right->line) - (left->line < right->line);
}

void fy_sort_records(fy_records records, int (*compare)(const void *, const void *)) {
    size_t ordered = 1;
    while (ordered < records.n && compare(&records.rows[ordered - 1], &records.rows[ordered]) <= 0)
        ordered++;
    if (ordered < records.n)
        qsort(records.rows, records.n, sizeof(fy_record *), compare);
}

const char *fy_file_in_words(fy_arena *arena, const fy_file *file) {
    return fy_format(arena, "%s's %s/%s", file->agency->text, file->kind->name, file->name);
}

const char *fy_place_in_words(fy_arena *arena, const fy_record *record) {
    return fy_format(arena, "line %zu of %s/%s", fy_line_of(record->line), record->file->kind->name,
                     fy_excerpt(arena, record->file->name));
}

const char *fy_sample_in_words(fy_arena *arena, const fy_record *sample) {
    const fy_code *code = fy_written(sample, FY_COL_sample);
    return fy_format(arena, "%s %s of %.0f (%s)", sample->file->kind->bit == FY_TRAWLS ? "tow" : "set",
                     code ? fy_excerpt(arena, code->text) : "with no name", fy_number(sample, FY_COL_year),
                     fy_place_in_words(arena, sample));
}

double fy_in_units(double stored, fy_measure measure, const fy_units *units) {
    return fy_converted(stored, fy_stored_per(measure, units));
}
