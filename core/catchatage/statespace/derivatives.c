#include "core/catchatage/statespace/derivatives.h"

#include <string.h>

/* A node at the present inputs: u, c, and the derivatives of f at c u. */
struct fy_node_curve {
    double sum, scale, first, second, third;
    double slope; /* of the value in u: c f′ */
};

/* slopes[to] gains weight × (the slope of node) × slopes[from]. */
struct fy_slope_link {
    double weight;
    uint32_t node, from, to;
};

static size_t inputs_end(const fy_graph *graph) {
    return graph->states + graph->parameters + 1;
}

/* Puts the state among the n that ascend, unless it is there. Returns how many there are then. */
static size_t insert_state(uint32_t *states, size_t n, uint32_t state) {
    size_t at = n;
    while (at > 0 && states[at - 1] > state)
        at--;
    if (at > 0 && states[at - 1] == state)
        return n;
    for (size_t i = n; i > at; i--)
        states[i] = states[i - 1];
    states[at] = state;
    return n + 1;
}

/* Finds the states on which each node depends, and counts the links. */
static void list_slopes(fy_work *work, fy_sweeps *sweeps) {
    const fy_graph *graph = sweeps->graph;
    uint32_t *first = sweeps->first_slope;
    size_t room = 2 * (graph->states + graph->term_count);
    uint32_t *states = fy_alloc_unset(work->arena, room, sizeof *states);
    for (uint32_t k = 0; k < graph->node_count; k++) {
        if (first[k] + graph->states > room) {
            room *= 2;
            states =
                memcpy(fy_alloc_unset(work->arena, room, sizeof *states), states, first[k] * sizeof *states);
        }
        size_t n = k < graph->states ? insert_state(states + first[k], 0, k) : 0;
        uint32_t links = 0;
        for (size_t t = graph->nodes[k].first_term; t < graph->nodes[k].end_term; t++)
            for (size_t i = first[graph->terms[t].node]; i < first[graph->terms[t].node + 1]; i++, links++)
                n = insert_state(states + first[k], n, states[i]);
        first[k + 1] = first[k] + (uint32_t)n;
        sweeps->first_link[k + 1] = sweeps->first_link[k] + links;
    }
    sweeps->slope_states = states;
}

static void list_links(fy_work *work, fy_sweeps *sweeps) {
    const fy_graph *graph = sweeps->graph;
    const uint32_t *first = sweeps->first_slope, *states = sweeps->slope_states;
    fy_slope_link *link = fy_alloc_unset(work->arena, sweeps->first_link[graph->node_count], sizeof *link);
    sweeps->links = link;
    for (size_t k = 0; k < graph->node_count; k++)
        for (size_t t = graph->nodes[k].first_term; t < graph->nodes[k].end_term; t++) {
            fy_addend term = graph->terms[t];
            for (uint32_t from = first[term.node], to = first[k]; from < first[term.node + 1]; from++) {
                while (states[to] != states[from])
                    to++;
                *link++ = (fy_slope_link){term.weight, term.node, from, to};
            }
        }
}

fy_sweeps fy_sweeps_for_values(fy_work *work, const fy_graph *graph) {
    fy_sweeps sweeps = {graph, FY_NEW(work, double, graph->node_count),
                        .curves = FY_NEW(work, fy_node_curve, graph->node_count)};
    sweeps.values[inputs_end(graph) - 1] = 1;
    return sweeps;
}

fy_sweeps fy_sweeps_new(fy_work *work, const fy_graph *graph) {
    const size_t n = graph->node_count;
    fy_sweeps sweeps = fy_sweeps_for_values(work, graph);
    sweeps.lambda = FY_NEW(work, double, n);
    sweeps.rates = FY_NEW(work, fy_four, n);
    sweeps.pulls = FY_NEW(work, fy_four, n);
    sweeps.sum_rates = FY_NEW(work, fy_four, n);
    sweeps.first_slope = FY_NEW(work, uint32_t, n + 1);
    sweeps.first_link = FY_NEW(work, uint32_t, n + 1);
    sweeps.first_pulls = FY_NEW(work, double, n);
    sweeps.second_pulls = FY_NEW(work, double, n);
    sweeps.lambda_pulls = FY_NEW(work, double, n);
    list_slopes(work, &sweeps);
    list_links(work, &sweeps);
    sweeps.slopes = FY_NEW(work, double, sweeps.first_slope[n]);
    sweeps.slope_pulls = FY_NEW(work, double, sweeps.first_slope[n]);
    for (size_t k = 0; k < graph->states; k++)
        sweeps.slopes[k] = sweeps.curves[k].slope = 1;
    return sweeps;
}

void fy_sweeps_reach(const fy_sweeps *sweeps, size_t *reach) {
    for (size_t k = 0; k < sweeps->graph->joint_nodes; k++) {
        size_t first = sweeps->first_slope[k], end = sweeps->first_slope[k + 1];
        if (end > first && sweeps->slope_states[end - 1] > reach[sweeps->slope_states[first]])
            reach[sweeps->slope_states[first]] = sweeps->slope_states[end - 1];
    }
}

static inline double with_derivatives(fy_node_curve *curve, double value, double first, double second,
                                      double third) {
    curve->first = first;
    curve->second = second;
    curve->third = third;
    return value;
}

static inline double log_mean_alive(fy_node_curve *curve, double z) {
    /* The closed forms cancel near 0, where Taylor's series is exact. */
    if (z < 0.1) {
        double q = z * z;
        return with_derivatives(curve,
                                -z / 2 + q * (1. / 24 - q * (1. / 2880 - q * (1. / 181440 - q / 9676800))),
                                -0.5 + z * (1. / 12 - q * (1. / 720 - q * (1. / 30240 - q / 1209600))),
                                1. / 12 - q * (1. / 240 - q * (1. / 6048 - q / 172800)),
                                -z * (1. / 120 - q * (1. / 1512 - q / 28800)));
    }
    double odds = 1 / (exp(z) - 1), spread = odds * (1 + odds), r = 1 / z;
    return with_derivatives(curve, -log((1 + odds) * z), odds - r, r * r - spread,
                            spread * (1 + 2 * odds) - 2 * r * r * r);
}

static inline double log_one_plus_exp(fy_node_curve *curve, double s) {
    double lesser = exp(-fabs(s)), share = (s > 0 ? 1 : lesser) / (1 + lesser);
    double spread = lesser / fy_square(1 + lesser);
    return with_derivatives(curve, fy_at_least(s, 0) + log1p(lesser), share, spread,
                            spread * (1 - 2 * share));
}

/* Gives f(s), and sets its first three derivatives. */
static inline double apply(fy_node_function function, double s, fy_node_curve *curve) {
    if (function == FY_NODE_HALF_SQUARE)
        return with_derivatives(curve, s * s / 2, s, 1, 0);
    if (function == FY_NODE_SAME)
        return with_derivatives(curve, s, 1, 0, 0);
    if (function == FY_NODE_EXP) {
        double value = exp(s);
        return with_derivatives(curve, value, value, value, value);
    }
    if (function == FY_NODE_LOG_MEAN_ALIVE)
        return log_mean_alive(curve, s);
    if (function == FY_NODE_LOG_ONE_PLUS_EXP)
        return log_one_plus_exp(curve, s);
    if (function == FY_NODE_LOG)
        return with_derivatives(curve, log(s), 1 / s, -1 / (s * s), 2 / (s * s * s));
    double value = tanh(s), first = 1 / fy_square(cosh(s));
    return with_derivatives(curve, value, first, -2 * value * first, first * (6 * value * value - 2));
}

static void sweep_values(fy_sweeps *sweeps, size_t from, size_t end) {
    const fy_addend *terms = sweeps->graph->terms;
    double *values = sweeps->values;
    for (size_t k = from; k < end; k++) {
        const fy_node node = sweeps->graph->nodes[k];
        double sum = node.constant, scale = values[node.scale];
        for (size_t t = node.first_term; t < node.end_term; t++)
            sum += terms[t].weight * values[terms[t].node];
        fy_node_curve *curve = &sweeps->curves[k];
        values[k] = apply(node.function, scale * sum, curve);
        curve->sum = sum;
        curve->scale = scale;
        curve->slope = scale * curve->first;
    }
}

double fy_sweep_joint(fy_sweeps *sweeps) {
    const fy_graph *graph = sweeps->graph;
    sweep_values(sweeps, inputs_end(graph), graph->joint_nodes);
    double joint = graph->joint_constant;
    for (size_t k = graph->states; k < graph->joint_nodes; k++)
        joint += graph->joint_weights[k] * sweeps->values[k];
    return joint;
}

/* Passes what a node's sum and scale are worth back to the nodes that they are made of. */
static inline void pass_back(const fy_graph *graph, size_t k, double to_sum, double to_scale, double *pulls) {
    const fy_node node = graph->nodes[k];
    for (size_t t = node.first_term; t < node.end_term; t++)
        pulls[graph->terms[t].node] += graph->terms[t].weight * to_sum;
    pulls[node.scale] += to_scale;
}

void fy_sweep_gradient(fy_sweeps *sweeps) {
    const fy_graph *graph = sweeps->graph;
    double *lambda = memcpy(sweeps->lambda, graph->joint_weights, graph->joint_nodes * sizeof(double));
    for (size_t k = graph->joint_nodes; k-- > inputs_end(graph);) {
        const fy_node_curve *curve = &sweeps->curves[k];
        pass_back(graph, k, lambda[k] * curve->slope, lambda[k] * curve->first * curve->sum, lambda);
    }
}

static void sweep_slopes(fy_sweeps *sweeps, size_t from, size_t end) {
    double *slopes = sweeps->slopes;
    const uint32_t *first = sweeps->first_slope;
    memset(slopes + first[from], 0, (first[end] - first[from]) * sizeof(double));
    for (size_t i = sweeps->first_link[from]; i < sweeps->first_link[end]; i++) {
        const fy_slope_link *link = &sweeps->links[i];
        slopes[link->to] += link->weight * sweeps->curves[link->node].slope * slopes[link->from];
    }
}

static inline bool bends(fy_node_function function, fy_curvature_kind kind) {
    return kind == FY_CURVATURE_EXACT ? function != FY_NODE_SAME : function == FY_NODE_HALF_SQUARE;
}

void fy_sweep_hessian(fy_sweeps *sweeps, fy_curvature_kind kind, fy_band *hessian) {
    const fy_graph *graph = sweeps->graph;
    const uint32_t *states = sweeps->slope_states;
    const double *slopes = sweeps->slopes;
    sweep_slopes(sweeps, inputs_end(graph), graph->joint_nodes);
    fy_band_clear(hessian);
    for (size_t k = inputs_end(graph); k < graph->joint_nodes; k++) {
        if (!bends(graph->nodes[k].function, kind))
            continue;
        const fy_node_curve *curve = &sweeps->curves[k];
        const double weight = sweeps->lambda[k] * curve->scale * curve->scale * curve->second;
        for (size_t j = sweeps->first_slope[k], end = sweeps->first_slope[k + 1]; j < end; j++) {
            double *column = hessian->lower + states[j] * hessian->lower_stride, part = weight * slopes[j];
            for (size_t i = j; i < end; i++)
                column[states[i]] += part * slopes[i];
        }
    }
}

/* With W = H⁻¹ held fixed, ½ ln |H| has the gradient of T = ½ Σ λ c² f″ ∇u′ W ∇u. A pull is a derivative of
 * T. This sets those in ∇u and in c² f″, and, going forward since λ was made going backward, those in λ and
 * through it in c f′. */
static void pull_on_factors(fy_sweeps *sweeps, const fy_band *hessian) {
    const fy_graph *graph = sweeps->graph;
    const uint32_t *states = sweeps->slope_states;
    const double *slopes = sweeps->slopes;
    for (size_t k = inputs_end(graph); k < graph->joint_nodes; k++) {
        const fy_node node = graph->nodes[k];
        const fy_node_curve *curve = &sweeps->curves[k];
        const double lambda = sweeps->lambda[k], bend = curve->scale * curve->scale * curve->second;
        const size_t first = sweeps->first_slope[k], end = sweeps->first_slope[k + 1];
        double variance = 0, inherited = 0;
        for (size_t j = first; j < end; j++) {
            const double *column = hessian->inverse + states[j] * hessian->inverse_stride;
            double product = 0;
            for (size_t i = first; i < end; i++)
                product += column[states[i]] * slopes[i];
            sweeps->slope_pulls[j] = lambda * bend * product;
            variance += slopes[j] * product;
        }
        for (size_t t = node.first_term; t < node.end_term; t++)
            inherited += graph->terms[t].weight * sweeps->lambda_pulls[graph->terms[t].node];
        sweeps->lambda_pulls[k] = bend * variance / 2 + curve->slope * inherited;
        sweeps->first_pulls[k] = lambda * inherited;
        sweeps->second_pulls[k] = lambda * variance / 2;
    }
}

void fy_sweep_log_determinant(fy_sweeps *sweeps, const fy_band *hessian, double *gradient) {
    const fy_graph *graph = sweeps->graph;
    pull_on_factors(sweeps, hessian);
    for (size_t i = sweeps->first_link[graph->joint_nodes]; i-- > 0;) {
        const fy_slope_link *link = &sweeps->links[i];
        if (link->node < graph->states)
            continue;
        const double pull = link->weight * sweeps->slope_pulls[link->to];
        sweeps->slope_pulls[link->from] += pull * sweeps->curves[link->node].slope;
        sweeps->first_pulls[link->node] += pull * sweeps->slopes[link->from];
    }
    memset(gradient, 0, graph->joint_nodes * sizeof(double));
    for (size_t k = graph->joint_nodes; k-- > inputs_end(graph);) {
        const fy_node_curve *f = &sweeps->curves[k];
        const double c = f->scale, first = sweeps->first_pulls[k], second = sweeps->second_pulls[k];
        const double to_argument = gradient[k] * f->first + c * (first * f->second + second * c * f->third);
        pass_back(graph, k, c * to_argument,
                  f->sum * to_argument + first * f->first + 2 * second * c * f->second, gradient);
    }
}

FY_WIDE static void sweep_rates(fy_sweeps *sweeps, size_t from, size_t end) {
    const fy_addend *terms = sweeps->graph->terms;
    fy_four *rates = sweeps->rates;
    for (size_t k = from; k < end; k++) {
        const fy_node node = sweeps->graph->nodes[k];
        const fy_node_curve curve = sweeps->curves[k];
        fy_four sum = {0};
        for (size_t t = node.first_term; t < node.end_term; t++)
            sum += terms[t].weight * rates[terms[t].node];
        sweeps->sum_rates[k] = sum;
        rates[k] = curve.slope * sum + curve.first * curve.sum * rates[node.scale];
    }
}

void fy_sweep_rates(fy_sweeps *sweeps) {
    sweep_rates(sweeps, inputs_end(sweeps->graph), sweeps->graph->joint_nodes);
}

FY_WIDE void fy_sweep_curvature(fy_sweeps *sweeps, fy_curvature_kind kind) {
    const fy_graph *graph = sweeps->graph;
    const fy_addend *terms = graph->terms;
    fy_four *pulls = memset(sweeps->pulls, 0, graph->joint_nodes * sizeof(fy_four));
    for (size_t k = graph->joint_nodes, end = inputs_end(graph); k-- > end;) {
        const fy_node node = graph->nodes[k];
        const fy_node_curve f = sweeps->curves[k];
        const fy_four sum_rate = sweeps->sum_rates[k], scale_rate = sweeps->rates[node.scale];
        const double bend = bends(node.function, kind) ? sweeps->lambda[k] * f.second : 0;
        const double cross = kind == FY_CURVATURE_EXACT ? sweeps->lambda[k] * f.first : 0;
        const fy_four to_argument = pulls[k] * f.first + bend * (f.scale * sum_rate + f.sum * scale_rate);
        const fy_four to_sum = f.scale * to_argument + cross * scale_rate;
        for (size_t t = node.first_term; t < node.end_term; t++)
            pulls[terms[t].node] += terms[t].weight * to_sum;
        pulls[node.scale] += f.sum * to_argument + cross * sum_rate;
    }
}

FY_WIDE size_t fy_sweeps_error_rates(const fy_sweeps *sweeps, fy_four *rates) {
    const fy_graph *graph = sweeps->graph;
    size_t n = 0;
    for (size_t k = inputs_end(graph); k < graph->joint_nodes; k++)
        if (graph->nodes[k].function == FY_NODE_HALF_SQUARE)
            rates[n++] = sweeps->curves[k].scale * sweeps->sum_rates[k] +
                         sweeps->curves[k].sum * sweeps->rates[graph->nodes[k].scale];
    return n;
}

void fy_sweep_reported_values(fy_sweeps *sweeps) {
    sweep_values(sweeps, sweeps->graph->joint_nodes, sweeps->graph->node_count);
}

void fy_sweep_reported_slopes(fy_sweeps *sweeps) {
    sweep_slopes(sweeps, sweeps->graph->joint_nodes, sweeps->graph->node_count);
}

void fy_sweep_reported_rates(fy_sweeps *sweeps) {
    sweep_rates(sweeps, sweeps->graph->joint_nodes, sweeps->graph->node_count);
}

double fy_sweeps_value(const fy_sweeps *sweeps, fy_formula formula) {
    double value = formula.constant;
    for (size_t t = 0; t < formula.n; t++)
        value += formula.terms[t].weight * sweeps->values[formula.terms[t].node];
    return value;
}

void fy_sweeps_rate(const fy_sweeps *sweeps, fy_formula formula, fy_four *rate) {
    *rate = FY_FOUR_OF(0);
    for (size_t t = 0; t < formula.n; t++)
        *rate += formula.terms[t].weight * sweeps->rates[formula.terms[t].node];
}

static double covariance_of_nodes(const fy_sweeps *sweeps, const fy_band *hessian, size_t a, size_t b) {
    const uint32_t *first = sweeps->first_slope, *states = sweeps->slope_states;
    double sum = 0;
    for (size_t j = first[a]; j < first[a + 1]; j++)
        for (size_t i = first[b]; i < first[b + 1]; i++)
            sum += sweeps->slopes[i] * sweeps->slopes[j] *
                   hessian->inverse[states[i] + states[j] * hessian->inverse_stride];
    return sum * sweeps->curves[a].slope * sweeps->curves[b].slope;
}

double fy_sweeps_variance(const fy_sweeps *sweeps, const fy_band *hessian, fy_formula formula) {
    double sum = 0;
    for (size_t j = 0; j < formula.n; j++)
        for (size_t i = j; i < formula.n; i++)
            sum += (i == j ? 1 : 2) * formula.terms[j].weight * formula.terms[i].weight *
                   covariance_of_nodes(sweeps, hessian, formula.terms[j].node, formula.terms[i].node);
    return sum;
}

void fy_sweeps_add_slopes(const fy_sweeps *sweeps, fy_formula formula, fy_four *slopes, size_t lane) {
    for (const fy_addend *term = formula.terms; term < formula.terms + formula.n; term++)
        for (size_t i = sweeps->first_slope[term->node]; i < sweeps->first_slope[term->node + 1]; i++)
            slopes[sweeps->slope_states[i]][lane] +=
                term->weight * sweeps->curves[term->node].slope * sweeps->slopes[i];
}
