/* A survey's mean catch rate by year and age. */
#ifndef FYKE_API_RECORDS_TABLES_RATES_H
#define FYKE_API_RECORDS_TABLES_RATES_H

#include "api/records/tables/table.h"

typedef struct {
    fy_tally years; /* in order, with the aged fish that each rests on; none for a year that caught nothing */
    fy_tally ages;  /* in order: those seen in any year */
    fy_tally cells; /* the rate by year and age, where it is above 0 */
    FY_LIST(double) unaged_years; /* with fish and no ages; `years` lacks them */
} fy_cpue_at_age;

/* False with a fault. */
bool fy_find_cpue_at_age(const fy_filling *filling, fy_cpue_at_age *found);

#endif
