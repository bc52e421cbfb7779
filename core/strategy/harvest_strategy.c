#include "core/strategy/harvest_strategy.h"

#include "core/strategy/loop.h"
#include "core/strategy/performance.h"

#include <pthread.h>
#include <stdatomic.h>

/* Of the refits of one rule. Past it, that rule's quota has too often stood still for its results to be its
 * own. */
static const double MANY_FAILED = 0.05;

/* Of the first year's spawning biomass. Below it, recruits that ignore their parents flatter a rule. */
static const double DEPLETED = 0.5;

typedef struct {
    const fy_strategy_loop *loop;
    const fy_strategy_rule *rule;
    fy_strategy_futures futures;
    const fy_progress *progress;
    pthread_t caller;
    size_t all_plays;
    atomic_size_t plays_done;
} contest;

static void play(fy_work *scratch, void *problem, size_t index, fy_random *unused) {
    (void)unused;
    contest *self = problem;
    self->loop->play(scratch, self->loop->shared, self->rule, index * self->loop->lanes, &self->futures);
    if (!self->progress)
        return;
    size_t done = ++self->plays_done;
    if (pthread_equal(pthread_self(), self->caller))
        self->progress->report(self->progress->listener, (double)done / (double)self->all_plays);
}

static double fits_of(const fy_strategy_plan *plan) {
    return plan->in->assessment ? (double)(plan->in->rules.n * plan->replicates * (plan->years - 1)) : 0;
}

static fy_status check_cost(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_loop *loop,
                            size_t plays) {
    double turns = ceil((double)plays / fy_at_least(work->threads, 1));
    double seconds = loop->seconds * turns * (double)plan->in->rules.n, left = fy_strategy_seconds_left(work);
    if (!(seconds > left))
        return FY_OK;
    return fy_refuse(work, "too_slow", .value = ceil(seconds), .limit = floor(fmax(left, 0)),
                     .row = (size_t)((double)plan->replicates * fmax(left, 0) / seconds));
}

static bool follows_a_curve(const fy_strategy_plan *plan) {
    const fy_strategy_in *in = plan->in;
    if (in->recruitment || !in->assessment)
        return plan->recruitment.curve.form;
    return in->assessment->request.recruitment != FY_RECRUITMENT_MEAN &&
           in->assessment->request.recruitment != FY_RECRUITMENT_RANDOM_WALK;
}

static void warn_of_doubts(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_out *out) {
    const fy_strategy_in *in = plan->in;
    const fy_strategy_performance *most_failed = out->rules.rows;
    for (size_t i = 0; i < out->rules.n; i++) {
        const fy_strategy_performance *row = &out->rules.rows[i];
        const fy_strategy_year *first = &out->years.rows[i * plan->years], *last = first + plan->years - 1;
        double left = last->of[FY_STRATEGY_SPAWNING_BIOMASS].estimate /
                      first->of[FY_STRATEGY_SPAWNING_BIOMASS].estimate;
        if (left < DEPLETED && !follows_a_curve(plan))
            fy_warn(work, "recruits_ignore_spawners", .text = row->name.text, .value = round(100 * left));
        const fy_quota_rule *rule = plan->rules[i].rule;
        if (rule->type == FY_RULE_MORTALITY_CAP && fy_quota_rule_f(rule, &plan->start, 0, FY_NONE) == 0)
            fy_warn(work, "cap_below_natural_mortality", .text = row->name.text);
        most_failed = row->failed_fits > most_failed->failed_fits ? row : most_failed;
    }
    double fits = out->fits / (double)out->rules.n;
    if (most_failed->failed_fits > 0)
        fy_warn(work, "fits_failed", .text = most_failed->name.text, .value = most_failed->failed_fits,
                .limit = fits, .is_serious = most_failed->failed_fits > MANY_FAILED * fits);
    bool judges_risk = fy_given(in->spawning_biomass_limit) || fy_given(in->catch_limit);
    if (judges_risk && !in->assessment && in->assessment_cv == 0)
        fy_warn(work, "assessed_without_error");
}

fy_status fy_harvest_strategy(fy_work *work, const fy_strategy_in *in, fy_strategy_out *out) {
    fy_strategy_plan plan;
    fy_strategy_loop loop;
    FY_TRY(fy_strategy_check(work, in, &plan));
    FY_TRY(in->assessment ? fy_prepare_full_loop(work, &plan, &loop)
                          : fy_prepare_shortcut(work, &plan, &loop));
    size_t plays = (plan.replicates + loop.lanes - 1) / loop.lanes, rows = in->rules.n * plan.years;
    FY_TRY(check_cost(work, &plan, &loop, plays));

    *out = (fy_strategy_out){
        .quota_in = in->quota_in,
        .resamples = plan.replicates > 1 ? (double)plan.replicates : FY_NONE,
        .fits = fits_of(&plan),
        .spawning_biomass_limit = in->spawning_biomass_limit,
        .catch_limit = in->catch_limit,
        .rules = {FY_NEW(work, fy_strategy_performance, in->rules.n)},
        .years = {FY_NEW(work, fy_strategy_year, rows)},
        .futures = {FY_NEW(work, fy_strategy_future_year, rows * fy_strategy_futures_shown(&plan))}};
    size_t room = (plan.replicates + 3) / 4 * 4;
    contest self = {
        .loop = &loop,
        .futures = {loop.quantities, room, FY_NEW(work, double, plan.years *loop.quantities *room)},
        .progress = work->progress,
        .caller = pthread_self(),
        .all_plays = plays * in->rules.n};
    for (self.rule = plan.rules; self.rule < plan.rules + in->rules.n; self.rule++) {
        FY_TRY(fy_resample(work, (fy_resampling){.resamples = (double)plays}, play, &self));
        FY_TRY(fy_strategy_summarise(work, &plan, self.rule, &self.futures, out));
    }
    fy_strategy_mark_dominated(out);
    warn_of_doubts(work, &plan, out);
    return FY_OK;
}
