/* Listing the sampling units that resampling redraws. */
#ifndef FYKE_API_RECORDS_UNITS_H
#define FYKE_API_RECORDS_UNITS_H

#include "api/records/raise/subset.h"
#include "core/base/tally.h"

/* Starts as {subset, {arena}}. */
typedef struct {
    fy_subset *subset;
    fy_tally places;

} fy_unit_list;

/* Its index among the subset's units, to which it is added if it is new. FY_NO_UNIT if the list is NULL. */
int fy_unit_of_sample(fy_unit_list *list, const fy_record *sample);
int fy_unit_of_fish(fy_unit_list *list, const fy_record *row, double n);

/* Gives each of the subset's fish a unit, and the same one to all captures of a tag. */
void fy_list_marked_units(fy_unit_list *list);

#endif
