/* The words in which the state-space model's equations are written. A formula is not worked out when it is
 * written: it is recorded in a graph, from which derivatives.h gets its value and its exact derivatives. So a
 * new equation needs no calculus. */
#ifndef FYKE_CORE_STATESPACE_FORMULA_H
#define FYKE_CORE_STATESPACE_FORMULA_H

#include "core/base/work.h"

#include <stdint.h>

typedef enum {
    FY_NODE_INPUT,
    FY_NODE_SAME,
    FY_NODE_HALF_SQUARE,
    FY_NODE_EXP,
    FY_NODE_LOG,
    FY_NODE_LOG_ONE_PLUS_EXP,
    FY_NODE_LOG_MEAN_ALIVE,
    FY_NODE_TANH,
} fy_node_function;

typedef struct {
    double weight;
    uint32_t node;
} fy_addend;

/* Its value is function(scale × (constant + Σ weight × node)), of earlier nodes. scale is a node that depends
 * on no state. */
typedef struct {
    double constant;
    uint32_t first_term, end_term, scale;
    fy_node_function function;
} fy_node;

/* The first nodes are the states, the next the parameters, and the next is the number 1. */
typedef struct {
    fy_work *work;
    size_t states, parameters;
    fy_node *nodes;
    fy_addend *terms;
    size_t node_count, term_count, node_room, term_room;

    /* The joint negative log density is joint_constant + Σ joint_weights × nodes. Nodes past joint_nodes are
     * only reported, and cost nothing during a fit. */
    double *joint_weights, joint_constant;
    size_t joint_nodes;
} fy_graph;

/* constant + Σ weight × node */
typedef struct {
    fy_graph *graph;
    const fy_addend *terms;
    size_t n;
    double constant;
} fy_formula;

/* A standard deviation, made once for all the errors that share it. */
typedef struct {
    fy_formula log, reciprocal;
} fy_formula_sd;

fy_graph *fy_graph_new(fy_work *work, size_t states, size_t parameters);

fy_formula fy_formula_number(fy_graph *graph, double value);
fy_formula fy_formula_state(fy_graph *graph, size_t index);
fy_formula fy_formula_parameter(fy_graph *graph, size_t index);

fy_formula fy_plus(fy_formula a, fy_formula b);
fy_formula fy_minus(fy_formula a, fy_formula b);
fy_formula fy_shifted(fy_formula a, double by);
fy_formula fy_multiple(double number, fy_formula a);

/* Σ weights × formulas, for n ≥ 1. Weights of NULL are all 1. */
fy_formula fy_sum_of(const fy_formula *formulas, const double *weights, size_t n);

/* The factor must depend on parameters alone. */
fy_formula fy_product(fy_formula factor, fy_formula a);

fy_formula fy_exp(fy_formula a);
fy_formula fy_ln(fy_formula a);
fy_formula fy_tanh(fy_formula a);
fy_formula fy_ln_one_plus_exp(fy_formula a);

/* ln((1 − e^−z)/z): of the fish at a year's start, the mean share that is alive during it. */
fy_formula fy_ln_mean_alive(fy_formula z);

/* log_sd must depend on parameters alone. */
fy_formula_sd fy_sd_from_log(fy_formula log_sd);

/* Says that the error is normal about 0, by adding ½ (error/sd)² + ln sd + ½ ln 2π to the joint density. */
void fy_is_normal(fy_formula error, fy_formula_sd sd);

#endif
