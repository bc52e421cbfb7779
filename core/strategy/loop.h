/* A way to play a rule out. The shortcut adds noise to the true stock; the full loop refits the assessment.
 */
#ifndef FYKE_CORE_STRATEGY_LOOP_H
#define FYKE_CORE_STRATEGY_LOOP_H

#include "core/strategy/plan.h"

typedef struct {
    const void *shared; /* between all rules and threads, and so only read */
    size_t lanes;       /* the replicates that one call of `play` fills */
    size_t quantities;
    double seconds; /* that one call takes, or FY_NONE if it was not timed */
    void (*play)(fy_work *scratch, const void *shared, const fy_strategy_rule *rule, size_t first_replicate,
                 const fy_strategy_futures *futures);
} fy_strategy_loop;

fy_status fy_prepare_shortcut(fy_work *work, const fy_strategy_plan *plan, fy_strategy_loop *loop);

/* Fits the assessment, and gives the plan its stock. */
fy_status fy_prepare_full_loop(fy_work *work, fy_strategy_plan *plan, fy_strategy_loop *loop);

/* A reading of the caller's clock, which runs down. FY_NONE if it has lent none. */
static inline double fy_strategy_seconds_left(const fy_work *work) {
    return work->seconds_left ? work->seconds_left(work->clock) : FY_NONE;
}

#endif
