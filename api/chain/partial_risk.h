/* A step finds its risks from the errors that its own request states. The chain may know of more. */
#ifndef FYKE_API_PARTIAL_RISK_H
#define FYKE_API_PARTIAL_RISK_H

#include "api/chain/stated_errors.h"

/* Adds the note `partial_risk` if the step gives a risk that takes an uncertain input as exact. */
void fy_warn_of_partial_risk(fy_arena *arena, fy_cautions *warnings, const fy_step *step,
                             const fy_set *sources_of_field, fy_stated_errors stated);

#endif
