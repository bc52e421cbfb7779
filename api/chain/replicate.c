#include "api/chain/replicate.h"

#include "api/chain/records.h"
#include "api/chain/resolve.h"
#include "api/json/reader.h"
#include "core/quota/projection.h"

enum { INNER_RESAMPLES = 200, STREAMS_OF_A_STEP = 64, TABLE_STREAMS = 32, ESTIMATE_STREAM = 63 };

struct fy_draw {
    const fy_replication *plan;
    fy_context context;
    const double *deviates, *units;
    uint64_t seed;
    const fy_outcome *whole[FY_MOST_STEPS]; /* with every source redrawn */
    const void *filled[FY_MOST_STEPS];      /* the input with only its records redrawn */
};

static bool fixes_the_buffer(const fy_quota_projection_in *in) {
    return !fy_given(in->spawning_biomass_limit) && !fy_given(in->max_change) &&
           in->rule->type != FY_RULE_FIXED_CATCH;
}

/* Turns off whatever gives the step its limits at a cost, and would count a stated error twice. */
static void quieten(fy_arena *arena, const fy_step *step, const fy_rerun *rerun, void *in) {
    if (fy_member(step->resolved, "p_star")) {
        fy_quota_projection_in *projection = in;
        if (!fixes_the_buffer(projection)) {
            projection->resampling.resamples = INNER_RESAMPLES;
            return;
        }
        projection->p_star = FY_NONE;
    }
    for (size_t i = 0; i < rerun->stated.n; i++)
        fy_silence_error(arena, &rerun->stated.rows[i], in);
    fy_slot interval = fy_slot_named(&step->method->request, "interval");
    if (interval.field && fy_same(fy_choice_at(interval.field, (char *)in + interval.at), "bootstrap"))
        memcpy((char *)in + interval.at, &(fy_interval){FY_INTERVAL_NORMAL}, sizeof(fy_interval));
}

static bool reads_limits_of(const fy_term *term, size_t step) {
    if (!(term->steps & fy_only(step)) || (term->name && fy_states_error(term->name)))
        return false;
    const fy_reference *reference = term->from ? &term->from->reference : NULL;
    bool found = reference && reference->step == step &&
                 (reference->part != FY_THE_ESTIMATE || strncmp(fy_leaf_of(reference)->name, "p_", 2) == 0);
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = reads_limits_of(&term->parts[i], step);
    return found;
}

static bool are_limits_read(const fy_chain *chain, size_t step) {
    const fy_reference *headline = &chain->headline;
    bool found =
        headline->text && headline->step == step && strncmp(fy_leaf_of(headline)->name, "p_", 2) == 0;
    for (size_t i = step + 1; i < chain->step_count && !found; i++)
        found = reads_limits_of(&chain->steps[i].request, step);
    return found;
}

/* In of_field, which has no room for members that the method does not declare. */
static size_t place_of(const fy_term *request, const fy_term *member) {
    size_t place = 0;
    for (const fy_term *part = request->parts; part < member; part++)
        place += part->field != NULL;
    return place;
}

static fy_set reach_of_input(const fy_replication *plan, const fy_reference *reference) {
    const fy_rerun *origin = &plan->steps[reference->step];
    const fy_term *input =
        fy_part_named(&plan->chain->steps[reference->step].request, reference->hops[0].name);
    if (!input || reference->hop_count > 1 || reference->table)
        return origin->inputs;
    fy_set sources = origin->of_field[place_of(&plan->chain->steps[reference->step].request, input)];
    for (size_t i = 0; i < origin->stated.n; i++)
        sources |= fy_same(origin->stated.rows[i].of, input->name) ? origin->stated.rows[i].source : 0;
    return sources;
}

/* The sources that can move a term. Drawing a step's estimates leaves its plain numbers alone, but for a
 * quota. */
static fy_set reach_of(const fy_replication *plan, const fy_term *term) {
    fy_set sources = term->sources;
    for (size_t i = 0; i < term->part_count && term->steps; i++)
        sources |= reach_of(plan, &term->parts[i]);
    if (term->join && term->join->rows)
        sources |= reach_of(plan, term->join->rows);
    if (!term->from)
        return sources;
    const fy_reference *reference = &term->from->reference;
    const fy_rerun *origin = &plan->steps[reference->step];
    if (term->from->otherwise)
        sources |= reach_of(plan, term->from->otherwise);
    if (reference->of_request)
        return sources | reach_of_input(plan, reference);
    fy_kind kind = fy_leaf_of(reference)->field->kind;
    bool is_drawn = (kind != FY_NUMBER && kind != FY_WHOLE) || reference->pick_count ||
                    fy_same(plan->chain->steps[reference->step].method->path, "/quota");
    return sources | origin->inputs | (is_drawn ? origin->estimates : 0);
}

/* Whether a field, or a column of this name anywhere under the term, is redrawn already. */
static bool varies(const fy_replication *plan, const fy_term *term, const char *name) {
    if (!term || !(term->steps | term->sources))
        return false;
    bool is_table = term->from && term->from->carry.member_count;
    bool found = fy_same(term->name, name);
    for (size_t i = 0; is_table && i < term->from->carry.member_count; i++)
        found |= fy_same(term->from->carry.members[i].from.name, name);
    found = found && reach_of(plan, term);
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = varies(plan, &term->parts[i], name);
    return found;
}

static void give_sources_to_errors(const fy_replication *plan, fy_chain *chain, size_t index) {
    const fy_step *step = &chain->steps[index];
    const fy_stated_errors *all = &plan->steps[index].stated;
    for (fy_stated_error *stated = all->rows; stated < all->rows + all->n; stated++) {
        const fy_term *around =
            stated->table.field ? fy_part_named(&step->request, stated->table.name) : &step->request;
        stated->is_covered |= varies(plan, around, stated->of);
        const char *name = fy_format(plan->context->work.arena, "%s: %s", step->name, stated->of);
        if (!stated->is_unused && !stated->is_covered && step->redraw != FY_REDRAW_NOTHING)
            stated->source = fy_source_named(chain, (fy_source){name, "value", stated->pointer});
    }
}

/* Whether the error that the step finds itself is already in what is redrawn. */
static bool has_redrawn_data(const fy_replication *plan, size_t index) {
    const fy_step *step = &plan->chain->steps[index];
    /* Its error is that of the line through its pairs, whatever becomes of its indices. */
    if (fy_same(step->method->name, "index_regression"))
        return false;
    const fy_samples *samples = &plan->sampling->of_step[index];
    bool found = false;
    for (size_t i = 0; i < samples->n; i++)
        found |= samples->rows[i].sources != 0;
    const fy_term *table = fy_part_named(&step->request, step->outcome.main_table);
    /* Marks are counted in the step itself. An earlier one can lend it no more than a weight or a length. */
    return found || (table && !fy_same(step->method->path, "/markrecapture") &&
                     reach_of(plan, table) & ~table->sources);
}

static void find_inputs(fy_replication *plan, size_t index) {
    const fy_term *request = &plan->chain->steps[index].request;
    fy_rerun *rerun = &plan->steps[index];
    for (size_t i = 0, kept = 0; i < request->part_count; i++) {
        const fy_term *part = &request->parts[i];
        if (!part->field)
            continue;
        rerun->inputs |= rerun->of_field[kept++] = fy_states_error(part->name) ? 0 : reach_of(plan, part);
    }
    for (size_t i = 0; i < rerun->stated.n; i++)
        rerun->inputs |= rerun->stated.rows[i].source;
    for (size_t i = 0; i < plan->sampling->of_step[index].n; i++)
        rerun->inputs |= plan->sampling->of_step[index].rows[i].sources;
}

static bool plan_step(fy_problem *problem, fy_replication *plan, fy_chain *chain, size_t index) {
    fy_arena *arena = plan->context->work.arena;
    const fy_step *step = &chain->steps[index];
    fy_rerun *rerun = &plan->steps[index];
    rerun->stated = fy_find_stated_errors(arena, step);
    give_sources_to_errors(plan, chain, index);
    find_inputs(plan, index);
    fy_outcome quiet = {step->method, step->outcome.envelope,
                        fy_copy(arena, step->outcome.in, 1, step->method->request.size)};
    quieten(arena, step, rerun, quiet.in);
    bool runs_quietly = fy_compute(plan->context, &(fy_problem){arena}, &quiet);
    rerun->keeps_limits = !runs_quietly || are_limits_read(chain, index);
    rerun->quiet_result = rerun->keeps_limits ? step->outcome.result : quiet.result;
    double quiet_allowable = fy_allowable_in(step->method, rerun->quiet_result);
    rerun->buffer =
        quiet_allowable > 0 ? fy_allowable_in(step->method, step->outcome.result) / quiet_allowable : 1;
    if (step->redraw != FY_REDRAW_NOTHING &&
        (step->redraw == FY_REDRAW_ESTIMATES || !has_redrawn_data(plan, index)) &&
        fy_has_own_error(&step->method->result, runs_quietly ? quiet.result : step->outcome.result))
        rerun->estimates = fy_source_named(chain, (fy_source){step->name, "estimates", step->pointer});
    rerun->fills_by_terms = step->selection && fy_fills_by_terms(plan->context, step);
    return fy_in_time(&plan->context->work) == FY_OK || fy_fail_late(problem);
}

fy_replication *fy_plan_replicates(const fy_context *context, fy_problem *problem, fy_chain *chain) {
    fy_replication *plan = fy_alloc(context->work.arena, 1, sizeof *plan);
    plan->context = context;
    plan->chain = chain;
    plan->sampling = fy_find_samples(context->work.arena, chain);
    for (size_t i = 0; i < chain->step_count; i++)
        if (!chain->steps[i].is_grouped && !plan_step(problem, plan, chain, i))
            return NULL;
    return plan;
}

fy_draw *fy_draw_replicate(fy_work *work, const fy_replication *plan, size_t index) {
    /* Its complement, so that no stream is that of a step which inherits the seed. */
    fy_random random = fy_random_stream(~(uint64_t)plan->chain->seed, index);
    fy_draw *draw = FY_NEW(work, fy_draw, 1);
    draw->plan = plan;
    draw->context = (fy_context){*work, plan->context->most_rows, plan->context->most_depth};
    draw->seed = fy_random_bits(&random);
    double *deviates = FY_NEW(work, double, plan->chain->deviate_count);
    for (size_t i = 0; i < plan->chain->deviate_count; i++)
        deviates[i] = fy_random_normal(&random);
    draw->deviates = deviates;
    draw->units = fy_draw_units(work, plan->sampling, &random);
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
    fields[0].unless = fields[0].excludes = fields[0].needs = NULL;
    json_t *request = json_object();
    json_object_set_nocheck(request, slot.name, value);
    fy_decode(&(fy_decoder){problem, draw->context.most_rows}, &(fy_shape){.fields = fields}, request, "",
              in);
}

static void fill_again(const fy_draw *draw, fy_problem *problem, const fy_step *step, const json_t *request,
                       const double *draws, char *in) {
    const fy_filled *tables = fy_fill(problem, step->selection->subset, request, draws, NULL);
    json_t *filled = tables ? fy_inline_request(step->method, tables) : NULL;
    fy_slots slots;
    fy_open_shape(&step->method->request, &slots);
    for (const fy_slot *slot = slots.rows; filled && slot < slots.rows + slots.n; slot++) {
        json_t *value = json_object_get(filled, slot->name);
        if (fy_is_sent(value) ? value != json_object_get(request, slot->name)
                              : fy_is_sent(json_object_get(step->filled, slot->name)))
            decode_again(draw, problem, *slot, value ? value : json_null(), in);
    }
}

static const double *record_draws(const fy_draw *draw, size_t index, fy_set redrawn) {
    const fy_samples *samples = &draw->plan->sampling->of_step[index];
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
    for (size_t i = 0, kept = 0; i < step->request.part_count; i++) {
        const fy_term *part = &step->request.parts[i];
        json_t *value =
            part->field && rerun->of_field[kept++] & scope->redrawn ? fy_resolve(scope, part) : NULL;
        if (!value || scope->problem->status)
            continue;
        json_object_set_nocheck(request, part->name, value);
        if (json_object_get(step->filled, part->name) == json_object_get(step->resolved, part->name))
            decode_again(draw, own, fy_slot_named(&step->method->request, part->name), value, in);
    }
    if (rerun->fills_by_terms && !scope->problem->status)
        fill_again(draw, own, step, request, record_draws(draw, index, scope->redrawn), in);
    return request;
}

static void redraw_typed(const fy_draw *draw, size_t index, fy_set redrawn, char *in) {
    fy_arena *arena = draw->context.work.arena;
    const fy_step *step = &draw->plan->chain->steps[index];
    const fy_rerun *rerun = &draw->plan->steps[index];
    const fy_samples *samples = &draw->plan->sampling->of_step[index];
    for (size_t i = 0; i < samples->n; i++) {
        const fy_sample *sample = &samples->rows[i];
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
    outcome->in = with_records(draw, &own, index, scope->redrawn);
    json_t *request = resolve_again(draw, scope, &own, index, outcome->in);
    if (!own.status && !scope->problem->status) {
        redraw_typed(draw, index, scope->redrawn, outcome->in);
        if (!rerun->keeps_limits)
            quieten(arena, step, rerun, outcome->in);
        if (fy_compute(&draw->context, &own, outcome) && rerun->buffer != 1)
            fy_scale_quota(step->method, outcome->result, rerun->buffer, true);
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
    fy_outcome *outcome = fy_alloc(arena, 1, sizeof *outcome);
    *outcome = (fy_outcome){step->method, step->outcome.envelope, step->outcome.in, rerun->quiet_result,
                            step->outcome.main_table};
    if (rerun->inputs & scope->redrawn && !compute_again(draw, scope, index, outcome))
        return NULL;
    fy_random random = stream_of(draw, index, ESTIMATE_STREAM);
    if (rerun->estimates & scope->redrawn)
        outcome->result = fy_draw_estimates(arena, step->method, outcome->result, fy_random_bits(&random));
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
