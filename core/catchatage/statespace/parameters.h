/* The parameters as a user sees them: named, and in natural units. */
#ifndef FYKE_CORE_STATESPACE_PARAMETERS_H
#define FYKE_CORE_STATESPACE_PARAMETERS_H

#include "core/catchatage/statespace/fit.h"

/* With no value. */
fy_aged_parameter fy_name_unknown(const fy_state_space_model *model, size_t index);

/* The natural value at the sweeps' inputs. */
double fy_unknown_value(const fy_state_space_model *model, const fy_sweeps *sweeps, size_t index);

/* Fills out->parameters, and warns at_bound, exact_survey and prior_driven. */
void fy_report_parameters(fy_work *work, fy_state_space_fit *fit, fy_aged_out *out);

#endif
