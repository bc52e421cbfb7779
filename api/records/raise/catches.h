/* What one tow or set caught of one species, when totals and single fish may come from several files. */
#ifndef FYKE_API_CATCHES_H
#define FYKE_API_CATCHES_H

#include "api/records/raise/subset.h"

typedef enum {
    FY_IN_TOTAL = 1,  /* the row adds to the total */
    FY_DESCRIBES = 2, /* the row is one of those that say what the total was made of */
    FY_REPEATS = 4,
} fy_role;

/* What was met on the way, for warnings. */
typedef struct {
    double stageless, raised, weightless, subsample_exceeds_total, beside_totals;
    double within_tally, larger_than_tally, stages_pooled;
} fy_catch_findings;

/* One species' rows in one tow, as a catch for each stage if they show that the stages were counted and
 * subsampled apart, and else as one catch. It uses `roles` as scratch, and gives no list for one catch. */
typedef FY_TABLE(fy_records) fy_catches;
fy_catches fy_split_by_stage(fy_arena *arena, const fy_reading *reading, fy_records rows, uint8_t *roles,
                             fy_catch_findings *findings);

/* Gives each row its roles, so that no fish counts twice, and adds up the total. False with a fault if two
 * files each give a total. */
bool fy_total_catch(fy_problem *problem, const fy_reading *reading, const fy_filters *filters,
                    fy_records rows, uint8_t *roles, fy_amount *total, fy_catch_findings *findings);

#endif
