/* Which of a decision's shares a record of landings counts for. */
#ifndef FYKE_API_DECISIONS_ASSIGNING_H
#define FYKE_API_DECISIONS_ASSIGNING_H

#include "api/decisions/landings.h"

/* The first part of `parent` that the landing fits, or NULL. A NULL parent is the whole quota. It warns
 * wherever the landing may belong to a share that it was not given to. */
const fy_decided_share *fy_assign(fy_arena *arena, const fy_decision *decision,
                                  const fy_decided_share *parent, const fy_landing *landing,
                                  fy_cautions *warnings);

#endif
