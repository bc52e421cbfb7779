/* What a method takes from stored records. tables/recipes.c declares it once for each, for reading, checking
 * and the schemas. */
#ifndef FYKE_API_RECIPE_H
#define FYKE_API_RECIPE_H

#include "api/method.h"
#include "api/records/record.h"

enum {
    FY_TAKES_HAULS = 1 << 0,  /* every tow or set, empty or not */
    FY_TAKES_FISH = 1 << 1,   /* the fish themselves, which must be of one species unless several are named */
    FY_TAKES_AGES = 1 << 2,   /* so `ages_from`, `key` and `bin_width` apply */
    FY_TAKES_EFFORT = 1 << 3, /* so `per` applies */
    FY_TAKES_STRATA = 1 << 4,
    FY_TAKES_OCCASIONS = 1 << 5, /* so `occasion` applies */
    FY_TAKES_MARKS = 1 << 6,     /* a tagged fish is one sampling unit, with all its captures */
    FY_TAKES_SUMS = 1 << 7,      /* landings that are alike may be added up first */
    FY_TAKES_INDEX_AGE = 1 << 8,
    FY_TAKES_LIMIT = 1 << 9,     /* `min_length` and `length_increment` */
    FY_TAKES_CENSUS = 1 << 10,   /* the samples are no random draw, so they are not resampled */
    FY_TAKES_ANY_AGES = 1 << 11, /* it can do without aged fish, if none are stored */
    FY_TAKES_SERIES = 1 << 12,   /* each row of `series` may have its own `records` */
    FY_TAKES_SEASON =
        1 << 13, /* landings against a quota: there may be none yet, and all `columns` are read */
    FY_TAKES_NUMBERS = 1 << 14, /* landings are wanted in fish, so it is the weights that need sampled fish */
    FY_TAKES_LINES = 1 << 15,   /* it names fish by file and line, so rows that are alike stay apart */
    FY_TAKES_GROUPS = 1 << 16,  /* so `compare_by` is needed */
    FY_TAKES_PAIRS = 1 << 17,   /* so `paired_by` applies */
};

typedef struct fy_filling fy_filling;

typedef struct {
    const char *path, *name;
    bool (*fill)(fy_filling *filling);
    unsigned sources; /* fy_kind_bit */
    unsigned takes;
    fy_columns columns; /* of fish, beyond those that its filters and ages need */
    fy_names fills;     /* fields of the request that may not be sent beside `records` */
    fy_names completes; /* tables that may be, and whose empty cells are then filled */
    const char *doc;
} fy_recipe;

#endif
