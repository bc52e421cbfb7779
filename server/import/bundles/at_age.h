/* The records that Lowestoft and ASAP files both become. */
#ifndef FYKE_IMPORT_AT_AGE_H
#define FYKE_IMPORT_AT_AGE_H

#include "server/import/bundles/translation.h"

enum { FY_MOST_AT_AGE_YEARS = 300, FY_OLDEST_AT_AGE = 200, FY_MOST_AT_AGE_SERIES = 100 };

/* The numbers that a row may be given. */
enum {
    FY_AT_AGE_COUNT,
    FY_AT_AGE_CATCH_WEIGHT,
    FY_AT_AGE_CPUE,
    FY_AT_AGE_WEIGHT,
    FY_AT_AGE_SPAWNING_WEIGHT,
    FY_AT_AGE_MATURITY,
    FY_AT_AGE_M,
    FY_AT_AGE_SPAWNING_TIME,
    FY_AT_AGE_SAMPLE_SIZE,
    FY_AT_AGE_CV,
    FY_AT_AGE_NUMBERS
};

/* All NULL for the stock's own biology. `timing` and `measure` are a survey's. */
typedef struct {
    const char *name, *kind, *measure;
    double timing;
} fy_at_age_series;

/* Also settles the units, or warns that they are unknown. A file that is sent as landings has its counts as
 * `catch`. */
fy_translation *fy_start_at_age(fy_import *upload, bool has_counts);

/* The age is NAN for a year's total. */
void fy_end_at_age_row(fy_translation *table, const fy_at_age_series *series, double year, double age);

/* These programs write a negative number for an unknown one. */
static inline double fy_unless_negative(double number) {
    return number >= 0 ? number : __builtin_nan("");
}

#endif
