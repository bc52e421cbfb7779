/* Stored records as a method's tables. They are read from the store once; the inline request is then built
 * from them, as they are or redrawn, any number of times. Call all of these under fy_within_arena. */
#ifndef FYKE_API_SELECTION_H
#define FYKE_API_SELECTION_H

#include "api/context.h"
#include "api/engine/evaluate.h"

#include <stdint.h>

/* It is not changed once made, so several threads may fill from it at once. */
typedef struct fy_selection fy_selection;

/* Reads what a request's `records` names, which may not have group_by. NULL with a problem. */
fy_selection *fy_select(const fy_context *context, fy_problem *problem, const fy_method *method,
                        const json_t *request);

/* What resampling redraws: a tow, a net set with its fish, or else a row of fish. */
typedef struct {
    int64_t id; /* the same in every selection that holds this unit */
    const char
        *pool; /* units are redrawn among those of the same pool, such as a survey's stratum in a year */
    const char *source; /* "trawls", "index-nets" or "fish" */
    double size;        /* 1, or the fish that the row stands for, each of which is drawn singly */
} fy_sampling_unit;

typedef FY_TABLE(const fy_sampling_unit) fy_sampling_units;

/* None for a census, such as landings. */
fy_sampling_units fy_units_of(const fy_selection *selection);

/* The inline request: `request` without `records`, and with the tables that those fill. `request` may differ
 * from the one that was selected for in its plain numbers. draws is NULL for the records as they are;
 * otherwise it has, for each sampling unit, what stands in place of its size. NULL with a problem. */
json_t *fy_fill(const fy_context *context, fy_problem *problem, const fy_selection *selection,
                const json_t *request, const double *draws, fy_cautions *warnings);

/* The members revision, files and records of an answer's provenance. */
void fy_write_sources(fy_text *out, const fy_selection *selection);

#endif
