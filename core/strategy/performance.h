/* What a rule's futures say of it. */
#ifndef FYKE_CORE_STRATEGY_PERFORMANCE_H
#define FYKE_CORE_STRATEGY_PERFORMANCE_H

#include "core/strategy/plan.h"

/* Appends the rule's rows to the result's three tables, which have room for them. It reorders the futures. */
fy_status fy_strategy_summarise(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_rule *rule,
                                const fy_strategy_futures *futures, fy_strategy_out *out);

/* Once every rule has been summarised. */
void fy_strategy_mark_dominated(fy_strategy_out *out);

static inline size_t fy_strategy_futures_shown(const fy_strategy_plan *plan) {
    return (size_t)fmin(plan->in->futures, (double)plan->replicates);
}

#endif
