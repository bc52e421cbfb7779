/* Landings that are reported by age, and so need no sampled fish. */
#ifndef FYKE_API_RECORDS_RAISE_AGED_LANDINGS_H
#define FYKE_API_RECORDS_RAISE_AGED_LANDINGS_H

#include "api/records/raise/filling.h"
#include "core/base/tally.h"

/* Whether some report of the year has an age; of one district unless that is NULL. */
bool fy_has_aged_landings(const fy_filling *filling, double year, const fy_code *district);

/* That year's fish and their weights, under the keys FY_NONE and age, with the sums of
 * core/raising/age_expansion.h. False with a fault. */
bool fy_landings_by_age(const fy_filling *filling, double year, const fy_code *district, fy_tally *ages);

#endif
