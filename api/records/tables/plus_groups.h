/* A plus group, such as 7+, holds all older fish too, so no method may take it for one age. */
#ifndef FYKE_API_RECORDS_TABLES_PLUS_GROUPS_H
#define FYKE_API_RECORDS_TABLES_PLUS_GROUPS_H

#include "api/records/tables/table.h"

/* The youngest among the fish and reports that are selected, or FY_NONE. */
double fy_youngest_plus_group(const fy_subset *subset);

/* For a method that follows numbers from age to age: lowers its `max_age` to the last true age. */
void fy_end_before_plus_group(const fy_filling *filling);

/* For a method that has the option `plus_group`: sets it, and returns the age that holds all older fish, or
 * FY_NONE if there is none. */
double fy_declare_plus_group(const fy_filling *filling);

/* Adds up all ages from that one on. The age is the second key. */
fy_tally fy_fold_old_ages(const fy_filling *filling, const fy_tally *ages, double plus_age);

#endif
