/* The luck of a future, which is the same whatever the rule. */
#ifndef FYKE_CORE_STRATEGY_DRAWS_H
#define FYKE_CORE_STRATEGY_DRAWS_H

#include "core/strategy/plan.h"

/* Each has its own stream in each replicate, so that adding one kind of error leaves the others as they were.
 */
typedef enum {
    FY_LUCK_OF_START,
    FY_LUCK_OF_M,
    FY_LUCK_OF_RECRUITS,
    FY_LUCK_OF_ASSESSMENT,
    FY_LUCK_OF_CATCH,
    FY_KINDS_OF_LUCK,
} fy_strategy_luck;

static inline fy_random fy_strategy_stream(const fy_strategy_plan *plan, size_t replicate,
                                           fy_strategy_luck kind) {
    return fy_random_stream((uint64_t)plan->in->resampling.seed, replicate * FY_KINDS_OF_LUCK + kind);
}

/* The replicates whose luck fills the four lanes: first, first + step, and so on. */
typedef struct {
    const fy_strategy_plan *plan;
    size_t first, step;
} fy_strategy_lanes;

typedef struct {
    double median, sigma, autocorrelation;
} fy_strategy_error;

/* Log-normal factors whose logarithms are stationary: e_t = ρ·e_(t−1) + √(1 − ρ²)·σ·z. */
void fy_strategy_draw_factors(fy_strategy_lanes lanes, fy_strategy_luck kind, fy_strategy_error error,
                              fy_four *factors, size_t n);

/* For each year and one more: a factor on the curve's recruits, or without a curve the recruits themselves.
 */
void fy_strategy_draw_recruits(fy_strategy_lanes lanes, const fy_strategy_recruitment *recruitment,
                               fy_four *recruits);

/* The true M over the one that is believed. */
void fy_strategy_draw_m_factor(fy_strategy_lanes lanes, fy_four *factor);

/* For each year, the catch over the quota. */
void fy_strategy_draw_catch_factors(fy_strategy_lanes lanes, fy_four *factors);

/* The true fish at each age in the first year. */
void fy_strategy_draw_start(fy_work *work, fy_strategy_lanes lanes, fy_four *abundance);

#endif
