#include "api/chain/replicate.h"

#include "api/chain/outcomes.h"
#include "api/chain/resolve.h"
#include "api/engine/supplied.h"

enum { STREAMS_OF_A_STEP = 64, TABLE_STREAMS = 32, ESTIMATE_STREAM = 63 };

struct fy_draw {
    const fy_rerun_plan *plan;
    fy_context context;
    const double *deviates, *units;
    uint64_t seed;
    const fy_outcome *whole[FY_MOST_STEPS];    /* with every source redrawn */
    const fy_outcome *computed[FY_MOST_STEPS]; /* the same before its estimates were drawn */
    const void *filled[FY_MOST_STEPS];         /* the input with only its records redrawn */
};

fy_draw *fy_draw_replicate(fy_work *work, const fy_rerun_plan *plan, size_t index) {
    /* Its complement, so that no stream is that of a step which inherits the seed. */
    fy_random random = fy_random_stream(~(uint64_t)plan->chain->seed, index);
    fy_draw *draw = FY_NEW(work, fy_draw, 1);
    draw->plan = plan;
    draw->context = (fy_context){*work, plan->context->most_rows, plan->context->most_depth};
    draw->seed = fy_random_bits(&random);
    double *deviates = FY_NEW(work, double, plan->chain->deviates.n);
    for (size_t i = 0; i < plan->chain->deviates.n; i++)
        deviates[i] = fy_random_normal(&random);
    draw->deviates = deviates;
    draw->units = fy_redraw_pools(work, &plan->sampling->pools, &random);
    return draw;
}

/* The same in each run of a replicate, whichever sources are redrawn in it. */
static fy_random stream_of(const fy_draw *draw, size_t step, size_t use) {
    return fy_random_stream(draw->seed, step * STREAMS_OF_A_STEP + use);
}

/* Rules between fields were checked in the first run, and no field comes or goes after that. */
static void decode_again(const fy_draw *draw, fy_problem *problem, fy_slot slot, json_t *value, char *in) {
    fy_field fields[] = {*slot.field, {0}};
    fields[0].at = slot.at;
    fields[0].required = true;
    fields[0].unless = fields[0].excludes = fields[0].needs = fields[0].supplies = NULL;
    json_t *request = json_object();
    json_object_set_nocheck(request, slot.name, value);
    fy_decode(&(fy_decoder){problem, draw->context.most_rows}, &(fy_shape){.fields = fields}, request, "",
              in);
}

static void supply_again(fy_problem *problem, const fy_step *step, char *in) {
    fy_slots slots;
    fy_open_shape(&step->method->request, &slots);
    fy_place here = {problem, "", FY_NOT_A_ROW, &slots};
    for (size_t i = 0; i < slots.n; i++)
        here.sent[i] = fy_is_sent(json_object_get(step->resolved, slots.rows[i].name));
    fy_take_supplied(&here, in);
}

static void fill_again(const fy_draw *draw, fy_problem *problem, const fy_step *step, const json_t *request,
                       const double *draws, char *in) {
    const fy_filled *filled = fy_fill(problem, step->selection->subset, request, draws, NULL);
    fy_outcome prepared;
    if (filled && fy_prepare_filled(&draw->context, problem, step->method, filled, &prepared))
        memcpy(in, prepared.in, step->method->request.size);
}

static const double *record_draws(const fy_draw *draw, size_t index, fy_set redrawn) {
    const fy_step_samples *samples = &draw->plan->sampling->of_step[index];
    if (!samples->n || samples->rows[0].table.field || !(samples->rows[0].sources & redrawn))
        return NULL;
    return fy_draws_of(draw->context.work.arena, draw->plan->sampling, samples->rows, draw->units, redrawn);
}

/* The step's input with its records redrawn, which the runs of one replicate share where they can. */
static char *with_records(fy_draw *draw, fy_problem *problem, size_t index, fy_set redrawn) {
    const fy_step *step = &draw->plan->chain->steps[index];
    fy_arena *arena = draw->context.work.arena;
    size_t size = step->method->request.size;
    bool are_all_drawn = !(draw->plan->sampling->of_step[index].rows[0].sources & ~redrawn);
    if (are_all_drawn && draw->filled[index])
        return fy_copy(arena, draw->filled[index], 1, size);
    char *in = fy_copy(arena, step->outcome.in, 1, size);
    const double *draws = draw->plan->steps[index].fills_by_terms ? NULL : record_draws(draw, index, redrawn);
    if (draws)
        fill_again(draw, problem, step, step->resolved, draws, in);
    if (draws && are_all_drawn)
        draw->filled[index] = fy_copy(arena, in, 1, size);
    return in;
}

/* Faults in terms go to the scope's problem, and those in the request to own. Returns the request. */
static json_t *resolve_again(const fy_draw *draw, fy_resolving *scope, fy_problem *own, size_t index,
                             char *in) {
    const fy_step *step = &draw->plan->chain->steps[index];
    const fy_rerun *rerun = &draw->plan->steps[index];
    json_t *request = rerun->fills_by_terms ? json_copy(step->resolved) : json_object();
    for (size_t i = 0; i < step->request.part_count; i++) {
        const fy_term *part = &step->request.parts[i];
        json_t *value = rerun->of_field[i] & scope->redrawn ? fy_resolve(scope, part) : NULL;
        if (!value || scope->problem->status)
            continue;
        json_object_set_nocheck(request, part->name, value);
        if (rerun->fills_by_terms)
            continue;
        fy_slot slot = fy_slot_named(&step->method->request, part->name);
        decode_again(draw, own, slot, value, in);
        if (slot.field->supplies)
            supply_again(own, step, in);
    }
    if (rerun->fills_by_terms && !scope->problem->status)
        fill_again(draw, own, step, request, record_draws(draw, index, scope->redrawn), in);
    return request;
}

static void redraw_typed(const fy_draw *draw, size_t index, fy_set redrawn, char *in) {
    fy_arena *arena = draw->context.work.arena;
    const fy_step *step = &draw->plan->chain->steps[index];
    const fy_rerun *rerun = &draw->plan->steps[index];
    const fy_step_samples *samples = &draw->plan->sampling->of_step[index];
    for (size_t i = 0; i < samples->n; i++) {
        const fy_step_sample *sample = &samples->rows[i];
        fy_random random = stream_of(draw, index, TABLE_STREAMS + i);
        if (sample->table.field && sample->sources & redrawn)
            fy_redraw_table(arena, sample,
                            fy_draws_of(arena, draw->plan->sampling, sample, draw->units, redrawn), &random,
                            in);
    }
    for (size_t i = 0; i < rerun->stated.n; i++) {
        fy_random random = stream_of(draw, index, i);
        if (rerun->stated.rows[i].source & redrawn)
            fy_draw_input(arena, step->method, &rerun->stated.rows[i], &random, in);
    }
}

static bool compute_again(fy_draw *draw, fy_resolving *scope, size_t index, fy_outcome *outcome) {
    fy_arena *arena = draw->context.work.arena;
    const fy_step *step = &draw->plan->chain->steps[index];
    const fy_rerun *rerun = &draw->plan->steps[index];
    fy_problem own = {arena};
    scope->found = fy_alloc(arena, step->reference_count, sizeof(fy_found));
    outcome->warnings = (fy_cautions){0};
    outcome->in = with_records(draw, &own, index, scope->redrawn);
    json_t *request = resolve_again(draw, scope, &own, index, outcome->in);
    if (!own.status && !scope->problem->status) {
        redraw_typed(draw, index, scope->redrawn, outcome->in);
        if (!rerun->keeps_limits)
            fy_lighten(arena, step->method, rerun, outcome->in);
        if (fy_compute(&draw->context, &own, outcome) && step->method->restore)
            step->method->restore(step->outcome.result, rerun->light.result, outcome->result);
    }
    fy_blame_step(scope->problem, step, request, &own);
    return !scope->problem->status;
}

static const fy_outcome *run_step(fy_draw *draw, fy_resolving *scope, size_t index) {
    const fy_step *step = &draw->plan->chain->steps[index];
    const fy_rerun *rerun = &draw->plan->steps[index];
    fy_set sources = fy_sources_of(draw->plan, index);
    if (!(sources & scope->redrawn))
        return &step->outcome;
    if (draw->whole[index] && !(sources & ~scope->redrawn))
        return draw->whole[index];
    fy_arena *arena = draw->context.work.arena;
    bool is_computed = draw->computed[index] && !(rerun->inputs & ~scope->redrawn);
    fy_outcome *outcome =
        fy_copy(arena, is_computed ? draw->computed[index] : &rerun->light, 1, sizeof *outcome);
    if (!is_computed && rerun->inputs & scope->redrawn && !compute_again(draw, scope, index, outcome))
        return NULL;
    if (!draw->computed[index])
        draw->computed[index] = fy_copy(arena, outcome, 1, sizeof *outcome);
    fy_random random = stream_of(draw, index, ESTIMATE_STREAM);
    if (rerun->estimates & scope->redrawn)
        *outcome = fy_draw_outcome(scope->work, *outcome, fy_random_bits(&random));
    if (!draw->whole[index])
        draw->whole[index] = outcome;
    return outcome;
}

bool fy_run_replicate(fy_draw *draw, fy_problem *problem, fy_set steps, fy_set redrawn,
                      const fy_outcome **outcomes) {
    fy_resolving scope = {&draw->context.work, problem, outcomes, redrawn, draw->deviates};
    for (size_t i = 0; i < draw->plan->chain->step_count; i++) {
        if (!(steps & fy_only(i)))
            continue;
        outcomes[i] =
            fy_in_time(scope.work) == FY_OK || fy_fail_late(problem) ? run_step(draw, &scope, i) : NULL;
        if (!outcomes[i])
            return false;
    }
    return true;
}
