/* Which sources of uncertainty reach each step, and so what a replicate must run again. */
#ifndef FYKE_API_RERUNS_H
#define FYKE_API_RERUNS_H

#include "api/chain/sampling.h"
#include "api/chain/stated_errors.h"

typedef struct {
    fy_set inputs;    /* the sources that reach its request, through earlier steps too */
    fy_set estimates; /* its own standard errors, if they are drawn from */
    fy_set *of_field; /* those that reach each member of its request */
    fy_stated_errors stated;
    bool keeps_limits;   /* a later step reads them, so it must go on finding them */
    bool fills_by_terms; /* the tables from its records may change with its other inputs */
    fy_outcome light;    /* on the data as they are, with no error but its own */
    fy_outcome trial;    /* one draw of that, which shows what a draw moves */
} fy_rerun;

typedef struct {
    const fy_context *context;
    const fy_chain *chain;
    const fy_sampling *sampling;
    fy_rerun steps[FY_MOST_STEPS];
} fy_rerun_plan;

static inline fy_set fy_sources_of(const fy_rerun_plan *plan, size_t step) {
    return plan->steps[step].inputs | plan->steps[step].estimates;
}

/* After the steps have run. Adds the sources that it finds to the chain. NULL with a problem. */
fy_rerun_plan *fy_plan_reruns(const fy_context *context, fy_problem *problem, fy_chain *chain);

/* Switches off whatever gives a step its limits at a cost, or would count a stated error twice. */
void fy_lighten(fy_arena *arena, const fy_method *method, const fy_rerun *rerun, void *in);

/* Whether drawing a step's estimates moves what a reference takes from it. */
bool fy_draw_moves(const fy_rerun_plan *plan, const fy_from *from);

#endif
