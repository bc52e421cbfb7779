#include "api/chain/reruns.h"

#include "api/chain/carry.h"
#include "api/chain/outcomes.h"
#include "api/chain/partial_risk.h"

void fy_lighten(fy_arena *arena, const fy_method *method, const fy_rerun *rerun, void *in) {
    if (method->lighten && !method->lighten(in))
        return;
    for (size_t i = 0; i < rerun->stated.n; i++)
        fy_silence_error(arena, &rerun->stated.rows[i], in);
}

bool fy_draw_moves(const fy_rerun_plan *plan, const fy_from *from) {
    const fy_reference *reference = &from->reference;
    const fy_rerun *origin = &plan->steps[reference->step];
    if (!origin->estimates || fy_leaf_of(reference)->field->kind == FY_ESTIMATE)
        return origin->estimates;
    fy_arena *arena = plan->context->work.arena;
    fy_arena_mark before = fy_mark(arena);
    fy_found was = fy_follow(arena, reference, &origin->light),
             now = fy_follow(arena, reference, &origin->trial);
    bool moves = was.n != now.n;
    for (size_t i = 0; i < was.n && !moves; i++) {
        json_t *value = fy_carried(&from->carry, fy_leaf_in(reference, was.rows[i]));
        moves = value && !json_equal(value, fy_carried(&from->carry, fy_leaf_in(reference, now.rows[i])));
    }
    fy_rewind(arena, before);
    return moves;
}

static bool reads_limits_of(const fy_term *term, size_t step) {
    if (!(term->steps & fy_only(step)) || fy_states_error(term))
        return false;
    const fy_reference *reference = term->from && !term->from->citation ? &term->from->reference : NULL;
    bool found = reference && reference->step == step &&
                 (reference->part != FY_THE_ESTIMATE || fy_leaf_of(reference)->field->is_risk);
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = reads_limits_of(&term->parts[i], step);
    return found;
}

static bool are_limits_read(const fy_chain *chain, size_t step) {
    const fy_reference *headline = &chain->headline;
    bool found = headline->text && headline->step == step && fy_leaf_of(headline)->field->is_risk;
    for (size_t i = step + 1; i < chain->step_count && !found; i++)
        found = reads_limits_of(&chain->steps[i].request, step);
    return found;
}

static fy_set reach_of_input(const fy_rerun_plan *plan, const fy_reference *reference) {
    const fy_rerun *origin = &plan->steps[reference->step];
    const fy_term *input =
        fy_part_named(&plan->chain->steps[reference->step].request, reference->hops[0].name);
    if (!input || reference->hop_count > 1 || reference->table)
        return origin->inputs;
    fy_set sources = origin->of_field[input - plan->chain->steps[reference->step].request.parts];
    for (size_t i = 0; i < origin->stated.n; i++)
        sources |= fy_same(origin->stated.rows[i].of, input->name) ? origin->stated.rows[i].source : 0;
    return sources;
}

/* The sources that can move a term. */
static fy_set reach_of(const fy_rerun_plan *plan, const fy_term *term) {
    fy_set sources = term->sources;
    for (size_t i = 0; i < term->part_count && term->steps; i++)
        sources |= reach_of(plan, &term->parts[i]);
    if (term->join && term->join->rows)
        sources |= reach_of(plan, term->join->rows);
    if (!term->from)
        return sources;
    if (term->from->otherwise)
        sources |= reach_of(plan, term->from->otherwise);
    if (term->from->citation)
        return sources;
    const fy_reference *reference = &term->from->reference;
    const fy_rerun *origin = &plan->steps[reference->step];
    if (reference->of_request)
        return sources | reach_of_input(plan, reference);
    return sources | origin->inputs | (fy_draw_moves(plan, term->from) ? origin->estimates : 0);
}

/* Whether a field, or a column of this name anywhere under the term, is redrawn already. */
static bool varies(const fy_rerun_plan *plan, const fy_term *term, const char *name) {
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

/* Whether the input that an error at the top of a request describes is redrawn already. */
static bool varies_at_top(const fy_rerun_plan *plan, const fy_step *step, const char *input) {
    const fy_shape *request = &step->method->request;
    bool found = false;
    for (const fy_term *part = step->request.parts; part < step->request.parts + step->request.part_count;
         part++)
        found |= !fy_has_error_apart(request, fy_slot_named(request, part->name).field, input) &&
                 varies(plan, part, input);
    return found;
}

static void give_sources_to_errors(const fy_rerun_plan *plan, fy_chain *chain, size_t index) {
    const fy_step *step = &chain->steps[index];
    const fy_stated_errors *all = &plan->steps[index].stated;
    for (fy_stated_error *stated = all->rows; stated < all->rows + all->n; stated++) {
        const fy_term *supplier = stated->supplier ? fy_part_named(&step->request, stated->supplier) : NULL;
        /* A fit draws the rows that it supplies. Its other errors are of what is still to come, such as
         * recruits. */
        if (supplier)
            stated->is_covered |= stated->table.field && reach_of(plan, supplier);
        else if (stated->table.field)
            stated->is_covered |= varies(plan, fy_part_named(&step->request, stated->table.name), stated->of);
        else
            stated->is_covered |= varies_at_top(plan, step, stated->of);
        const char *name = fy_format(plan->context->work.arena, "%s: %s", step->name, stated->of);
        if (!stated->is_unused && !stated->is_covered && step->redraw != FY_REDRAW_NOTHING)
            stated->source = fy_source_named(chain, (fy_source){name, "value", stated->pointer});
    }
}

/* Whether the error that the step finds itself is already in what is redrawn. */
static bool has_redrawn_data(const fy_rerun_plan *plan, size_t index) {
    const fy_step *step = &plan->chain->steps[index];
    if (step->method->calibration || step->method->replication != FY_REDRAW_SAMPLE)
        return false;
    const fy_step_samples *samples = &plan->sampling->of_step[index];
    bool found = false;
    for (size_t i = 0; i < samples->n; i++)
        found |= samples->rows[i].sources != 0;
    const fy_term *table = fy_part_named(&step->request, step->outcome.main_table);
    return found || (table && reach_of(plan, table) & ~table->sources);
}

static void find_inputs(fy_rerun_plan *plan, size_t index) {
    const fy_term *request = &plan->chain->steps[index].request;
    fy_rerun *rerun = &plan->steps[index];
    const fy_filled *filled = plan->chain->steps[index].filled;
    rerun->of_field = fy_alloc(plan->context->work.arena, request->part_count, sizeof(fy_set));
    for (size_t i = 0; i < request->part_count; i++) {
        const fy_term *part = &request->parts[i];
        rerun->inputs |= rerun->of_field[i] = fy_states_error(part) ? 0 : reach_of(plan, part);
        rerun->fills_by_terms |= rerun->of_field[i] && filled && fy_fill_depends_on(filled, part->name);
    }
    for (size_t i = 0; i < rerun->stated.n; i++)
        rerun->inputs |= rerun->stated.rows[i].source;
    for (size_t i = 0; i < plan->sampling->of_step[index].n; i++)
        rerun->inputs |= plan->sampling->of_step[index].rows[i].sources;
}

/* A fit takes its inputs as they are, which must not pass unsaid. */
static void hold_inputs(fy_arena *arena, fy_chain *chain, const fy_step *step, fy_rerun *rerun) {
    if (rerun->inputs && step->method->replication == FY_FIT_ONCE)
        fy_add_serious_caution(
            arena, &chain->warnings, "fitted_once",
            fy_format(arena,
                      "Step %s is fitted once, so the limits leave out the uncertainty of the references and "
                      "each $value in its request. Give that to the model itself, as a cv.",
                      step->name));
    *rerun = (fy_rerun){.of_field = fy_alloc(arena, step->request.part_count, sizeof(fy_set)),
                        .light = step->outcome};
}

/* Returns a result with the step's own error alone, if one can be had. */
static const void *run_lightly(const fy_rerun_plan *plan, size_t index, fy_rerun *rerun) {
    fy_arena *arena = plan->context->work.arena;
    const fy_step *step = &plan->chain->steps[index];
    size_t size = step->method->request.size;
    fy_outcome light = {step->method, step->outcome.envelope, fy_copy(arena, step->outcome.in, 1, size),
                        step->outcome.result};
    fy_lighten(arena, step->method, rerun, light.in);
    bool runs = memcmp(light.in, step->outcome.in, size) == 0 ||
                fy_compute_once(plan->context, &(fy_problem){arena}, &light);
    rerun->keeps_limits = !runs || are_limits_read(plan->chain, index);
    rerun->light = step->outcome;
    rerun->light.result = rerun->keeps_limits ? step->outcome.result : light.result;
    return runs ? light.result : step->outcome.result;
}

static bool plan_step(fy_problem *problem, fy_rerun_plan *plan, fy_chain *chain, size_t index) {
    fy_arena *arena = plan->context->work.arena;
    const fy_step *step = &chain->steps[index];
    fy_rerun *rerun = &plan->steps[index];
    rerun->stated = fy_find_stated_errors(arena, step);
    give_sources_to_errors(plan, chain, index);
    find_inputs(plan, index);
    fy_warn_of_partial_risk(arena, &chain->warnings, step, rerun->of_field, rerun->stated);
    if (fy_runs_once(step->method))
        hold_inputs(arena, chain, step, rerun);
    const void *result = fy_runs_once(step->method) ? step->outcome.result : run_lightly(plan, index, rerun);
    if (step->method->draw && step->redraw != FY_REDRAW_NOTHING &&
        (step->redraw == FY_REDRAW_ESTIMATES || !has_redrawn_data(plan, index)) &&
        fy_has_own_error(&step->method->result, result)) {
        rerun->estimates = fy_source_named(chain, (fy_source){step->name, "estimates", step->pointer});
        rerun->trial = fy_draw_outcome(&plan->context->work, rerun->light, 0);
    }
    return fy_in_time(&plan->context->work) == FY_OK || fy_fail_late(problem);
}

fy_rerun_plan *fy_plan_reruns(const fy_context *context, fy_problem *problem, fy_chain *chain) {
    fy_rerun_plan *plan = fy_alloc(context->work.arena, 1, sizeof *plan);
    plan->context = context;
    plan->chain = chain;
    plan->sampling = fy_find_samples(context->work.arena, chain);
    for (size_t i = 0; i < chain->step_count; i++)
        if (!chain->steps[i].is_grouped && !plan_step(problem, plan, chain, i))
            return NULL;
    return plan;
}
