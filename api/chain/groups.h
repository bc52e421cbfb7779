/* The answer of a step with group_by, which is kept as it was written. */
#ifndef FYKE_API_CHAIN_GROUPS_H
#define FYKE_API_CHAIN_GROUPS_H

#include "api/chain/plan.h"

/* The member `groups`, as text. The step's records must be selected, and its request must name their
 * revision. NULL with a problem. */
const char *fy_analyse_groups_once(const fy_context *context, fy_problem *problem, const fy_step *step);

#endif
