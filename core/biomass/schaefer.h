/* Schaefer's (1954) model in yearly steps, fitted to an index with log-normal errors of observation
 * (Polacheck, Hilborn and Punt 1993). Weights are in units of the largest catch. */
#ifndef FYKE_CORE_BIOMASS_SCHAEFER_H
#define FYKE_CORE_BIOMASS_SCHAEFER_H

#include "core/base/work.h"
#include "core/numeric/matrix.h"

enum { FY_SCHAEFER_LOG_R, FY_SCHAEFER_LOG_K, FY_SCHAEFER_LOG_Q, FY_SCHAEFER_PARAMETERS };

typedef struct {
    const double *catches, *log_index; /* log_index is FY_NONE in a year without one */
    size_t n;                          /* years, up to the last with an index */
    double initial_depletion;
} fy_schaefer_series;

/* B/K, and its derivatives by ln r and ln K. */
typedef struct {
    double depletion, by_log_r, by_log_k;
} fy_schaefer_state;

/* A year later, after a catch of this share of K. */
static inline fy_schaefer_state fy_schaefer_step(fy_schaefer_state now, double r, double catch_share) {
    double b = now.depletion, growth = r * b * (1 - b), carried = 1 + r * (1 - 2 * b);
    return (fy_schaefer_state){b + growth - catch_share, carried * now.by_log_r + growth,
                               carried * now.by_log_k + catch_share};
}

typedef struct {
    double parameters[FY_SCHAEFER_PARAMETERS];
    double residual_sd;
    fy_matrix covariance;
} fy_schaefer_fit;

/* The least squares over 0.01 ≤ r ≤ 2 and 1 ≤ K ≤ 1000, with df degrees of freedom. Refuses with
 * stock_collapses, fit_on_bound or fit_singular. */
fy_status fy_fit_schaefer(fy_work *work, const fy_schaefer_series *series, double df, fy_schaefer_fit *fit);

#endif
