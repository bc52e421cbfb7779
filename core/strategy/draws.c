#include "core/strategy/draws.h"

static fy_random stream_of(fy_strategy_lanes lanes, size_t lane, fy_strategy_luck kind) {
    return fy_strategy_stream(lanes.plan, lanes.first + lane * lanes.step, kind);
}

static void draw_deviates(fy_strategy_lanes lanes, fy_strategy_luck kind, fy_four *deviates, size_t n) {
    for (size_t lane = 0; lane < 4; lane++) {
        fy_random random = stream_of(lanes, lane, kind);
        for (size_t i = 0; i < n; i++)
            deviates[i][lane] = fy_random_normal(&random);
    }
}

FY_WIDE void fy_strategy_draw_factors(fy_strategy_lanes lanes, fy_strategy_luck kind, fy_strategy_error error,
                                      fy_four *factors, size_t n) {
    if (error.sigma == 0) {
        for (size_t i = 0; i < n; i++)
            factors[i] = FY_FOUR_OF(error.median);
        return;
    }
    draw_deviates(lanes, kind, factors, n);
    double fresh = sqrt(1 - fy_square(error.autocorrelation));
    fy_four deviate = factors[0];
    for (size_t i = 0; i < n; i++) {
        if (i > 0)
            deviate = error.autocorrelation * deviate + fresh * factors[i];
        fy_four fall = -error.sigma * deviate;
        fy_four_decay(&fall, &factors[i]);
        factors[i] *= error.median;
    }
}

void fy_strategy_draw_recruits(fy_strategy_lanes lanes, const fy_strategy_recruitment *recruitment,
                               fy_four *recruits) {
    size_t n = lanes.plan->years + 1;
    if (!recruitment->values.n) {
        fy_strategy_error error = {recruitment->curve.form ? 1 : recruitment->median, recruitment->sd,
                                   recruitment->autocorrelation};
        fy_strategy_draw_factors(lanes, FY_LUCK_OF_RECRUITS, error, recruits, n);
        return;
    }
    for (size_t lane = 0; lane < 4; lane++) {
        fy_random random = stream_of(lanes, lane, FY_LUCK_OF_RECRUITS);
        for (size_t i = 0; i < n; i++)
            recruits[i][lane] = recruitment->values.rows[fy_random_index(&random, recruitment->values.n)];
    }
}

void fy_strategy_draw_m_factor(fy_strategy_lanes lanes, fy_four *factor) {
    const fy_strategy_in *in = lanes.plan->in;
    fy_strategy_error error = {in->true_m_factor, fy_strategy_sigma(in->m_cv)};
    fy_strategy_draw_factors(lanes, FY_LUCK_OF_M, error, factor, 1);
}

void fy_strategy_draw_catch_factors(fy_strategy_lanes lanes, fy_four *factors) {
    fy_strategy_error error = {1, fy_strategy_sigma(lanes.plan->in->implementation_cv)};
    fy_strategy_draw_factors(lanes, FY_LUCK_OF_CATCH, error, factors, lanes.plan->years);
}

void fy_strategy_draw_start(fy_work *work, fy_strategy_lanes lanes, fy_four *abundance) {
    const fy_strategy_plan *plan = lanes.plan;
    size_t n = plan->start.n;
    fy_four *deviates = FY_NEW(work, fy_four, n + 1);
    draw_deviates(lanes, FY_LUCK_OF_START, deviates, n + 1);
    fy_four common_fall = -fy_strategy_sigma(plan->in->abundance_cv) * deviates[n];
    for (size_t i = 0; i < n; i++) {
        fy_four fall = common_fall, factor;
        if (!plan->age_root.rows)
            fall -= plan->age_sigmas[i] * deviates[i];
        for (size_t j = 0; j < plan->age_root.rows; j++)
            fall -= fy_matrix_row(&plan->age_root, i)[j] * deviates[j];
        fy_four_decay(&fall, &factor);
        abundance[i] = plan->start.abundance[i] * factor;
    }
}
