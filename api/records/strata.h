/* Which stored strata are those of a survey's tows or sets. */
#ifndef FYKE_API_STRATA_H
#define FYKE_API_STRATA_H

#include "api/records/subset.h"

/* Its stratum, or else its district; NULL with neither. */
const fy_code *fy_stratum_of(const fy_record *record);

/* Fills the subset's strata, each once and with its area. False with a fault. */
bool fy_find_strata(fy_problem *problem, fy_subset *subset);

#endif
