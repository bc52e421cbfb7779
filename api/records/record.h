/* A stored record in memory, with only the columns that were asked for. */
#ifndef FYKE_API_RECORD_H
#define FYKE_API_RECORD_H

#include "api/records/codes.h"
#include "api/records/kinds.h"
#include "core/base/order.h"

#include <stdint.h>

#define FY_COLUMN_NAMED(name, ...) FY_COL_##name,
typedef enum {
    FY_COL_agency, /* of the record's file */
    FY_COL_date,   /* from year, month and day */
    FY_EACH_FIELD(FY_COLUMN_NAMED)
        FY_COL_individual, /* 1 if the row describes single fish, and not a total */
    FY_COLUMNS
} fy_column;

typedef unsigned __int128 fy_columns;
#define FY_BIT(column) ((fy_columns)1 << (column))
#define FY_WITH(name) FY_BIT(FY_COL_##name)

#define FY_BIT_IF_OF_SAMPLE(name, kinds, storage, measure, scope, doc) \
    | (FY_SCOPE_##scope == FY_SCOPE_SAMPLE ? FY_WITH(name) : 0)
#define FY_SAMPLE_COLUMNS (FY_WITH(agency) | FY_WITH(date) FY_EACH_FIELD(FY_BIT_IF_OF_SAMPLE))
#define FY_AGE_COLUMNS (FY_WITH(age) | FY_WITH(year_class))
#define FY_HOLDING_COLUMNS (FY_WITH(waterbody) | FY_WITH(year) | FY_WITH(species))
#define FY_ALL_COLUMNS (~(fy_columns)0)

/* These two are inline, since they are asked for every value. */
static inline bool fy_is_of_sample(fy_column column) {
#define FY_IS_OF_SAMPLE(name, kinds, storage, measure, scope, doc) FY_SCOPE_##scope == FY_SCOPE_SAMPLE,
    static const bool of_sample[FY_COLUMNS] = {true, true, FY_EACH_FIELD(FY_IS_OF_SAMPLE)};
    return of_sample[column];
}

static inline bool fy_is_code(fy_column column) {
#define FY_IS_CODE(name, kinds, storage, ...) FY_AS_##storage == FY_AS_CODE,
    static const bool is_code[FY_COLUMNS] = {true, false, FY_EACH_FIELD(FY_IS_CODE)};
    return is_code[column];
}

/* NULL for the three columns that are not stored in a row. */
static inline const fy_record_field *fy_field_of(fy_column column) {
    return column > FY_COL_date && column < FY_COL_individual ? &fy_record_fields[column - FY_COL_date - 1]
                                                              : NULL;
}

extern const char *const fy_column_names[FY_COLUMNS];

/* FY_COLUMNS unless one of these kinds has it; all have `agency` and `date`. */
fy_column fy_find_column(unsigned kinds, const char *name);
fy_storage fy_storage_of(fy_column column);
fy_measure fy_measure_of(fy_column column);

static inline const fy_code *fy_intern_in(fy_dictionary *dictionary, fy_column column, const char *text) {
    return column == FY_COL_species ? fy_intern_species(dictionary, text) : fy_intern(dictionary, text);
}

/* Flags are 0 or 1. Blank is FY_NONE or NULL. */
typedef union {
    double number;
    const fy_code *code;
} fy_value;

struct fy_file {
    int id;
    const fy_code *agency;
    const fy_record_kind *kind;
    const char *name;
    double revision; /* that added it */
    size_t index;    /* among the store's live files */
    size_t rows;
    fy_columns filled;                   /* the others are blank throughout */
    bool hides_fields;                   /* it has private ones, which the caller sees as blank */
    const struct fy_agency_codes *codes; /* the code lists that apply to it, or NULL */
};

typedef FY_TABLE(const fy_file *) fy_files;

/* Once it has been joined to its tow or set, nothing changes it. */
typedef struct fy_record {
    const fy_file *file;
    const struct fy_record *sample; /* its tow or set, or NULL */
    const uint8_t *places;          /* of each column among the values, from 1; 0 if it was not read */
    const fy_value *values;
    uint32_t line, alike; /* it stands for `alike` rows, of which this line is the first */
    uint32_t number;      /* among all the records that one request read */
} fy_record;

typedef FY_LIST(const fy_record *) fy_records;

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

#define FY_DERIVED_COLUMNS (FY_WITH(date) | FY_WITH(area_swept) | FY_AGE_COLUMNS)

/* One of those, from the other columns. */
double fy_derived_number(const fy_record *record, fy_column column);

static inline double fy_number(const fy_record *record, fy_column column) {
    double given = fy_given_number(record, column);
    bool is_derivable = column == FY_COL_date || column == FY_COL_area_swept || column == FY_COL_age ||
                        column == FY_COL_year_class;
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

/* A value as a number, for the key of a tally: equal for the same value, and FY_NONE for a blank. */
static inline double fy_value_key(fy_column column, fy_value value) {
    return !fy_is_code(column) ? value.number : value.code ? (double)value.code->same->order : FY_NONE;
}

static inline double fy_key_of(const fy_record *record, fy_column column) {
    return fy_value_key(column, fy_value_of(record, column));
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

/* "Ohio's landings/2020.csv" */
const char *fy_file_in_words(fy_arena *arena, const fy_file *file);

/* "tow 7 of 2020 (line 2 of trawls/tows.csv)" and "line 2 of trawls/tows.csv". */
const char *fy_sample_in_words(fy_arena *arena, const fy_record *sample);
const char *fy_place_in_words(fy_arena *arena, const fy_record *record);

/* A stored number in the caller's units. */
double fy_in_units(double stored, fy_measure measure, const fy_units *units);

#endif
