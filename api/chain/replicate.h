/* Running the steps again with their inputs redrawn. Only what a redrawn source reaches is decoded or
 * computed. */
#ifndef FYKE_API_REPLICATE_H
#define FYKE_API_REPLICATE_H

#include "api/chain/errors.h"
#include "api/chain/sampling.h"

typedef struct {
    fy_set inputs;                 /* the sources that reach its request, through earlier steps too */
    fy_set estimates;              /* its own standard errors, if they are drawn from */
    fy_set of_field[FY_MAX_SLOTS]; /* those that reach each member of its request */
    fy_stated_errors stated;
    bool keeps_limits;   /* a later step reads them, so it must go on finding them */
    bool fills_by_terms; /* the tables from its records may change with its other inputs */
    double buffer;       /* the allowable catch over that of a quiet run, which p_star makes less than 1 */
    void *quiet_result;  /* on the data as they are, with no error but its own */
} fy_rerun;

typedef struct {
    const fy_context *context;
    const fy_chain *chain;
    const fy_sampling *sampling;
    fy_rerun steps[FY_MOST_STEPS];
} fy_replication;

static inline fy_set fy_sources_of(const fy_replication *plan, size_t step) {
    return plan->steps[step].inputs | plan->steps[step].estimates;
}

/* After the steps have run. Adds the sources that it finds to the chain. NULL with a problem. */
fy_replication *fy_plan_replicates(const fy_context *context, fy_problem *problem, fy_chain *chain);

/* One replicate's random numbers, and what has been worked out from them. */
typedef struct fy_draw fy_draw;

fy_draw *fy_draw_replicate(fy_work *work, const fy_replication *plan, size_t index);

/* Fills the outcomes of some steps, with some sources redrawn. The first call for a draw must be for every
 * source, and every step that a later call wants. False with a problem, which points into the definition. */
bool fy_run_replicate(fy_draw *draw, fy_problem *problem, fy_set steps, fy_set redrawn,
                      const fy_outcome **outcomes);

#endif
