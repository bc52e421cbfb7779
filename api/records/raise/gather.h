/* Taking one analysis's records from the readings, with each subsample raised to its catch. */
#ifndef FYKE_API_RECORDS_RAISE_GATHER_H
#define FYKE_API_RECORDS_RAISE_GATHER_H

#include "api/records/raise/subset.h"

/* Sets `used`, by number, for each record that it takes. NULL with a problem. */
const fy_subset *fy_gather_subset(fy_problem *problem, const fy_readings *readings, const fy_group *group,
                                  bool *used);

#endif
