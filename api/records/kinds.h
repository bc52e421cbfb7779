/* The kinds of stored record. A new one is a bit here, a row of kinds.c, and a migration with its table and
 * view; fields.h says which fields it has. */
#ifndef FYKE_API_KINDS_H
#define FYKE_API_KINDS_H

#include "api/records/fields.h"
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
    FY_AT_AGE = 1 << 7,
    FY_CODES = 1 << 8,
} fy_kind_bit;

enum {
    FY_MOST_KINDS = 32,
    FY_HAUL_KINDS = FY_TRAWLS | FY_INDEX_NETS,
    FY_CATCH_KINDS = FY_HAUL_KINDS | FY_CATCHES,
    FY_FISH_KINDS = FY_HAUL_KINDS | FY_FISH,
    FY_OBSERVED_KINDS = FY_CATCH_KINDS | FY_FISH_KINDS,
    FY_ALL_KINDS = FY_OBSERVED_KINDS | FY_LANDINGS | FY_STRATA | FY_STOCKINGS | FY_AT_AGE,
};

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

enum { FY_SCOPE_ROW, FY_SCOPE_SAMPLE, FY_SCOPE_OWNER };

typedef struct {
    const char *name;
    unsigned kinds; /* fy_kind_bit */
    fy_storage storage;
    fy_measure measure;
    bool of_sample; /* belongs to the tow or set, so all of its rows must agree */
    const char *doc;
    bool is_private; /* only the agency that sent it sees it */
} fy_record_field;

/* Both end with a NULL name. `date` is no stored field: it stands for year, month and day. */
extern const fy_record_kind fy_record_kinds[];
extern const fy_record_field fy_record_fields[];

const fy_record_kind *fy_find_record_kind(const char *name);

/* Among the fields of any of these kinds. */
const fy_record_field *fy_find_record_field(unsigned kinds, const char *name);

/* Whether the kind gained the field after its first release. An export has those fields last, and an import
 * guesses them only with caution, so that older programs and files work as they did. */
bool fy_is_later_field(const fy_record_field *field, fy_kind_bit kind);

/* A number in the caller's units, times this, is the stored number. */
double fy_stored_per(fy_measure measure, const fy_units *units);

#endif
