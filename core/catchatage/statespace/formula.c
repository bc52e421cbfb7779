#include "core/catchatage/statespace/formula.h"

#include <string.h>

static const double HALF_LOG_TWO_PI = 0.91893853320467274178;

static void *moved(fy_work *work, const void *items, size_t count, size_t room, size_t size) {
    void *larger = fy_alloc_unset(work->arena, room, size);
    return count ? memcpy(larger, items, count * size) : larger;
}

static uint32_t add_node(fy_graph *graph, fy_node node) {
    size_t count = graph->node_count;
    if (count == graph->node_room) {
        graph->node_room = 2 * count + 6 * graph->states + 1;
        graph->nodes = moved(graph->work, graph->nodes, count, graph->node_room, sizeof node);
        graph->joint_weights =
            moved(graph->work, graph->joint_weights, count, graph->node_room, sizeof(double));
    }
    graph->nodes[count] = node;
    graph->joint_weights[count] = 0;
    return (uint32_t)graph->node_count++;
}

static uint32_t one(const fy_graph *graph) {
    return (uint32_t)(graph->states + graph->parameters);
}

static uint32_t record(fy_node_function function, uint32_t scale, fy_formula a) {
    fy_graph *graph = a.graph;
    size_t first = graph->term_count;
    if (first + a.n > graph->term_room) {
        graph->term_room = 2 * (first + a.n) + 12 * graph->states;
        graph->terms = moved(graph->work, graph->terms, first, graph->term_room, sizeof(fy_addend));
    }
    for (size_t i = 0; i < a.n; i++)
        graph->terms[graph->term_count++] = a.terms[i];
    return add_node(graph,
                    (fy_node){a.constant, (uint32_t)first, (uint32_t)graph->term_count, scale, function});
}

static fy_addend *new_terms(fy_graph *graph, size_t n) {
    return fy_alloc_unset(graph->work->arena, n, sizeof(fy_addend));
}

static fy_formula of_node(fy_graph *graph, size_t node) {
    fy_addend *term = new_terms(graph, 1);
    *term = (fy_addend){1, (uint32_t)node};
    return (fy_formula){graph, term, 1, 0};
}

static uint32_t as_node(fy_formula a) {
    bool is_node = a.n == 1 && a.constant == 0 && a.terms[0].weight == 1;
    return is_node ? a.terms[0].node : record(FY_NODE_SAME, one(a.graph), a);
}

static fy_formula apply(fy_node_function function, fy_formula a) {
    return of_node(a.graph, record(function, one(a.graph), a));
}

fy_graph *fy_graph_new(fy_work *work, size_t states, size_t parameters) {
    fy_graph *graph = FY_NEW(work, fy_graph, 1);
    *graph = (fy_graph){work, states, parameters};
    for (size_t i = 0; i <= one(graph); i++)
        add_node(graph, (fy_node){.function = FY_NODE_INPUT});
    return graph;
}

fy_formula fy_formula_number(fy_graph *graph, double value) {
    return (fy_formula){graph, .constant = value};
}

fy_formula fy_formula_state(fy_graph *graph, size_t index) {
    return of_node(graph, index);
}

fy_formula fy_formula_parameter(fy_graph *graph, size_t index) {
    return of_node(graph, graph->states + index);
}

fy_formula fy_sum_of(const fy_formula *formulas, const double *weights, size_t n) {
    size_t most = 0;
    for (size_t i = 0; i < n; i++)
        most += formulas[i].n;
    fy_addend *terms = new_terms(formulas[0].graph, most);
    fy_formula sum = {formulas[0].graph, terms};
    for (size_t i = 0; i < n; i++) {
        double weight = weights ? weights[i] : 1;
        if (weight == 0)
            continue;
        sum.constant += weight * formulas[i].constant;
        for (size_t j = 0; j < formulas[i].n; j++)
            terms[sum.n++] = (fy_addend){weight * formulas[i].terms[j].weight, formulas[i].terms[j].node};
    }
    return sum;
}

fy_formula fy_plus(fy_formula a, fy_formula b) {
    if (b.n == 0)
        return fy_shifted(a, b.constant);
    return fy_sum_of((const fy_formula[]){a, b}, NULL, 2);
}

fy_formula fy_minus(fy_formula a, fy_formula b) {
    return fy_sum_of((const fy_formula[]){a, b}, (const double[]){1, -1}, 2);
}

fy_formula fy_shifted(fy_formula a, double by) {
    a.constant += by;
    return a;
}

fy_formula fy_multiple(double number, fy_formula a) {
    return fy_sum_of(&a, &number, 1);
}

fy_formula fy_product(fy_formula factor, fy_formula a) {
    return of_node(a.graph, record(FY_NODE_SAME, as_node(factor), a));
}

fy_formula fy_exp(fy_formula a) {
    return apply(FY_NODE_EXP, a);
}

fy_formula fy_ln(fy_formula a) {
    return apply(FY_NODE_LOG, a);
}

fy_formula fy_tanh(fy_formula a) {
    return apply(FY_NODE_TANH, a);
}

fy_formula fy_ln_one_plus_exp(fy_formula a) {
    return apply(FY_NODE_LOG_ONE_PLUS_EXP, a);
}

fy_formula fy_ln_mean_alive(fy_formula z) {
    return apply(FY_NODE_LOG_MEAN_ALIVE, z);
}

fy_formula_sd fy_sd_from_log(fy_formula log_sd) {
    return (fy_formula_sd){log_sd, fy_exp(fy_multiple(-1, log_sd))};
}

void fy_is_normal(fy_formula error, fy_formula_sd sd) {
    fy_graph *graph = error.graph;
    uint32_t square = record(FY_NODE_HALF_SQUARE, as_node(sd.reciprocal), error);
    graph->joint_weights[square] = 1;
    for (size_t i = 0; i < sd.log.n; i++)
        graph->joint_weights[sd.log.terms[i].node] += sd.log.terms[i].weight;
    graph->joint_constant += sd.log.constant + HALF_LOG_TWO_PI;
    graph->joint_nodes = graph->node_count;
}
