/* The values and exact derivatives of a graph of formulas, by sweeps over its nodes. J is the joint negative
 * log density, x the states, θ the parameters, and H the Hessian of J in x. A vector over the inputs has x
 * first and then θ.
 *
 * Node k has the value f(c u), where u is its sum and c its scale. With λ = ∂J/∂(its value), and ∇u the few
 * derivatives of u in x that are not 0,
 *     H = Σ λ c² f″ ∇u ∇u′. */
#ifndef FYKE_CORE_STATESPACE_DERIVATIVES_H
#define FYKE_CORE_STATESPACE_DERIVATIVES_H

#include "core/catchatage/statespace/band.h"
#include "core/catchatage/statespace/formula.h"

typedef struct fy_node_curve fy_node_curve;
typedef struct fy_slope_link fy_slope_link;

typedef struct {
    const fy_graph *graph;
    double *values; /* of each node. The caller sets those of the inputs */
    double *lambda; /* ∂J/∂(each node), and so first the gradient over the inputs */
    fy_four *rates; /* how fast each node moves along four directions. The caller sets those of the inputs */
    fy_four *pulls; /* what the sweeps along those directions give, over the inputs */

    fy_node_curve *curves;
    fy_four *sum_rates;
    /* Node k's ∇u is slopes[first_slope[k]] onward, in the states slope_states, which ascend. */
    uint32_t *first_slope, *first_link, *slope_states;
    fy_slope_link *links;
    double *slopes, *slope_pulls, *first_pulls, *second_pulls, *lambda_pulls;
} fy_sweeps;

/* The Gauss-Newton form keeps only the curvature of the squares, and so is never indefinite. */
typedef enum { FY_CURVATURE_EXACT, FY_CURVATURE_GAUSS_NEWTON } fy_curvature_kind;

fy_sweeps fy_sweeps_new(fy_work *work, const fy_graph *graph);

/* Sweeps that give only the nodes' values, for inputs of one's own. */
fy_sweeps fy_sweeps_for_values(fy_work *work, const fy_graph *graph);

/* Raises reach[j] to the last state that shares a term of H with state j. */
void fy_sweeps_reach(const fy_sweeps *sweeps, size_t *reach);

/* Each of these needs the ones before it. */
double fy_sweep_joint(fy_sweeps *sweeps);
void fy_sweep_gradient(fy_sweeps *sweeps);
void fy_sweep_hessian(fy_sweeps *sweeps, fy_curvature_kind kind, fy_band *hessian);

/* The gradient of ½ ln |H| over the inputs, from the band of H's inverse. It needs room for every node. */
void fy_sweep_log_determinant(fy_sweeps *sweeps, const fy_band *hessian, double *gradient);

/* Carries the inputs' rates to the nodes of J. */
void fy_sweep_rates(fy_sweeps *sweeps);

/* Then sets pulls to the Hessian of J over all inputs, times the inputs' rates. */
void fy_sweep_curvature(fy_sweeps *sweeps, fy_curvature_kind kind);

/* Or writes the rate of each standardised error, and returns how many there are. */
size_t fy_sweeps_error_rates(const fy_sweeps *sweeps, fy_four *rates);

/* These carry on the sweeps of values, ∇u and rates to the nodes that are only reported. */
void fy_sweep_reported_values(fy_sweeps *sweeps);
void fy_sweep_reported_slopes(fy_sweeps *sweeps);
void fy_sweep_reported_rates(fy_sweeps *sweeps);

double fy_sweeps_value(const fy_sweeps *sweeps, fy_formula formula);
void fy_sweeps_rate(const fy_sweeps *sweeps, fy_formula formula, fy_four *rate);

/* ∇′ H⁻¹ ∇, for a formula whose states all lie within the band of one another, as one year's do. */
double fy_sweeps_variance(const fy_sweeps *sweeps, const fy_band *hessian, fy_formula formula);

/* Adds the formula's derivatives in the states to one lane. */
void fy_sweeps_add_slopes(const fy_sweeps *sweeps, fy_formula formula, fy_four *slopes, size_t lane);

#endif
