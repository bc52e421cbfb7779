/* Stored records as a method's tables: select/, then join/, raise/ and tables/. They are read once, and the
 * tables are then filled from them, as they are or redrawn, any number of times. */
#ifndef FYKE_API_RECORDS_SELECTION_H
#define FYKE_API_RECORDS_SELECTION_H

#include "api/records/provenance.h"
#include "api/records/raise/subset.h"
#include "api/records/stock_parts.h"

typedef struct {
    const fy_subset *subset; /* NULL with the problem */
    fy_problem problem;
} fy_gathered;

/* Requests share one, and several threads may fill from it at once. */
typedef struct {
    const fy_method *method;
    const fy_readings *readings;
    const fy_subset *subset; /* NULL with group_by */
    /* Of each group. NULL if they are too large to hold at once: answer.c then gathers each in turn, and
     * marks `used`, which is the request's own. */
    const fy_gathered *groups;
    bool *used;
    fy_provenance provenance;
} fy_selection;

/* Checks a request's `records` without a store. */
bool fy_check_records(fy_problem *problem, const fy_method *method, const json_t *request);

/* Reads what a request's `records` names. With `for_resampling`, the subset lists its sampling units, of
 * which a census such as landings has none. NULL with a problem. */
const fy_selection *fy_select(const fy_context *context, fy_problem *problem, const fy_method *method,
                              const json_t *request, bool for_resampling);

/* The tables for fy_prepare_filled. `request` may differ from the one that was selected for in all but its
 * `records` and `units`. `draws` is NULL for the records as they are; otherwise it has, for each sampling
 * unit, what stands in place of its size. `warnings` may be NULL. NULL with a problem. */
const fy_filled *fy_fill(fy_problem *problem, const fy_subset *subset, const json_t *request,
                         const double *draws, fy_cautions *warnings);

static inline fy_provenance fy_provenance_of(fy_arena *arena, const fy_selection *selection) {
    return selection->groups ? selection->provenance
                             : fy_find_provenance(arena, selection->readings, selection->used);
}

#endif
