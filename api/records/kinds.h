/* The kinds of stored record and their fields, declared once for imports, exports and filters.
 * A field's name is also its column's in migrations/002_records.sql. */
#ifndef FYKE_API_KINDS_H
#define FYKE_API_KINDS_H

#include "core/base/units.h"

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    FY_TRAWLS = 1 << 0,
    FY_INDEX_NETS = 1 << 1,
    FY_CATCHES = 1 << 2,
    FY_FISH = 1 << 3,
    FY_LANDINGS = 1 << 4,
    FY_STRATA = 1 << 5,
    FY_STOCKINGS = 1 << 6,
} fy_kind_bit;

typedef struct {
    const char *name;
    fy_kind_bit bit;
    const char *view; /* that holds its rows */
    const char *row;  /* what a row of a file is */
} fy_record_kind;

typedef enum {
    FY_AS_CODE,    /* text, kept as written, and compared whatever its case and outer spaces */
    FY_AS_REAL,    /* float8 */
    FY_AS_INTEGER, /* smallint */
    FY_AS_FLAG,    /* boolean */
} fy_storage;

/* Stored in kg, mm, ha, m, hours, fish/ha and kg/ha. */
typedef enum {
    FY_UNITLESS,
    FY_OF_WEIGHT,
    FY_OF_LENGTH,
    FY_OF_AREA,
    FY_OF_DEPTH,
    FY_OF_TIME,
    FY_OF_DENSITY,
    FY_OF_BIOMASS_DENSITY,
} fy_measure;

typedef struct {
    const char *name;
    unsigned kinds; /* fy_kind_bit */
    fy_storage storage;
    fy_measure measure;
    bool of_sample; /* belongs to the tow or set, so all of its rows must agree */
    const char *doc;
} fy_record_field;

/* Both end with a NULL name. `date` is no stored field: it stands for year, month and day. */
extern const fy_record_kind fy_record_kinds[];
extern const fy_record_field fy_record_fields[];

const fy_record_kind *fy_find_record_kind(const char *name);

/* Among the fields of any of these kinds. */
const fy_record_field *fy_find_record_field(unsigned kinds, const char *name);

/* A number in the caller's units, times this, is the stored number. */
double fy_stored_per(fy_measure measure, const fy_units *units);

#endif
