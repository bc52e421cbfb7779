/* Where a fit starts, and how far its parameters may go. Starts follow the data's units, so the fit does. */
#ifndef FYKE_CORE_STATESPACE_START_H
#define FYKE_CORE_STATESPACE_START_H

#include "core/catchatage/statespace/derivatives.h"
#include "core/catchatage/statespace/equations.h"

/* The states of a cohort analysis in which the last year and the oldest ages have this F. Also sets the
 * model's usual spawning biomass. */
double *fy_start_states(fy_work *work, fy_state_space_model *model, double last_f);

/* Parameters to suit those states. */
void fy_start_parameters(const fy_state_space_model *model, const double *states, fy_sweeps *sweeps,
                         double *parameters);

typedef struct {
    double lower, upper;
    double near_lower, near_upper; /* past these, the objective is too flat for a search to start */
} fy_unknown_range;

fy_unknown_range fy_range_of(const fy_state_space_model *model, fy_unknown unknown);

#endif
