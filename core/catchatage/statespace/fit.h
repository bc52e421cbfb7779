/* Finds the parameters that minimise the objective, and their covariance. */
#ifndef FYKE_CORE_STATESPACE_FIT_H
#define FYKE_CORE_STATESPACE_FIT_H

#include "core/catchatage/statespace/equations.h"
#include "core/catchatage/statespace/laplace.h"
#include "core/numeric/linear_algebra.h"

struct fy_state_space_fit {
    fy_state_space_model model;
    fy_laplace laplace; /* at the optimum, with the band of H⁻¹ and the reported nodes */
    double *parameters, objective, max_gradient;
    bool *held; /* at a bound, or so near one that the objective is flat */

    /* R R′ is the parameters' covariance. Its columns are in fours: row p of the k-th four is at
     * root[k × parameters + p]. */
    fy_four *root;
    size_t root_fours;
    fy_four *state_rates; /* how x̂ moves along each column of R, laid out as R is */
};

/* From no starting values, to a largest gradient under 1e-4 and a positive-definite Hessian, or a refusal
 * that names the parameters at fault. */
fy_status fy_fit_state_space(fy_work *work, const fy_aged_stock *stock,
                             const fy_state_space_settings *settings, fy_state_space_fit *fit);

/* To a peel of the first fit's stock or to simulated data, from that fit and in a fraction of its time. The
 * average information stands in for the Hessian. It ends when a step would gain less than `gain`. */
fy_status fy_refit_state_space(fy_work *work, const fy_aged_stock *stock, const fy_state_space_fit *first,
                               double gain, fy_state_space_fit *fit);

#endif
