/* What follows from a fit: the stock's history, its errors, and draws of it. */
#ifndef FYKE_CORE_STATESPACE_ESTIMATES_H
#define FYKE_CORE_STATESPACE_ESTIMATES_H

#include "core/catchatage/statespace/fit.h"

/* At the inputs of these sweeps, whose reported values have been swept. */
fy_aged_history fy_history_at(fy_work *work, const fy_state_space_model *model, const fy_sweeps *sweeps);

/* The logarithms of the list of calibration.h, likewise. One of 0 is not finite. */
double *fy_log_estimates(fy_work *work, const fy_state_space_model *model, const fy_sweeps *sweeps);

/* The sd about its expectation of next year's ln N at this age. */
double fy_process_sd(const fy_state_space_model *model, const fy_sweeps *sweeps, size_t age);

/* The errors hold those of the states given the parameters, and of the parameters (Kass and Steffey 1989).
 * Next year's also hold that year's own variation. quantity_se runs on through the whole list of
 * calibration.h. Also sets the fit's state_rates. */
fy_aged_errors fy_state_space_errors(fy_work *work, fy_state_space_fit *fit);

/* Sweeps of the values at states drawn from their error given the parameters. With move_parameters, those are
 * drawn first, and the states follow them. It only reads the fit. */
fy_sweeps fy_draw_states(fy_work *work, const fy_state_space_fit *fit, bool move_parameters,
                         fy_random *random);

#endif
