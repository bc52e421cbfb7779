/* A Poisson line whose every count has its own normal deviation on the log scale. */
#ifndef FYKE_CORE_CATCHCURVE_RANDOM_INTERCEPT_H
#define FYKE_CORE_CATCHCURVE_RANDOM_INTERCEPT_H

#include "core/catchcurve/count_line.h"

/* Up to this σ the likelihood is concave in the line's coefficients, so each σ has one best line. */
enum { FY_MAX_RECRUITMENT_SD = 5 };

/* Maximises the Laplace approximation to the likelihood (Millar 2015), starting from the line fitted with
 * σ = 0. Leaves that line as it is if the best σ is below 0.001. */
fy_status fy_fit_random_intercept(fy_work *work, const fy_count_series *data, fy_count_line *line);

#endif
