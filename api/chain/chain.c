#include "api/chain/chain.h"

#include "api/chain/citations.h"
#include "api/chain/definition.h"
#include "api/chain/doubts.h"
#include "api/chain/groups.h"
#include "api/chain/headline.h"
#include "api/chain/outcomes.h"
#include "api/chain/resolve.h"
#include "api/chain/uncertainty.h"
#include "api/declare.h"
#include "api/engine/encode.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/answer.h"
#include "api/records/store.h"

static void name_revision(const fy_chain *chain, fy_step *step) {
    json_t *records = fy_member(step->resolved, "records") ? json_copy(fy_member(step->resolved, "records"))
                                                           : json_object();
    json_object_set_new_nocheck(records, "revision", json_real(chain->revision));
    json_object_set_new_nocheck(step->resolved, "records", records);
}

/* Selects the step's records, and with group_by runs each group. The first step to read fixes the chain's
 * revision, unless that is named. */
static bool read_records(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step) {
    if (fy_given(chain->revision))
        name_revision(chain, step);
    step->selection = fy_select(context, problem, step->method, step->resolved,
                                fy_given(chain->resamples) && !step->is_grouped);
    if (!step->selection)
        return false;
    chain->revision = (double)step->selection->readings->revision;
    name_revision(chain, step);
    if (step->is_grouped && !(step->groups = fy_analyse_groups_once(context, problem, step)))
        return false;
    step->provenance = fy_provenance_of(context->work.arena, step->selection);
    return true;
}

/* NULL unless the step's input is worth keeping, and nothing will need its filled tables. */
static const char *view_to_keep_by(const fy_context *context, const fy_chain *chain, const fy_step *step) {
    bool may_keep = context->cache && context->store && !step->method->quick && !step->is_grouped &&
                    !fy_given(chain->resamples);
    return may_keep ? context->store->view(context->store) : NULL;
}

static bool compute_from_records(const fy_context *context, fy_problem *problem, fy_chain *chain,
                                 fy_step *step, fy_cautions *warnings) {
    const char *view = view_to_keep_by(context, chain, step);
    if ((context->store && context->store->problem->status) || !read_records(context, problem, chain, step))
        return false;
    if (step->is_grouped)
        return true;
    /* The store may have changed while the records were read. */
    if (view && fy_same(view, view_to_keep_by(context, chain, step)) &&
        !step->selection->readings->query.show_inputs && fy_prepare_once(context, view, step, warnings)) {
        if (fy_compute_once(context, problem, &step->outcome))
            return true;
        /* A fault quotes the row that it is about. */
        step->filled =
            fy_fill(&(fy_problem){problem->arena}, step->selection->subset, step->resolved, NULL, NULL);
        return false;
    }
    step->filled = fy_fill(problem, step->selection->subset, step->resolved, NULL, warnings);
    return step->filled && fy_prepare_filled(context, problem, step->method, step->filled, &step->outcome) &&
           fy_compute_once(context, problem, &step->outcome);
}

static bool compute_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                         fy_cautions *warnings) {
    if (fy_has_records(step->given))
        return compute_from_records(context, problem, chain, step, warnings);
    return fy_prepare(context, problem, step->method, step->resolved, &step->outcome) &&
           fy_compute_once(context, problem, &step->outcome);
}

static bool run_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                     const fy_outcome *const *outcomes) {
    fy_arena *arena = context->work.arena;
    fy_cautions warnings = {0};
    fy_resolving scope = {&context->work, problem, outcomes, .warnings = &warnings,
                          .found = fy_alloc(arena, step->reference_count, sizeof(fy_found))};
    step->resolved = fy_resolve(&scope, &step->request);
    if (problem->status)
        return false;
    fy_problem own = {arena};
    if ((fy_in_time(&context->work) != FY_OK && !fy_fail_late(&own)) ||
        !compute_step(context, &own, chain, step, &warnings)) {
        /* The store leaves its faults in the chain's problem, but they too are the step's. */
        if (problem->status) {
            own = *problem;
            *problem = (fy_problem){own.arena};
        }
        fy_blame_step(problem, step,
                      step->filled ? fy_inline_request(step->method, step->filled) : step->resolved, &own);
        return false;
    }
    fy_copy_cautions(arena, &step->outcome.warnings, &warnings);
    return true;
}

static void write_step(fy_text *out, const fy_step *step) {
    fy_open_object(out, step->name);
    if (step->title)
        fy_write_string(out, "title", step->title);
    if (step->description)
        fy_write_string(out, "description", step->description);
    fy_write_string(out, "path", step->method->path);
    fy_write_string(out, "method", step->method->name);
    fy_write_json(out, "request", step->resolved);
    if (step->is_grouped) {
        fy_append_char(out, ',');
        fy_append(out, step->groups);
        fy_write_cautions(out, &step->outcome.warnings);
    } else {
        fy_write_outcome(out, &step->outcome);
    }
    fy_encode(out, "units", NULL, &fy_units_shape, &step->units);
    if (step->filled && step->selection->readings->query.show_inputs)
        fy_write_json(out, "inputs", fy_inline_request(step->method, step->filled));
    fy_open_object(out, "provenance");
    fy_write_string(out, "version", FY_VERSION);
    if (step->selection)
        fy_write_provenance(out, &step->provenance);
    fy_close_object(out);
    fy_close_object(out);
}

static void write_chain_provenance(fy_text *out, const fy_chain *chain) {
    fy_open_object(out, "provenance");
    fy_write_string(out, "version", FY_VERSION);
    fy_write_number(out, "revision", chain->revision);
    json_t *written = json_object();
    fy_open_array(out, "files");
    for (const fy_step *step = chain->steps; step < chain->steps + chain->step_count; step++)
        for (size_t i = 0; i < step->provenance.files.n; i++) {
            const fy_file *file = step->provenance.files.rows[i];
            const char *id = fy_format(out->arena, "%d", file->id);
            if (!json_object_get(written, id))
                fy_write_file(out, file);
            json_object_set_new_nocheck(written, id, json_true());
        }
    fy_close_array(out);
    fy_write_citations(out, chain);
    fy_close_object(out);
}

static void warn_of_exact_inputs(fy_arena *arena, fy_chain *chain) {
    const fy_step *last = &chain->steps[chain->headline.step];
    if (chain->source_count || (chain->headline.text && last->earlier_steps))
        fy_add_caution(
            arena, &chain->warnings, "not_resampled",
            "Each step takes the numbers that it is handed as exact, so its limits leave out the "
            "uncertainty of earlier steps and of each $value. Give resamples to carry it through.");
}

static void warn_of_citations(fy_arena *arena, fy_chain *chain) {
    if (chain->citations)
        fy_add_caution(
            arena, &chain->warnings, "cited_as_exact",
            "Numbers that are cited from another run are taken as exact, so the limits leave out their "
            "uncertainty unless the step is given their cv or se too.");
}

static void warn_of_idle_fields(fy_arena *arena, fy_chain *chain, bool is_unsaved) {
    const json_t *definition = chain->definition;
    bool reads_records = false, chooses_redraw = false;
    for (const fy_step *step = chain->steps; step < chain->steps + chain->step_count; step++) {
        reads_records |= step->selection != NULL;
        chooses_redraw |= step->redraw == FY_REDRAW_ESTIMATES;
    }
    fy_text message = {arena};
    /* With "resamples": null, as a scenario may send, they were left out on purpose. */
    if (chooses_redraw && !json_object_get(definition, "resamples"))
        fy_append(&message, " redraw had no effect, since there are no resamples.");
    if (fy_member(definition, "revision") && !reads_records)
        fy_append(&message, " revision had no effect, since no step has records.");
    if (fy_member(definition, "timezone") && !fy_member(definition, "schedule"))
        fy_append(&message, " timezone had no effect, since there is no schedule.");
    for (fy_names name = NAMES("schedule", "committee", "alerts"); is_unsaved && *name; name++)
        if (fy_member(definition, *name))
            fy_append_format(
                &message, " %s had no effect, since this is not saved. PUT it to /assessments/NAME.", *name);
    if (message.size)
        fy_add_caution(arena, &chain->warnings, "ignored_fields", fy_text_string(&message) + 1);
}

bool fy_check_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                    const fy_chain_options *options) {
    return fy_read_chain(context, problem, definition, options->runs) != NULL;
}

/* The part of a chain's progress that one step stands for. */
typedef struct {
    const fy_chain_options *options;
    double start, width;
} step_span;

/* A run that is abandoned is also past its deadline, which is what stops the step. */
static void report_within_step(void *listener, double done) {
    const step_span *span = listener;
    span->options->progress(span->options->listener, span->start + span->width * done);
}

bool fy_run_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                  const fy_chain_options *options, fy_text *answer) {
    fy_chain *chain = fy_read_chain(context, problem, definition, options->runs);
    if (!chain)
        return false;
    if (!fy_given(chain->revision) && options->has_revision)
        chain->revision = (double)options->revision;
    fy_context for_steps = *context;
    for_steps.inherited_field = fy_member(chain->definition, "seed") ? "seed" : NULL;
    const fy_outcome *outcomes[FY_MOST_STEPS];
    double of_steps = fy_given(chain->resamples) ? 0.1 : 1;
    step_span span = {options, 0, of_steps / (double)chain->step_count};
    fy_progress within_step = {report_within_step, &span};
    for (size_t i = 0; i < chain->step_count; i++) {
        outcomes[i] = &chain->steps[i].outcome;
        span.start = span.width * (double)i;
        for_steps.work.progress = options->progress && !chain->steps[i].is_grouped ? &within_step : NULL;
        if (!run_step(&for_steps, problem, chain, &chain->steps[i], outcomes) ||
            !fy_report_progress(problem, options, of_steps * (double)(i + 1) / (double)chain->step_count))
            return false;
    }
    if (!fy_choose_headline(problem, chain))
        return false;
    const fy_uncertainty *uncertainty = NULL;
    if (!fy_given(chain->resamples))
        warn_of_exact_inputs(context->work.arena, chain);
    else if (!(uncertainty = fy_resample_chain(context, problem, chain, options, of_steps)))
        return false;

    warn_of_citations(context->work.arena, chain);
    warn_of_idle_fields(context->work.arena, chain, options->is_unsaved);
    const json_t *warnings = fy_chain_warnings(context->work.arena, chain);
    fy_open_object(answer, NULL);
    fy_write_string(answer, "title", chain->title);
    fy_write_string(answer, "description", chain->description);
    fy_write_headline(answer, chain, uncertainty ? fy_headline_spread(uncertainty) : NULL,
                      fy_count_serious(warnings));
    fy_open_object(answer, "steps");
    for (size_t i = 0; i < chain->step_count; i++)
        write_step(answer, &chain->steps[i]);
    fy_close_object(answer);
    if (uncertainty)
        fy_write_uncertainty(answer, uncertainty);
    else
        fy_write_null(answer, "uncertainty");
    fy_write_json(answer, "warnings", warnings);
    fy_write_number(answer, "seed", chain->seed);
    if (chain->parameters)
        fy_write_json(answer, "parameters", chain->parameters);
    write_chain_provenance(answer, chain);
    fy_close_object(answer);
    return true;
}
