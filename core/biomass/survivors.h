/* Survival at age, and the sums of a stock that has been carried from age to age. */
#ifndef FYKE_CORE_BIOMASS_SURVIVORS_H
#define FYKE_CORE_BIOMASS_SURVIVORS_H

#include "core/biomass/propagation.h"
#include "core/biomass/stock.h"

/* At most one of survival and z, each with its own se. */
typedef struct {
    double survival, z, survival_se, z_se;
} fy_given_survival;

static inline bool fy_has_survival(const fy_given_survival *rate) {
    return rate && (fy_given(rate->survival) || fy_given(rate->z));
}

/* The rate for ages with none of their own. It is one uncertain input, however many ages use it. */
typedef struct {
    const fy_given_survival *given;
    bool used;
    fy_uncertain_input input;
} fy_common_survival;

/* S from this age to the next, entered among the sources. own may be NULL. With no rate in either place it
 * adds the fault survival_missing, once. */
fy_uncertain_input fy_survival_at(fy_work *work, fy_error_sources *sources, fy_common_survival *common,
                                  const fy_given_survival *own, double age);

typedef struct {
    const fy_error_sources *sources;
    fy_amount_with_errors abundance, biomass;
    fy_weight_check weights;
} fy_stock_tally;

fy_stock_tally fy_new_stock_tally(fy_work *work, const fy_error_sources *sources);

/* Adds fish of one mean weight, which may be FY_NONE, and returns their own size. Warns missing_weights. */
fy_stock_size fy_tally_fish(fy_work *work, fy_stock_tally *tally, const fy_amount_with_errors *fish,
                            double weight);

/* The sum so far. The tally then starts again from 0. */
fy_stock_size fy_take_tally(fy_stock_tally *tally);

#endif
