/* The true stock is a draw from a catch-at-age fit. Each year its data are simulated, the model is fitted
 * again, and the rule reads that fit. A future is too costly to share a vector, so all four lanes hold the
 * same one. */
#include "core/catchatage/statistical/catch_at_age.h"
#include "core/catchatage/statistical/errors.h"
#include "core/catchatage/statistical/future.h"
#include "core/numeric/summary.h"
#include "core/strategy/draws.h"
#include "core/strategy/fishery.h"
#include "core/strategy/loop.h"

/* A refit's time grows as about this power of the number of years, as measured from 10 to 70 of them. */
static const double GROWTH_OF_COST = 2;
enum { TIMED_YEARS = 3 };

typedef struct {
    const fy_strategy_plan *plan;
    fy_scaa_outlook outlook;
    fy_scaa_truth truth; /* at the median of the true M */
} full_loop;

/* The past as it would have been with another M. Only then do the true stock and its data agree. */
static fy_status fit_with_m_times(fy_work *work, const fy_scaa_fit *assessed, double factor,
                                  fy_scaa_truth *truth) {
    fy_scaa_fit *fit = FY_NEW(work, fy_scaa_fit, 1);
    fy_work attempt = fy_attempt(work);
    FY_TRY(fy_scaa_find_fit(&attempt, fy_scaa_with_m_times(work, assessed->model, factor), assessed->x, fit));
    *truth = (fy_scaa_truth){fit, fy_scaa_error_root(work, fit), factor};
    return FY_OK;
}

typedef struct {
    const full_loop *loop;
    const fy_strategy_rule *rule;
    fy_scaa_future *data;
    fy_strategy_fishery fishery;
    fy_four quota;
} future;

static void draw_recruits(fy_work *work, fy_strategy_lanes lanes, future *self) {
    const fy_strategy_plan *plan = lanes.plan;
    fy_strategy_recruitment recruitment = plan->recruitment;
    fy_scaa_recruitment fitted = fy_scaa_true_recruitment(self->data);
    if (!plan->in->recruitment)
        recruitment =
            (fy_strategy_recruitment){.curve = fitted.curve, .median = fitted.median, .sd = fitted.sd};
    fy_four *recruits = FY_NEW(work, fy_four, plan->years + 1);
    fy_strategy_draw_recruits(lanes, &recruitment, recruits);
    for (size_t year = 0; !plan->in->recruitment && year <= plan->years; year++)
        recruits[year] *= exp(fitted.log_stocked[year]);
    self->fishery.curve = recruitment.curve;
    self->fishery.recruits = recruits;
}

/* False if the past cannot be fitted with this replicate's M, which then has the median M. */
static bool begin(fy_work *work, const full_loop *loop, const fy_strategy_rule *rule, size_t replicate,
                  future *self) {
    const fy_strategy_plan *plan = loop->plan;
    fy_strategy_lanes lanes = {plan, replicate, 0};
    fy_four m_factor, *catch_factors = FY_NEW(work, fy_four, plan->years);
    fy_strategy_draw_m_factor(lanes, &m_factor);
    fy_strategy_draw_catch_factors(lanes, catch_factors);
    fy_scaa_truth truth = loop->truth;
    bool is_fitted = m_factor[0] == truth.m_factor ||
                     fit_with_m_times(work, loop->outlook.fit, m_factor[0], &truth) == FY_OK;
    fy_random random = fy_strategy_stream(plan, replicate, FY_LUCK_OF_START);
    fy_scaa_future *data = fy_scaa_begin_future(work, &loop->outlook, &truth, &random);
    const fy_next_year *start = fy_scaa_true_start(data);
    *self = (future){.loop = loop,
                     .rule = rule,
                     .data = data,
                     .fishery = {.plan = plan,
                                 .stock = fy_strategy_fitted_stock(work, start, plan->in->quota_in),
                                 .catch_factors = catch_factors,
                                 .parents = FY_NEW(work, fy_four, plan->years + plan->youngest_age + 1)},
                     .quota = FY_FOUR_OF(rule->terms.previous_quota)};
    for (size_t year = 0; year < plan->youngest_age; year++) {
        double parents = fy_scaa_true_parents(data, year);
        self->fishery.parents[year] = FY_FOUR_OF(parents);
    }
    draw_recruits(work, lanes, self);
    fy_strategy_recruit(&self->fishery, &FY_FOUR_OF(start->f));
    return is_fitted;
}

static double mature_biomass(const fy_quota_stock *stock) {
    double sum = 0;
    for (size_t i = 0; i < stock->n; i++)
        sum += stock->abundance[i][0] * stock->ages[i].mature_weight;
    return sum;
}

/* The first year's assessment is the real one. False if the fit fails. */
static bool assess(fy_work *work, future *self, fy_quota_stock *seen) {
    const fy_strategy_plan *plan = self->loop->plan;
    if (self->fishery.year == 0) {
        *seen = fy_quota_scaled_copy(work, &plan->start, &FY_FOUR_OF(1), &FY_FOUR_OF(1));
        return true;
    }
    fy_work attempt = fy_attempt(work);
    const fy_next_year *next = fy_scaa_assess(&attempt, self->data);
    if (!next)
        return false;
    *seen = fy_strategy_fitted_stock(work, next, plan->in->quota_in);
    /* After a closure the recent years show no selectivity, and the manager goes by the one before it. */
    for (size_t i = 0; next->f == 0 && i < seen->n; i++)
        seen->ages[i] = plan->start.ages[i];
    return true;
}

static void live_year(fy_work *work, future *self, fy_four values[FY_STRATEGY_QUANTITIES]) {
    fy_arena_mark mark = fy_mark(work->arena);
    fy_quota_stock seen;
    double ratio = FY_NONE;
    if (assess(work, self, &seen)) {
        fy_strategy_set_quota(self->rule, &seen, &self->quota);
        /* Finite even where the true stock is gone, since FY_NONE stands for a failed fit. */
        ratio = fmin(fmax(mature_biomass(&seen) / mature_biomass(&self->fishery.stock), 1e-6), 1e6);
    }
    values[FY_STRATEGY_ASSESSED_RATIO] = FY_FOUR_OF(ratio);
    fy_strategy_fish(&self->fishery, &self->quota, values);
    fy_scaa_add_year(work, self->data, self->fishery.youngest_fish[0], values[FY_STRATEGY_F][0]);
    fy_rewind(work->arena, mark);
}

static void play(fy_work *scratch, const void *shared, const fy_strategy_rule *rule, size_t replicate,
                 const fy_strategy_futures *futures) {
    const full_loop *loop = shared;
    future self;
    bool is_fitted = begin(scratch, loop, rule, replicate, &self);
    for (size_t year = 0; year < loop->plan->years && fy_in_time(scratch) == FY_OK; year++) {
        fy_four values[FY_STRATEGY_QUANTITIES];
        live_year(scratch, &self, values);
        for (size_t i = 0; i < FY_STRATEGY_QUANTITIES; i++)
            fy_strategy_series(futures, year, i)[replicate] = values[i][0];
    }
    if (!is_fitted)
        fy_strategy_series(futures, 0, FY_STRATEGY_ASSESSED_RATIO)[replicate] = FY_NONE;
}

/* From the middle one of the first few refits. */
static double seconds_to_play(fy_work *work, const full_loop *loop) {
    size_t years = loop->plan->years;
    if (years <= TIMED_YEARS || !work->seconds_left)
        return FY_NONE;
    fy_arena_mark mark = fy_mark(work->arena);
    future self;
    begin(work, loop, loop->plan->rules, 0, &self);
    double seconds[TIMED_YEARS + 1], past = (double)loop->outlook.fit->model->stock->years, refits = 0;
    for (size_t year = 0; year <= TIMED_YEARS; year++) {
        fy_four values[FY_STRATEGY_QUANTITIES];
        double before = fy_strategy_seconds_left(work);
        live_year(work, &self, values);
        seconds[year] = before - fy_strategy_seconds_left(work);
    }
    fy_rewind(work->arena, mark);
    for (size_t year = 1; year < years; year++)
        refits += pow((past + (double)year) / (past + 2), GROWTH_OF_COST);
    return refits * fy_percentile(seconds + 1, TIMED_YEARS, 0.5);
}

fy_status fy_prepare_full_loop(fy_work *work, fy_strategy_plan *plan, fy_strategy_loop *loop) {
    const fy_strategy_in *in = plan->in;
    fy_scaa_in *request = fy_copy(work->arena, &in->assessment->request, 1, sizeof *request);
    request->tables.confidence = in->confidence;
    request->interval = FY_INTERVAL_LOG;
    fy_scaa_out assessed;
    FY_TRY(fy_catch_at_age(work, request, &assessed));
    FY_TRY(fy_strategy_start_from_fit(work, assessed.common.next_year, plan));

    full_loop *self = FY_NEW(work, full_loop, 1);
    *self = (full_loop){.plan = plan, .truth = {assessed.fit, assessed.root, 1}};
    size_t most_years = fy_scaa_most_years_ahead(assessed.fit->model);
    if (plan->years > most_years)
        return fy_refuse(work, "horizon_too_long", .limit = (double)most_years);
    FY_TRY(fy_scaa_look_ahead(work, assessed.fit, plan->years, &self->outlook));
    if (in->true_m_factor != 1 &&
        fit_with_m_times(work, assessed.fit, in->true_m_factor, &self->truth) != FY_OK)
        return fy_in_time(work) == FY_OK ? fy_refuse(work, "true_m_not_fitted") : FY_TIMEOUT;
    *loop = (fy_strategy_loop){self, 1, FY_STRATEGY_QUANTITIES, seconds_to_play(work, self), play};
    return fy_in_time(work);
}
