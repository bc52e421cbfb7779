/* What a fit's residuals and errors say of it. */
#ifndef FYKE_CORE_CATCHATAGE_DIAGNOSTICS_H
#define FYKE_CORE_CATCHATAGE_DIAGNOSTICS_H

#include "core/catchatage/results.h"

/* From the rest of out, fills each series' residual sds and effective sample size, and warns poor_fit,
 * residual_runs, scale_uncertain and hidden_fish. age_fits may hold shares or numbers. selected is the last
 * year's greatest selectivity at each age over all series, each of which is scaled to a greatest of 1. */
void fy_aged_diagnose(fy_work *work, const fy_aged_stock *stock, const double *selected, fy_aged_out *out);

/* Adds such as "selectivity of trawl at age 3 in 1990" to a list of listing.h. */
void fy_list_parameter(fy_work *work, const char **list, const fy_aged_parameter *parameter);

#endif
