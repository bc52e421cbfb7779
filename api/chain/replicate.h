/* Running the steps again with their inputs redrawn. Only what a redrawn source reaches is decoded or
 * computed. */
#ifndef FYKE_API_REPLICATE_H
#define FYKE_API_REPLICATE_H

#include "api/chain/reruns.h"

/* One replicate's random numbers, and what has been worked out from them. */
typedef struct fy_draw fy_draw;

fy_draw *fy_draw_replicate(fy_work *work, const fy_rerun_plan *plan, size_t index);

/* Fills the outcomes of some steps, with some sources redrawn. The first call for a draw must be for every
 * source, and every step that a later call wants. False with a problem, which points into the definition. */
bool fy_run_replicate(fy_draw *draw, fy_problem *problem, fy_set steps, fy_set redrawn,
                      const fy_outcome **outcomes);

#endif
