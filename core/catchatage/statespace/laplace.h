/* Integrates the states out of a joint density by Laplace's method (Skaug and Fournier 2006). With x̂ the
 * states that minimise J for these parameters, the objective is J(x̂) + ½ ln |H| − (states/2) ln 2π. */
#ifndef FYKE_CORE_STATESPACE_LAPLACE_H
#define FYKE_CORE_STATESPACE_LAPLACE_H

#include "core/catchatage/statespace/derivatives.h"

typedef struct {
    const fy_work *work;
    size_t states;
    size_t parameters; /* the caller may lower this, which holds the graph's later ones at 0 */
    fy_sweeps sweeps;
    fy_band hessian;
    bool factored;
    double
        *start; /* the x̂ that was last found, from which the next search starts. The caller sets the first */

    double *from, *step, *pulls;
    fy_four *sides, *error_rates;
} fy_laplace;

fy_laplace fy_laplace_new(fy_work *work, const fy_graph *graph);

/* FY_NONE if the states have no optimum, or time has run out. What follows is at these parameters. */
double fy_laplace_objective(fy_laplace *laplace, const double *parameters);

/* The exact gradient, in which x̂ moves with the parameters. It leaves the band of H⁻¹ in the Hessian. */
void fy_laplace_gradient(fy_laplace *laplace, double *gradient);

/* A cheap stand-in for the objective's Hessian that is never indefinite: the products of the rates at which
 * the standardised errors move with each parameter. With the rates for each ln sd multiplied by √2, as
 * `factors` can say, it is the average information of Gilmour et al. (1995). */
void fy_laplace_information(fy_laplace *laplace, const double *factors, double *information);

/* Makes four directions, each along one of the parameters from `first` on. Factors of NULL are all 1. */
void fy_laplace_aim(const fy_laplace *laplace, size_t first, const double *factors, fy_four *directions);

/* Sets the sweeps' rates to those of all nodes as the parameters move along four directions, and x̂ with them.
 */
void fy_laplace_follow(fy_laplace *laplace, const fy_four *directions);

#endif
