/* Which stored strata are those of a survey's tows or sets. */
#ifndef FYKE_API_RECORDS_JOIN_STRATA_H
#define FYKE_API_RECORDS_JOIN_STRATA_H

#include "api/records/filter.h"

/* Its stratum, or else its district; NULL with neither. */
const fy_code *fy_stratum_of(const fy_record *record);

typedef struct {
    fy_records chosen;   /* each stratum once, with its area */
    fy_records used;     /* those, and the rows that repeat them for other surveys */
    fy_records borrowed; /* of those, the rows of another agency than the tows' */
} fy_joined_strata;

/* The tows' own agency's strata come first. Another's serve where it has none. False with a fault. */
bool fy_join_strata(fy_problem *problem, fy_records stored, const fy_filters *filters, fy_records hauls,
                    fy_joined_strata *joined);

#endif
