#include "server/jobs/perform.h"

#include "api/chain/chain.h"
#include "api/chain/parameters.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/jobs/citing.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/indicators.h"
#include "server/jobs/templates.h"

#include <stdlib.h>

typedef struct {
    fy_call call;
    fy_job job;
    _Atomic double *progress;
    const json_t *written;
    fy_resolution resolution;
    fy_citing citing;
} computation;

static bool note_progress(void *data, double done) {
    computation *self = data;
    fy_pause(&self->call.session);
    if (self->progress)
        *self->progress = done;
    return !fy_is_cancelled(&self->call.deadline);
}

static void compute(void *data) {
    computation *self = data;
    fy_call *call = &self->call;
    fy_context context = fy_context_of(call->service, &call->session);
    fy_chain_options options = {.has_revision = true,
                                .revision = self->job.revision,
                                .progress = note_progress,
                                .listener = self,
                                .runs = &self->citing.finder};
    self->citing = fy_citing_in(&call->session);
    self->citing.earlier = self->job.cited;
    self->citing.only_reads = true;
    self->written = fy_reread_json(self->job.definition);
    self->resolution = fy_resolve_template(&call->session, &call->problem, self->written, NULL);
    fy_roll_back(&call->session);
    if (self->resolution.definition)
        fy_run_chain(&context, &call->problem, self->resolution.definition, &options, &call->answer);
}

static void end_call(void *call) {
    fy_end_call(call);
}

static void explain_stop(fy_call *call) {
    call->problem = (fy_problem){&call->arena};
    if (fy_is_cancelled(&call->deadline))
        fy_fail(&call->problem, 503, "This server stopped before the run was finished.");
    else
        fy_fault_at(
            &call->problem, "", FY_TOO_LARGE,
            "This run took more than its %zu seconds. Ask for fewer resamples or records, or ask Fyke's "
            "operator to raise --max-run-seconds.",
            call->service->settings.max_run_seconds);
}

fy_call *fy_compute_job(fy_call *parent, const fy_job *job, _Atomic double *progress) {
    computation *self = fy_alloc(&parent->arena, 1, sizeof *self);
    fy_call *call = &self->call;
    fy_start_call(call, parent->service);
    fy_defer(&parent->arena, end_call, call);
    self->job = *job;
    self->progress = progress;
    call->caller = fy_operator(job->agency);
    call->session.pool = parent->session.pool;
    call->deadline =
        (fy_deadline){fy_now() + (double)call->service->settings.max_run_seconds, parent->deadline.cancelled};
    fy_within_call(call, compute, self);
    fy_roll_back(&call->session);
    if (call->problem.status && fy_is_past(&call->deadline))
        explain_stop(call);
    return call;
}

static const char *problem_text(fy_arena *arena, const fy_problem *problem) {
    fy_text text = {arena};
    fy_write_problem(&text, NULL, problem);
    return fy_text_string(&text);
}

fy_ending fy_failure_of(fy_arena *arena, const fy_job *job, const fy_problem *problem) {
    return (fy_ending){.error = problem_text(arena, problem),
                       .confidential = job->names_licensee || job->has_private_files};
}

/* Those that a chain repeats count once, in their steps. */
static size_t count_warnings(const json_t *answer) {
    const json_t *warnings = fy_member(answer, "warnings");
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(warnings); i++)
        count += !fy_member(json_array_get(warnings, i), "step");
    const char *name = NULL;
    json_t *step = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step)
        count += count_warnings(step);
    for (size_t i = 0; i < json_array_size(fy_member(answer, "groups")); i++)
        count += count_warnings(json_array_get(fy_member(answer, "groups"), i));
    return count;
}

/* The steps name their files, so the same steps also mean the same replicates, which need not be drawn again.
 */
static fy_call *compute_as_stranger(fy_call *parent, fy_job job) {
    json_t *definition = fy_reread_json(job.definition);
    json_object_del(definition, "resamples");
    job.definition = fy_json_text(&parent->arena, definition);
    job.agency = "";
    return fy_compute_job(parent, &job, NULL);
}

static bool ends_alike(fy_arena *arena, fy_call *stranger, const json_t *answer, const char *error) {
    if (stranger->problem.status)
        return !fy_is_past(&stranger->deadline) && fy_same(error, problem_text(arena, &stranger->problem));
    return json_equal(fy_member(answer, "steps"),
                      fy_member(fy_reread_json(fy_text_string(&stranger->answer)), "steps"));
}

/* Nothing then shows whether those steps name private records. */
static bool failed_before_records(const json_t *plain, const fy_problem *problem) {
    static const char steps[] = "/steps/";
    const char *pointer = problem->listed ? problem->faults[0].pointer : NULL;
    return pointer && strncmp(pointer, steps, strlen(steps)) == 0 &&
           fy_selects_records(plain, strtoul(pointer + strlen(steps), NULL, 10) + 1);
}

/* The job with its template resolved and its citations fixed, as they were for this computation. */
static fy_job as_computed(fy_arena *arena, const computation *done) {
    fy_job job = done->job;
    const json_t *whole = done->resolution.definition;
    if (whole && whole != done->written) {
        job.definition = fy_json_text(arena, whole);
        job.names_licensee |= fy_names_licensee(whole);
    }
    job.cited = done->citing.found ? fy_json_text(arena, done->citing.found) : NULL;
    return job;
}

static void keep_resolution(fy_arena *arena, const computation *done, const fy_job *job, const json_t *plain,
                            fy_ending *ending) {
    const fy_resolution *resolution = &done->resolution;
    ending->cited = job->cited;
    if (!resolution->definition || resolution->definition == done->written)
        return;
    fy_text from = {arena};
    fy_open_object(&from, NULL);
    fy_write_json(&from, "name", fy_member(done->written, "template"));
    fy_write_raw(&from, "version", resolution->version);
    fy_close_object(&from);
    ending->resolved = job->definition;
    ending->resolved_title = json_string_value(fy_member(plain, "title"));
    ending->resolved_from = fy_text_string(&from);
}

/* A private file can shape an answer without lending it a record: through "latest", or a suggestion in an
 * error. So a run is shared only if someone of no agency would have got the same. */
bool fy_perform_job(fy_call *parent, const fy_job *queued, _Atomic double *progress, fy_ending *ending) {
    fy_arena *arena = &parent->arena;
    fy_call *owner = fy_compute_job(parent, queued, progress);
    if (owner->problem.status == 503)
        return false;
    const computation *done = (const computation *)owner;
    const fy_job computed = as_computed(arena, done), *job = &computed;
    const json_t *plain =
        fy_substitute_parameters(&(fy_problem){arena}, done->resolution.definition).definition;
    json_t *answer = NULL;
    if (owner->problem.status) {
        *ending = fy_failure_of(arena, job, &owner->problem);
    } else {
        *ending = (fy_ending){.answer = fy_text_string(&owner->answer), .confidential = job->names_licensee};
        answer = fy_reread_json(ending->answer);
        ending->headline = fy_json_text(arena, fy_member(answer, "headline"));
        ending->indicators = fy_json_text(arena, fy_indicators_of(answer));
        ending->warnings = fy_format(arena, "%zu", count_warnings(answer));
        const json_t *revision = fy_member(fy_member(answer, "provenance"), "revision");
        ending->revision = fy_format(arena, "%.0f", json_number_value(revision));
    }
    keep_resolution(arena, done, job, plain, ending);
    if (done->citing.found_secret) {
        ending->confidential = true;
    } else if (job->has_private_files && !job->names_licensee && plain &&
               !failed_before_records(plain, &owner->problem)) {
        fy_call *stranger = compute_as_stranger(parent, *job);
        if (stranger->problem.status == 503)
            return false;
        ending->confidential = !ends_alike(arena, stranger, answer, ending->error);
    }
    if (answer && ending->confidential)
        ending->results = fy_json_text(arena, fy_results_only(answer));
    return true;
}
