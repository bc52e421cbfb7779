/* A stored record in memory, with only the columns that were asked for. */
#ifndef FYKE_API_RECORD_H
#define FYKE_API_RECORD_H

#include "api/records/kinds.h"
#include "core/base/order.h"

#include <stdint.h>

/* The fields of kinds.h, those of a tow or set first, and three that are not stored in a row. */
/* clang-format off */
#define FY_EACH_COLUMN(X) \
    X(agency) X(waterbody) X(district) X(survey) X(gear) X(season) X(year) X(month) X(day) X(date) X(sample) \
    X(transect) X(station) X(stratum) X(depth) X(duration) X(area_swept) X(distance) X(wing_spread) \
    X(net_length) X(nights) X(latitude) X(longitude) X(valid) \
    X(species) X(stage) X(count) X(catch_weight) X(density) X(biomass_density) X(length) X(length_kind) \
    X(weight) X(age) X(year_class) X(sex) X(mature) X(mesh) X(tag) X(mark) X(recaptured) X(released) \
    X(jurisdiction) X(catch) X(form) X(round_factor) X(effort) X(effort_unit) X(sector) X(grid) X(licensee) \
    X(area) X(group) X(min_depth) X(max_depth) X(stocked) X(site) \
    X(individual) /* 1 if the row describes single fish, and not a total */
#define FY_COLUMN_NAMED(name) FY_COL_##name,
typedef enum { FY_EACH_COLUMN(FY_COLUMN_NAMED) FY_COLUMNS } fy_column;
/* clang-format on */

typedef uint64_t fy_columns;
#define FY_BIT(column) ((fy_columns)1 << (column))
#define FY_WITH(name) FY_BIT(FY_COL_##name)

static inline bool fy_is_of_sample(fy_column column) {
    return column <= FY_COL_valid;
}

/* Spelt out, since it is asked for every value; tests/unit/records_test.c holds it to kinds.c. */
static inline bool fy_is_code(fy_column column) {
    const fy_columns codes =
        FY_WITH(agency) | FY_WITH(waterbody) | FY_WITH(district) | FY_WITH(survey) | FY_WITH(gear) |
        FY_WITH(season) | FY_WITH(sample) | FY_WITH(transect) | FY_WITH(station) | FY_WITH(stratum) |
        FY_WITH(species) | FY_WITH(stage) | FY_WITH(length_kind) | FY_WITH(sex) | FY_WITH(mesh) |
        FY_WITH(tag) | FY_WITH(mark) | FY_WITH(jurisdiction) | FY_WITH(form) | FY_WITH(effort_unit) |
        FY_WITH(sector) | FY_WITH(grid) | FY_WITH(licensee) | FY_WITH(group) | FY_WITH(site);
    return (codes & FY_BIT(column)) != 0;
}

extern const char *const fy_column_names[FY_COLUMNS];

/* FY_COLUMNS unless one of these kinds has it; all have `agency` and `date`. */
fy_column fy_find_column(unsigned kinds, const char *name);
fy_storage fy_storage_of(fy_column column);
fy_measure fy_measure_of(fy_column column);

/* A code as it was written. Those that are equal but for case and outer spaces have one `same`. */
typedef struct fy_code {
    const char *text; /* without outer spaces */
    const struct fy_code *same;
    size_t order; /* in which it was first met */
} fy_code;

/* Flags are 0 or 1. Blank is FY_NONE or NULL. */
typedef union {
    double number;
    const fy_code *code;
} fy_value;

typedef struct {
    int id;
    const fy_code *agency;
    const fy_record_kind *kind;
    const char *name;
    double revision; /* that added it */
    size_t index;    /* among the store's live files */
} fy_file;

typedef FY_TABLE(const fy_file *) fy_files;

typedef struct fy_record {
    const fy_file *file;
    const struct fy_record *sample; /* its tow or set, once that is found */
    const uint8_t *places;          /* of each column among the values, from 1; 0 if it was not read */
    uint32_t line, alike;           /* it stands for `alike` rows, of which this line is the first */
    bool used;                      /* by the answer, for its provenance */
    fy_value values[];
} fy_record;

typedef FY_TABLE(fy_record *) fy_records;

/* The readers of a value are inline: most callers name the column, which settles most of their branches. */
static inline double fy_own_number(const fy_record *record, fy_column column) {
    return record->places[column] ? record->values[record->places[column] - 1].number : FY_NONE;
}

static inline const fy_code *fy_own_code(const fy_record *record, fy_column column) {
    return record->places[column] ? record->values[record->places[column] - 1].code : NULL;
}

/* From here on, what belongs to a tow or set is taken from there. */
static inline double fy_given_number(const fy_record *record, fy_column column) {
    double of_sample =
        record->sample && fy_is_of_sample(column) ? fy_own_number(record->sample, column) : FY_NONE;
    return fy_given(of_sample) ? of_sample : fy_own_number(record, column);
}

/* date, area_swept, age or year_class, from the other columns. */
double fy_derived_number(const fy_record *record, fy_column column);

static inline double fy_number(const fy_record *record, fy_column column) {
    double given = fy_given_number(record, column);
    bool is_derivable =
        FY_BIT(column) & (FY_WITH(date) | FY_WITH(area_swept) | FY_WITH(age) | FY_WITH(year_class));
    return fy_given(given) || !is_derivable ? given : fy_derived_number(record, column);
}

static inline const fy_code *fy_written(const fy_record *record, fy_column column) {
    if (column == FY_COL_agency)
        return record->file->agency;
    const fy_code *of_sample =
        record->sample && fy_is_of_sample(column) ? fy_own_code(record->sample, column) : NULL;
    return of_sample ? of_sample : fy_own_code(record, column);
}

static inline fy_value fy_value_of(const fy_record *record, fy_column column) {
    return fy_is_code(column) ? (fy_value){.code = fy_written(record, column)}
                              : (fy_value){.number = fy_number(record, column)};
}

/* For comparing: NULL or the `same`. */
static inline const fy_code *fy_code_of(const fy_record *record, fy_column column) {
    const fy_code *code = fy_written(record, column);
    return code ? code->same : NULL;
}

/* The fish's tag or mark as written; NULL also if that says that there is none, as "no clip" does. */
const fy_code *fy_mark_on(const fy_record *fish, fy_column column);

/* The columns, and those from which they may be derived. */
fy_columns fy_with_origins(fy_columns columns);

static inline bool fy_is_blank(fy_column column, fy_value value) {
    return fy_is_code(column) ? !value.code : !fy_given(value.number);
}

static inline bool fy_are_equal(fy_column column, fy_value left, fy_value right) {
    if (!fy_is_code(column))
        return fy_compare_numbers(left.number, right.number) == 0;
    return left.code && right.code ? left.code->same == right.code->same : left.code == right.code;
}

/* Blank first; codes by their numbers if they are numbers, so that pass 2 comes before pass 10. */
int fy_compare_values(fy_column column, fy_value left, fy_value right);

/* For qsort on pointers to records: by file and line, which no later change to the store alters. */
int fy_by_place(const void *left, const void *right);

/* It costs little if they are in order already, as they mostly are. */
void fy_sort_records(fy_records records, int (*compare)(const void *, const void *));

/* A stored number in the caller's units. */
double fy_in_units(double stored, fy_measure measure, const fy_units *units);

#endif
