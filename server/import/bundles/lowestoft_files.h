/* One file of the Lowestoft VPA format (Darby and Flatman 1994), as FLR and SAM also read and write it. */
#ifndef FYKE_IMPORT_LOWESTOFT_FILES_H
#define FYKE_IMPORT_LOWESTOFT_FILES_H

#include "server/import/bundles/sources.h"

/* A value for each year and age; NAN where the file has none. */
typedef struct {
    const char *name; /* of the file, or of a survey */
    int first_year, last_year, first_age, last_age;
    double *values;
    double timing; /* of a survey */
} fy_lowestoft_table;

typedef FY_LIST(fy_lowestoft_table) fy_lowestoft_surveys;

/* NAN outside the table, and for a table that was never read. */
double fy_lowestoft_value(const fy_lowestoft_table *table, int year, int age);

typedef struct {
    enum { FY_NOT_LOWESTOFT, FY_YEARS_BY_AGES, FY_TUNING } layout;
    const char *title;
    int code; /* of what it holds, from its second line; 0 if there is none */
} fy_lowestoft_head;

fy_lowestoft_head fy_read_lowestoft_head(const fy_source *source);

/* Each is false with a problem. */
bool fy_read_lowestoft_table(const fy_source *source, fy_lowestoft_table *table);
bool fy_read_lowestoft_surveys(const fy_source *source, fy_lowestoft_surveys *surveys);

#endif
