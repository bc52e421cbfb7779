#include "api/records/record.h"

#include "api/json/text.h"
#include "core/base/order.h"

#include <assert.h>
#include <stdlib.h>

static_assert(FY_COLUMNS <= 64, "fy_columns has a bit for each");

static const double M2_PER_HA = 1e4;

#define QUOTED(name) #name,
const char *const fy_column_names[FY_COLUMNS] = {FY_EACH_COLUMN(QUOTED)};

fy_column fy_find_column(unsigned kinds, const char *name) {
    if (!fy_same(name, "agency") && !fy_same(name, "date") && !fy_find_record_field(kinds, name))
        return FY_COLUMNS;
    fy_column column = 0;
    while (column < FY_COLUMNS && !fy_same(fy_column_names[column], name))
        column++;
    return column;
}

/* Spelt out, since it is asked for every value; tests/unit/records_test.c holds it to kinds.c. */
static const fy_columns codes =
    FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(district) | FY_WITH(survey) | FY_WITH(gear) |
    FY_WITH(season) | FY_WITH(sample) | FY_WITH(transect) | FY_WITH(station) | FY_WITH(stratum) |
    FY_WITH(species) | FY_WITH(stage) | FY_WITH(length_kind) | FY_WITH(sex) | FY_WITH(mesh) | FY_WITH(tag) |
    FY_WITH(mark) | FY_WITH(jurisdiction) | FY_WITH(form) | FY_WITH(effort_unit) | FY_WITH(sector) |
    FY_WITH(grid) | FY_WITH(licensee) | FY_WITH(group) | FY_WITH(site);

bool fy_is_code(fy_column column) {
    return (codes & FY_BIT(column)) != 0;
}

fy_storage fy_storage_of(fy_column column) {
    if (codes & FY_BIT(column))
        return FY_AS_CODE;
    const fy_record_field *field = fy_find_record_field(~0U, fy_column_names[column]);
    return field ? field->storage : column == FY_COL_individual ? FY_AS_FLAG : FY_AS_INTEGER;
}

fy_measure fy_measure_of(fy_column column) {
    const fy_record_field *field = fy_find_record_field(~0U, fy_column_names[column]);
    return field ? field->measure : FY_UNITLESS;
}

static double own_number(const fy_record *record, fy_column column) {
    return record->places[column] ? record->values[record->places[column] - 1].number : FY_NONE;
}

static double given_number(const fy_record *record, fy_column column) {
    double of_sample =
        record->sample && fy_is_of_sample(column) ? own_number(record->sample, column) : FY_NONE;
    return fy_given(of_sample) ? of_sample : own_number(record, column);
}

double fy_number(const fy_record *record, fy_column column) {
    double given = given_number(record, column);
    if (fy_given(given))
        return given;
    switch (column) {
    case FY_COL_date:
        return given_number(record, FY_COL_year) * 10000 +
               fy_or(given_number(record, FY_COL_month), 0) * 100 +
               fy_or(given_number(record, FY_COL_day), 0);
    case FY_COL_area_swept:
        return given_number(record, FY_COL_distance) * given_number(record, FY_COL_wing_spread) / M2_PER_HA;
    case FY_COL_age:
        return given_number(record, FY_COL_year) - own_number(record, FY_COL_year_class);
    case FY_COL_year_class:
        return given_number(record, FY_COL_year) - floor(own_number(record, FY_COL_age));
    default:
        return FY_NONE;
    }
}

static const fy_code *own_code(const fy_record *record, fy_column column) {
    return record->places[column] ? record->values[record->places[column] - 1].code : NULL;
}

const fy_code *fy_written(const fy_record *record, fy_column column) {
    if (column == FY_COL_agency)
        return record->file->agency;
    const fy_code *of_sample =
        record->sample && fy_is_of_sample(column) ? own_code(record->sample, column) : NULL;
    return of_sample ? of_sample : own_code(record, column);
}

fy_value fy_value_of(const fy_record *record, fy_column column) {
    return codes & FY_BIT(column) ? (fy_value){.code = fy_written(record, column)}
                                  : (fy_value){.number = fy_number(record, column)};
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

bool fy_is_blank(fy_column column, fy_value value) {
    return codes & FY_BIT(column) ? !value.code : !fy_given(value.number);
}

bool fy_are_equal(fy_column column, fy_value left, fy_value right) {
    if (!(codes & FY_BIT(column)))
        return fy_compare_numbers(left.number, right.number) == 0;
    return left.code && right.code ? left.code->same == right.code->same : left.code == right.code;
}

int fy_compare_values(fy_column column, fy_value left, fy_value right) {
    if (!(codes & FY_BIT(column)))
        return fy_compare_numbers(left.number, right.number);
    if (!left.code || !right.code)
        return !right.code - !left.code;
    return left.code->same == right.code->same ? 0
                                               : strverscmp(left.code->same->text, right.code->same->text);
}

int fy_by_place(const void *left_pointer, const void *right_pointer) {
    const fy_record *left = *(fy_record *const *)left_pointer, *right = *(fy_record *const *)right_pointer;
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

/* Rounded to 15 digits, so that 12 inches, stored as millimetres, come back as 12. */
double fy_in_units(double stored, fy_measure measure, const fy_units *units) {
    double per = fy_stored_per(measure, units), value = stored / per;
    if (per == 1 || !(fabs(value) > 1e-7 && fabs(value) < 1e14))
        return value;
    double scale = 1;
    while (fabs(value) * scale < 1e14)
        scale *= 10;
    return round(value * scale) / scale;
}
