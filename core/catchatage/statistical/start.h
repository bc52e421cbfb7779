/* Starting values, from the data alone. */
#ifndef FYKE_CORE_SCAA_START_H
#define FYKE_CORE_SCAA_START_H

#include "core/catchatage/statistical/equations.h"

/* A stock that gives about the observed catches at about this F. It uses the state as scratch space. */
void fy_scaa_start(const fy_scaa_model *model, double f, fy_scaa_state *state, double *x);

#endif
