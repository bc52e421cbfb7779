#include "api/chain/held_fixed.h"

#include "api/json/writer.h"

typedef struct {
    fy_text *out;
    const fy_rerun_plan *plan;
    size_t step;
} listing;

static void list(const listing *to, const char *name, const char *pointer, const char *reason) {
    fy_open_object(to->out, NULL);
    fy_write_string(to->out, "step", to->plan->chain->steps[to->step].name);
    fy_write_string(to->out, "name", name);
    fy_write_string(to->out, "pointer", pointer);
    fy_write_string(to->out, "reason", reason);
    fy_close_object(to->out);
}

static bool has_stated_error(const listing *to, const char *name) {
    const fy_stated_errors *stated = &to->plan->steps[to->step].stated;
    for (size_t i = 0; i < stated->n; i++)
        if (stated->rows[i].source && fy_same(stated->rows[i].of, name))
            return true;
    return false;
}

static bool is_sampled(const fy_rerun_plan *plan, size_t step, const char *table) {
    const fy_step_samples *samples = &plan->sampling->of_step[step];
    for (size_t i = 0; i < samples->n; i++)
        if (samples->rows[i].sources && fy_same(samples->rows[i].table.name, table))
            return true;
    return false;
}

/* A step whose estimates are drawn has other numbers, which stay as they are. */
static bool lacks_an_error(const listing *to, const fy_from *from) {
    const fy_reference *reference = &from->reference;
    const fy_slot *leaf = fy_leaf_of(reference);
    const fy_step *step = &to->plan->chain->steps[reference->step];
    if (reference->of_request || !to->plan->steps[reference->step].estimates)
        return false;
    if (leaf->field->kind != FY_ESTIMATE)
        return (leaf->field->kind == FY_NUMBER || leaf->field->kind == FY_ROWS) &&
               !fy_draw_moves(to->plan, from);
    fy_found found = fy_follow(to->out->arena, reference, &step->outcome);
    for (size_t i = 0; i < found.n; i++) {
        const void *value = fy_leaf_in(reference, found.rows[i]);
        if (value && fy_given(fy_part_of(value, FY_THE_ESTIMATE)) && !fy_given(fy_part_of(value, FY_ITS_SE)))
            return true;
    }
    return false;
}

static void list_references(const listing *to, const fy_term *term, const char *name) {
    if (fy_states_error(term))
        return;
    name = term->name ? term->name : name;
    const fy_citation *citation = term->from ? term->from->citation : NULL;
    if (citation && !has_stated_error(to, name))
        list(to, name, term->pointer,
             fy_format(to->out->arena,
                       "It is cited from run %.0f of %s, whose uncertainty is not carried over.",
                       citation->run.id, citation->run.assessment));
    else if (term->from && !citation && lacks_an_error(to, term->from))
        list(to, name, term->pointer,
             fy_format(to->out->arena, "%s has no standard error to draw from.", term->from->reference.text));
    for (size_t i = 0; i < term->part_count; i++)
        list_references(to, &term->parts[i], name);
}

static void list_typed(const listing *to, const fy_term *term) {
    const fy_step *step = &to->plan->chain->steps[to->step];
    if (!term->field || !fy_is_sent(term->json) || term->field->is_chosen || fy_states_error(term) ||
        has_stated_error(to, term->name) || (term->from && term->from->citation))
        return;
    if (step->method->replication == FY_FIT_ONCE && term->steps | term->sources) {
        list(to, term->name, term->pointer, "The model is fitted once, so this is taken as exact.");
    } else if (term->kind == FY_TERM_JOIN) {
        for (size_t i = 0; i < term->part_count; i++)
            list_typed(to, &term->parts[i]);
        if (term->join->rows)
            list(to, term->name, term->join->rows->pointer,
                 "The plain numbers in these rows are taken as exact.");
    } else if (term->field->kind == FY_NUMBER && !term->steps && !term->sources) {
        list(to, term->name, term->pointer,
             step->method->replication == FY_FIT_ONCE
                 ? "The model is fitted once, so this is taken as exact unless the request has a cv for it."
                 : "It is taken as exact. If it is not, write it as a $value with a cv.");
    } else if (term->field->kind == FY_ROWS && !term->from && !is_sampled(to->plan, to->step, term->name)) {
        const char *calibration = step->method->calibration;
        bool gives_the_error = calibration ? fy_same(calibration, term->name)
                                           : fy_is_among(step->method->main_table, term->name);
        if (!to->plan->steps[to->step].estimates || !gives_the_error)
            list(to, term->name, term->pointer,
                 "Its rows are not redrawn, so its numbers are taken as exact unless they have a cv or se.");
    }
}

static void list_step(const listing *to) {
    fy_arena *arena = to->out->arena;
    const fy_step *step = &to->plan->chain->steps[to->step];
    const fy_rerun *rerun = &to->plan->steps[to->step];
    const fy_step_samples *samples = &to->plan->sampling->of_step[to->step];
    if (step->is_grouped) {
        list(to, step->name, step->pointer,
             "A step with group_by is not run again. Each group has its own limits.");
        return;
    }
    if (step->method->replication == FY_SIMULATE_ONCE) {
        list(to, step->name, step->pointer,
             "The simulation is run once. Its limits hold the errors that its own request states, with those "
             "of "
             "a fitted stock, and no others.");
        return;
    }
    if (step->redraw == FY_REDRAW_NOTHING)
        list(to, step->name, step->pointer,
             "The step has redraw set to nothing, so its own error is left out.");
    else if (step->selection && !rerun->estimates && (!samples->n || !samples->rows[0].sources))
        list(to, "records", fy_pointer(arena, step->pointer, "records"),
             "They are taken as a census, with no error.");
    for (const fy_step_sample *sample = samples->rows; sample < samples->rows + samples->n; sample++) {
        const char *name = sample->table.field ? sample->table.name : "records";
        if (sample->lone && sample->sources)
            list(to, fy_format(arena, "%zu of the %s", sample->lone, name),
                 fy_pointer(arena, step->pointer, name),
                 fy_format(
                     arena,
                     "Sampling units that are alone in their stratum or year cannot be redrawn: %zu of %zu.",
                     sample->lone, sample->n));
    }
    for (const fy_stated_error *stated = rerun->stated.rows; stated < rerun->stated.rows + rerun->stated.n;
         stated++) {
        if (stated->is_unused)
            list(to, stated->error.name, stated->pointer,
                 fy_format(arena, "It is not drawn from, because %s is not given.", stated->of));
        const fy_term *typed =
            fy_part_named(&step->request, stated->table.field ? stated->table.name : stated->error.name);
        if (stated->is_covered && typed && (stated->table.field ? !step->selection : !typed->steps))
            list(to, stated->error.name, stated->pointer,
                 fy_format(arena,
                           "It is not added, because %s is redrawn already. For an error on top of that, use "
                           "a $product with a $value.",
                           stated->of));
    }
    for (size_t i = 0; i < step->request.part_count; i++)
        list_typed(to, &step->request.parts[i]);
    list_references(to, &step->request, "");
}

void fy_write_held_fixed(fy_text *out, const fy_rerun_plan *plan) {
    fy_open_array(out, "held_fixed");
    for (size_t i = 0; i < plan->chain->step_count; i++)
        list_step(&(listing){out, plan, i});
    fy_close_array(out);
}
