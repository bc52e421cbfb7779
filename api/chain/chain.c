#include "api/chain/chain.h"

#include "api/chain/definition.h"
#include "api/chain/headline.h"
#include "api/chain/outcomes.h"
#include "api/chain/records.h"
#include "api/chain/resolve.h"
#include "api/chain/uncertainty.h"
#include "api/engine/encode.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

static bool compute_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                         fy_cautions *warnings) {
    return (!fy_member(step->resolved, "records") ||
            fy_read_step_records(context, problem, chain, step, warnings)) &&
           fy_prepare(context, problem, step->method, step->filled, &step->outcome) &&
           fy_compute_once(context, problem, &step->outcome);
}

static bool run_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                     const fy_outcome *const *outcomes) {
    fy_arena *arena = context->work.arena;
    fy_cautions warnings = {0};
    fy_resolving scope = {&context->work, problem, outcomes, .warnings = &warnings,
                          .found = fy_alloc(arena, step->reference_count, sizeof(fy_found))};
    step->filled = step->resolved = fy_resolve(&scope, &step->request);
    if (problem->status)
        return false;
    fy_problem own = {arena};
    if ((fy_in_time(&context->work) != FY_OK && !fy_fail_late(&own)) ||
        !(step->is_grouped ? fy_run_grouped_step(context, &own, chain, step)
                           : compute_step(context, &own, chain, step, &warnings))) {
        /* The store leaves its faults in the chain's problem, but they too are the step's. */
        if (problem->status) {
            own = *problem;
            *problem = (fy_problem){own.arena};
        }
        fy_blame_step(problem, step, step->filled ? step->filled : step->resolved, &own);
        return false;
    }
    for (size_t i = 0; i < warnings.n; i++)
        fy_add_caution(arena, &step->outcome.warnings, warnings.rows[i].code, warnings.rows[i].message);
    return true;
}

static void write_provenance(fy_text *out, const fy_step *step) {
    fy_open_object(out, "provenance");
    fy_write_string(out, "version", FY_VERSION);
    if (step->selection) {
        fy_provenance sources = fy_provenance_of(out->arena, step->selection);
        fy_write_provenance(out, &sources);
    }
    fy_close_object(out);
}

static void write_result(fy_text *out, const fy_step *step) {
    fy_write_outcome(out, &step->outcome);
    fy_encode(out, "units", NULL, &fy_units_shape, step->outcome.envelope.units);
    if (json_is_true(fy_member(fy_member(step->resolved, "records"), "show_inputs")))
        fy_write_json(out, "inputs", step->filled);
    write_provenance(out, step);
}

static void write_groups(fy_text *out, const fy_step *step) {
    fy_write_json(out, "groups", fy_member(step->grouped_answer, "groups"));
    fy_write_cautions(out, &step->outcome.warnings);
    fy_write_json(out, "units", fy_member(step->grouped_answer, "units"));
    fy_write_json(out, "provenance", fy_member(step->grouped_answer, "provenance"));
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
    if (step->is_grouped)
        write_groups(out, step);
    else
        write_result(out, step);
    fy_close_object(out);
}

static void write_chain_provenance(fy_text *out, const fy_chain *chain) {
    fy_open_object(out, "provenance");
    fy_write_string(out, "version", FY_VERSION);
    fy_write_number(out, "revision", chain->revision);
    fy_write_chain_files(out, chain);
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

bool fy_check_chain(const fy_context *context, fy_problem *problem, const json_t *definition) {
    return fy_read_chain(context, problem, definition) != NULL;
}

bool fy_run_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                  const fy_chain_options *options, fy_text *answer) {
    fy_chain *chain = fy_read_chain(context, problem, definition);
    if (!chain)
        return false;
    if (!fy_given(chain->revision) && options->has_revision)
        chain->revision = (double)options->revision;
    const fy_outcome *outcomes[FY_MOST_STEPS];
    double of_steps = fy_given(chain->resamples) ? 0.1 : 1;
    for (size_t i = 0; i < chain->step_count; i++) {
        outcomes[i] = &chain->steps[i].outcome;
        if (!run_step(context, problem, chain, &chain->steps[i], outcomes) ||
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

    fy_open_object(answer, NULL);
    fy_write_string(answer, "title", chain->title);
    fy_write_string(answer, "description", chain->description);
    fy_write_headline(answer, chain, uncertainty ? fy_headline_spread(uncertainty) : NULL);
    fy_open_object(answer, "steps");
    for (size_t i = 0; i < chain->step_count; i++)
        write_step(answer, &chain->steps[i]);
    fy_close_object(answer);
    if (uncertainty)
        fy_write_uncertainty(answer, uncertainty);
    else
        fy_write_null(answer, "uncertainty");
    fy_write_cautions(answer, &chain->warnings);
    fy_write_number(answer, "seed", chain->seed);
    write_chain_provenance(answer, chain);
    fy_close_object(answer);
    return true;
}
