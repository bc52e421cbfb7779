/* The manager sees every age of the true stock times one log-normal error. */
#include "core/strategy/draws.h"
#include "core/strategy/fishery.h"
#include "core/strategy/loop.h"

/* Ages × years × replicates × rules. Less takes a small part of a second, and is not timed. */
static const double WORTH_TIMING = 2e7;
enum { TIMINGS = 3 };

typedef struct {
    const fy_strategy_plan *plan;
    fy_four *draws; /* for each four replicates in turn */
} shortcut;

typedef struct {
    fy_four *m_factor, *abundance, *recruits, *seen_factors, *catch_factors;
} luck;

static size_t draws_in_luck(const fy_strategy_plan *plan) {
    return 1 + plan->start.n + (plan->years + 1) + 2 * plan->years;
}

static luck luck_of(const shortcut *self, size_t first_replicate) {
    const fy_strategy_plan *plan = self->plan;
    fy_four *first = self->draws + first_replicate / 4 * draws_in_luck(plan);
    fy_four *recruits = first + 1 + plan->start.n, *seen_factors = recruits + plan->years + 1;
    return (luck){first, first + 1, recruits, seen_factors, seen_factors + plan->years};
}

static void draw(fy_work *scratch, void *problem, size_t index, fy_random *unused) {
    (void)unused;
    const shortcut *self = problem;
    const fy_strategy_in *in = self->plan->in;
    fy_strategy_lanes lanes = {self->plan, 4 * index, 1};
    luck drawn = luck_of(self, lanes.first);
    fy_strategy_error seen = {in->assessment_bias, fy_strategy_sigma(in->assessment_cv),
                              in->assessment_autocorrelation};
    fy_strategy_draw_m_factor(lanes, drawn.m_factor);
    fy_strategy_draw_start(scratch, lanes, drawn.abundance);
    fy_strategy_draw_recruits(lanes, &self->plan->recruitment, drawn.recruits);
    fy_strategy_draw_factors(lanes, FY_LUCK_OF_ASSESSMENT, seen, drawn.seen_factors, self->plan->years);
    fy_strategy_draw_catch_factors(lanes, drawn.catch_factors);
}

/* futures is NULL for a run that is only timed. */
FY_WIDE static void play_four(fy_work *scratch, const shortcut *self, const fy_strategy_rule *rule,
                              size_t first_replicate, const fy_strategy_futures *futures) {
    const fy_strategy_plan *plan = self->plan;
    luck drawn = luck_of(self, first_replicate);
    const fy_four one = FY_FOUR_OF(1);
    fy_quota_stock seen = fy_quota_scaled_copy(scratch, &plan->start, &one, &one);
    fy_strategy_fishery fishery = {
        .plan = plan,
        .stock = fy_quota_scaled_copy(scratch, &plan->start, &one, drawn.m_factor),
        .curve = plan->recruitment.curve,
        .recruits = drawn.recruits,
        .catch_factors = drawn.catch_factors,
        .parents = fy_alloc_unset(scratch->arena, plan->years + plan->youngest_age + 1, sizeof(fy_four))};
    fishery.parents[0] = FY_FOUR_OF(FY_NONE);
    for (size_t i = 0; i < seen.n; i++)
        fishery.stock.abundance[i] = drawn.abundance[i];
    fy_four quota = FY_FOUR_OF(rule->terms.previous_quota), values[FY_STRATEGY_ASSESSED_RATIO];
    for (size_t year = 0; year < plan->years; year++) {
        for (size_t i = 0; i < seen.n; i++)
            seen.abundance[i] = fishery.stock.abundance[i] * drawn.seen_factors[year];
        fy_strategy_set_quota(rule, &seen, &quota);
        fy_strategy_fish(&fishery, &quota, values);
        for (size_t i = 0; futures && i < FY_STRATEGY_ASSESSED_RATIO; i++)
            *(fy_four *)(fy_strategy_series(futures, year, i) + first_replicate) = values[i];
    }
}

/* GCC 12 takes the address of a function that is FY_WIDE for that of a local variable, and refuses to store
 * it. */
static void play(fy_work *scratch, const void *shared, const fy_strategy_rule *rule, size_t first_replicate,
                 const fy_strategy_futures *futures) {
    play_four(scratch, shared, rule, first_replicate, futures);
}

/* The mean over the rules of the shortest of a few timings, since other work can only lengthen one. */
static double seconds_to_play(fy_work *work, const shortcut *self) {
    const fy_strategy_plan *plan = self->plan;
    size_t rules = plan->in->rules.n;
    if ((double)(plan->start.n * plan->years * plan->replicates * rules) < WORTH_TIMING)
        return FY_NONE;
    double sum = 0;
    for (size_t rule = 0; rule < rules; rule++) {
        double shortest = FY_NONE;
        for (int i = 0; i < TIMINGS; i++) {
            fy_arena_mark mark = fy_mark(work->arena);
            double before = fy_strategy_seconds_left(work);
            play_four(work, self, &plan->rules[rule], 0, NULL);
            shortest = fmin(shortest, before - fy_strategy_seconds_left(work));
            fy_rewind(work->arena, mark);
        }
        sum += shortest;
    }
    return sum / (double)rules;
}

fy_status fy_prepare_shortcut(fy_work *work, const fy_strategy_plan *plan, fy_strategy_loop *loop) {
    size_t fours = (plan->replicates + 3) / 4;
    shortcut *self = FY_NEW(work, shortcut, 1);
    *self = (shortcut){plan, fy_alloc_unset(work->arena, fours * draws_in_luck(plan), sizeof(fy_four))};
    FY_TRY(fy_resample(work, (fy_resampling){.resamples = (double)fours}, draw, self));
    *loop = (fy_strategy_loop){self, 4, FY_STRATEGY_ASSESSED_RATIO, seconds_to_play(work, self), play};
    return FY_OK;
}
