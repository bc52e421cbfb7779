/* The tables of the result that are this model's own. */
#ifndef FYKE_CORE_SCAA_REPORT_H
#define FYKE_CORE_SCAA_REPORT_H

#include "core/catchatage/statistical/fit.h"

/* After fy_aged_report. It adds the diagnostics, and their warnings. */
void fy_scaa_report(fy_work *work, const fy_scaa_fit *fit, const double *root, fy_aged_out *out);

/* Moves the parameters, catchabilities and selectivities of a copy of the result to those of another state.
 */
void fy_scaa_move_report(const fy_scaa_model *model, const fy_scaa_state *state, fy_aged_out *out);

#endif
