/* The data file of NOAA's ASAP 3 (Legault and Restrepo 1999). It is one stream of numbers in a fixed order,
 * and its headings are only remarks. */
#ifndef FYKE_IMPORT_ASAP_FILE_H
#define FYKE_IMPORT_ASAP_FILE_H

#include "server/import/bundles/sources.h"

/* Tables are by year and then by age, unless a comment says otherwise. Ages, fleets and the like count
 * from 1. */
typedef struct {
    size_t years, first_year, ages, fleets, indices, weight_tables;
    const double *m, *maturity, *weights; /* the last by table first */
    bool counts_eggs;                     /* `maturity` then holds fecundities */
    double spawning_time;

    /* The table of weights for each fleet's catch and discards; then for all catch, all discards, spawners,
     * and 1 January. */
    const double *weight_table_of;

    const double *first_fleet_age, *last_fleet_age;
    const double *catches, *discards; /* by fleet first; each year's ages are followed by its total weight */
    const double *catch_cvs, *discard_cvs, *catch_sample_sizes, *discard_sample_sizes; /* by year and fleet */

    /* For each index. Its units are 1 for weight and 2 for numbers, and the month -1 is for the whole year.
     */
    const double *index_units, *index_age_units, *index_weight_table, *index_month, *index_selectivity_kind,
        *first_index_age, *last_index_age, *uses_index_ages, *uses_index;
    const double *
        index_selectivities; /* by index; for each age and six more: a first value, a phase, a weight, a cv */
    const double *index_rows; /* by index and year: the year, value and cv, each age, and a sample size */

    const char **fleet_names, **index_names; /* each is NULL if the file has none */
} fy_asap_file;

bool fy_is_asap_file(const fy_source *source);

/* False with a problem. */
bool fy_read_asap_file(const fy_source *source, fy_asap_file *file);

#endif
