/* Reports of landings, added up. */
#ifndef FYKE_API_LANDINGS_H
#define FYKE_API_LANDINGS_H

#include "api/records/raise/filling.h"
#include "core/base/tally.h"

/* The sums of a year: round kg and fish, each over the reports that give it, and the reports that lack each.
 */
enum { FY_LANDED_WEIGHT, FY_LANDED_FISH, FY_UNWEIGHED, FY_UNCOUNTED, FY_REPORTS };

/* By year, in order; of one district unless that is NULL. False with a fault. */
bool fy_add_up_landings(const fy_filling *filling, const fy_code *district, fy_tally *years);

/* A year's total weight or fish. It warns if some reports are blank, and is false with a fault if all are. */
bool fy_landed_total(const fy_filling *filling, const fy_tally_row *year, bool by_weight, double *total);

#endif
