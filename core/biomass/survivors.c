#include "core/biomass/survivors.h"

#include "core/numeric/intervals.h"

static fy_uncertain_input enter_rate(fy_error_sources *sources, const fy_given_survival *rate) {
    if (fy_given(rate->survival))
        return fy_add_error_source(sources, rate->survival, rate->survival_se);
    return fy_add_error_source(sources, exp(-rate->z), exp(-rate->z) * rate->z_se);
}

fy_uncertain_input fy_survival_at(fy_work *work, fy_error_sources *sources, fy_common_survival *common,
                                  const fy_given_survival *own, double age) {
    if (fy_has_survival(own))
        return enter_rate(sources, own);
    if (!common->used) {
        if (!fy_has_survival(common->given))
            fy_refuse(work, "survival_missing", .value = age);
        common->input = enter_rate(sources, common->given);
        common->used = true;
    }
    return common->input;
}

fy_stock_tally fy_new_stock_tally(fy_work *work, const fy_error_sources *sources) {
    return (fy_stock_tally){sources, fy_new_amount(work, sources), fy_new_amount(work, sources), {0}};
}

fy_stock_size fy_tally_fish(fy_work *work, fy_stock_tally *tally, const fy_amount_with_errors *fish,
                            double weight) {
    fy_amount_add(&tally->abundance, fish, 1);
    fy_amount_add(&tally->biomass, fish, weight);
    fy_estimate abundance = fy_amount_estimate(tally->sources, fish);
    fy_stock_size size = {abundance, fy_scale(abundance, weight)};
    fy_check_weights(work, &tally->weights, size);
    return size;
}

fy_stock_size fy_take_tally(fy_stock_tally *tally) {
    fy_stock_size size = {fy_amount_estimate(tally->sources, &tally->abundance),
                          fy_amount_estimate(tally->sources, &tally->biomass)};
    fy_amount_set(&tally->abundance, fy_exact_input(0));
    fy_amount_set(&tally->biomass, fy_exact_input(0));
    return size;
}
