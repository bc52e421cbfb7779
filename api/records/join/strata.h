/* Which stored strata are those of a survey's tows or sets. */
#ifndef FYKE_API_RECORDS_JOIN_STRATA_H
#define FYKE_API_RECORDS_JOIN_STRATA_H

#include "api/records/filter.h"

/* Its stratum, or else its district; NULL with neither. */
const fy_code *fy_stratum_of(const fy_record *record);

typedef struct {
    fy_records stored;
    const fy_filters *filters;
    fy_records surveys; /* a tow or set of each */
    fy_records chosen;  /* each stratum once, with its area */
    fy_records used;    /* those, and the rows that repeat them for other surveys */
} fy_strata_search;

/* Call it for each tow or set. False with a fault. */
bool fy_join_strata(fy_problem *problem, fy_strata_search *search, const fy_record *haul);

#endif
