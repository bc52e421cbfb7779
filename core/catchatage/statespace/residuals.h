/* How the model sees each series: its fits, its selectivity, and the warnings that follow. */
#ifndef FYKE_CORE_STATESPACE_RESIDUALS_H
#define FYKE_CORE_STATESPACE_RESIDUALS_H

#include "core/catchatage/statespace/fit.h"

/* The sd of an observation's logarithm. */
double fy_observation_sd(const fy_state_space_fit *fit, const fy_observation *observation);

/* Writes the selectivities and catchabilities into tables that have room for them, and `selected` as
 * fy_aged_diagnose takes it. */
void fy_set_selectivities(const fy_state_space_model *model, const fy_sweeps *sweeps,
                          const fy_aged_history *history, double *selected, fy_aged_out *out);

/* After fy_aged_report. Fills fits, age_fits, selectivities and series. */
void fy_report_series(fy_work *work, const fy_state_space_fit *fit, const fy_aged_history *history,
                      fy_aged_out *out);

#endif
