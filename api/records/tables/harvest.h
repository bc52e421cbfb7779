/* Landings and their sampled fish, as harvest_at_age takes them. */
#ifndef FYKE_API_RECORDS_TABLES_HARVEST_H
#define FYKE_API_RECORDS_TABLES_HARVEST_H

#include "api/records/tables/table.h"
#include "core/cpue/harvest_at_age.h"

/* Both have only the labels that make strata. Measured fish have been aged through a key. */
typedef struct {
    FY_LIST(fy_harvest_landing) landings;
    FY_LIST(fy_harvest_fish) fish;
} fy_harvest_tables;

/* `strata` is the request's list of labels, or NULL. `fish_of` gives the fish that serve a year. False with a
 * fault. */
bool fy_list_harvest(const fy_filling *filling, const json_t *strata, double min_fish,
                     fy_fishes (*fish_of)(const fy_filling *, double year), fy_harvest_tables *tables);

fy_fishes fy_landed_fish_of(const fy_filling *filling, double year);

/* Whether all the reports that have effort give it in one unit. */
bool fy_has_one_effort_unit(fy_records reports);

#endif
