/* A step's outcome: computed once, and then copied or drawn from its own error. */
#ifndef FYKE_API_OUTCOMES_H
#define FYKE_API_OUTCOMES_H

#include "api/chain/plan.h"

/* As fy_compute, but the outcome is kept by its method and typed input. A caller who can give that input
 * could have computed it, so nothing private is shared. The result must not be written to. */
bool fy_compute_once(const fy_context *context, fy_problem *problem, fy_outcome *outcome);

/* As fy_fill and then fy_prepare_filled, for a step whose records were selected under this view of the store.
 * The input is kept, so that a scenario need not build the tables again. `warnings` gets those of the
 * filling. False, with no fault reported, if either fails. The input must not be written to. */
bool fy_prepare_once(const fy_context *context, const char *view, fy_step *step, fy_cautions *warnings);

/* Points the table at `place` to a copy of its rows, and returns that. */
char *fy_own_rows(fy_arena *arena, char *place, size_t size, size_t *n);

/* Whether any estimate in a result has a standard error above 0. */
bool fy_has_own_error(const fy_shape *shape, const char *result);

/* The outcome with one joint draw in place of its result. */
fy_outcome fy_draw_outcome(const fy_work *work, fy_outcome outcome, uint64_t seed);

#endif
