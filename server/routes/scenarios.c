/* A run again with other values for its parameters, on its own revision. Nothing is kept. */
#include "api/chain/parameters.h"
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/jobs/assessments.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/perform.h"
#include "server/jobs/runs.h"

static bool check_body(fy_call *call) {
    if (!json_is_object(call->json))
        return fy_fault_at(&call->problem, "", FY_WRONG_TYPE,
                           "A scenario is an object, such as {\"values\": {\"f\": 0.25}}.");
    json_t *body = (json_t *)call->json;
    for (void *at = json_object_iter(body); at; at = json_object_iter_next(body, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_is_among(NAMES("values", "resamples"), key))
            fy_fault_at(&call->problem, fy_pointer(&call->arena, "", key), FY_UNKNOWN_FIELD,
                        "There is no field \"%s\" here. Give parameters in values, as in "
                        "{\"values\": {\"f\": 0.25}}.",
                        fy_excerpt(&call->arena, key));
    }
    return !call->problem.status;
}

/* A slider of the author's that chooses no records and no other run. */
static bool is_open_to_others(const fy_substitution *substitution, const char *name, const json_t *declared) {
    bool is_open = fy_member(declared, "min") && fy_member(declared, "max");
    for (size_t i = 0; i < substitution->uses.n && is_open; i++) {
        const fy_parameter_use *use = &substitution->uses.rows[i];
        is_open = use->is_printed || !fy_same(use->name, name) ||
                  (strstr(use->pointer, "/request/") && !strstr(use->pointer, "/records") &&
                   !fy_same(strrchr(use->pointer, '/'), "/run"));
    }
    return is_open;
}

/* Any other value could ask new questions of the owner's private records. */
static bool hold_to_sliders(fy_call *call, const fy_run *run, const json_t *definition) {
    fy_arena *arena = &call->arena;
    fy_substitution substitution = fy_substitute_parameters(&(fy_problem){arena}, definition);
    json_t *open = json_object(), *member = NULL;
    fy_text names = {arena};
    const char *name = NULL;
    json_object_foreach (fy_member(definition, "parameters"), name, member)
        if (is_open_to_others(&substitution, name, member)) {
            json_object_set(open, name, json_true());
            fy_append_format(&names, names.size ? ", %s" : "%s", name);
        }
    json_object_foreach (fy_member(call->json, "values"), name, member)
        if (!json_object_get(open, name))
            return fy_fail(
                &call->problem, 403,
                "Run %s is confidential to %s, so you may move only those parameters that have a min "
                "and a max and that choose no records: %s.",
                run->id, run->agency, names.size ? fy_text_string(&names) : "it has none");
    return true;
}

/* A shared run is computed as someone of no agency, since the owner's private files must not answer another's
 * question, and the caller's own would move the result for a reason that is not in `values`. */
static bool choose_reader(fy_call *call, const fy_run *run, fy_job *job) {
    if (run->own && run->whole)
        return true;
    const PGresult *concealed = FY_QUERY(
        &call->session, "SELECT reader_for_run(run) FROM concealed_runs WHERE run = $1 LIMIT 1", run->id);
    if (!concealed)
        return false;
    if (run->whole)
        job->agency = PQntuples(concealed) ? fy_cell(concealed, 0, 0) : "";
    return run->whole || !PQntuples(concealed) ||
           fy_fail(&call->problem, 403,
                   "Run %s rests on a file that has since been concealed, so you may see its results only.",
                   run->id);
}

static bool pass_on_failure(fy_call *call, const fy_run *run, const fy_problem *problem,
                            const json_t *definition) {
    if (problem->detail && (run->whole || problem->status == 503))
        return fy_fail(&call->problem, problem->status, "%s", problem->detail);
    if (!run->whole)
        return fy_fault_at(&call->problem, "/values", FY_NOT_ESTIMABLE,
                           "The assessment fails with this scenario. %s can see why.", run->agency);
    for (size_t i = 0; i < problem->listed; i++)
        fy_report_fault(&call->problem, problem->faults[i]);
    call->problem.total = problem->total;
    fy_trace_faults(&call->problem, definition, call->json);
    return false;
}

/* As /latest does, so that an old run does not pass for last night's. */
static void say_since_when_runs_fail(fy_text *answer, const fy_run *run) {
    if (!run->failed_since)
        return;
    answer->size -= strlen("}");
    fy_write_string(answer, "failed_since", run->failed_since);
    fy_close_object(answer);
}

static bool answer_scenario(fy_call *call, const char *id, bool is_latest) {
    fy_run run;
    fy_job job;
    if (!id || !fy_load_run_heading(&call->session, id, &run) ||
        !fy_require_success(&call->problem, &run, "the base of a scenario") || !check_body(call) ||
        !fy_recall_job(&call->session, run.id, &job) || !choose_reader(call, &run, &job) ||
        (is_latest && !fy_load_failed_since(&call->session, &run)))
        return false;
    fy_roll_back(&call->session);
    json_t *definition = fy_reread_json(job.definition);
    if (!run.whole && !hold_to_sliders(call, &run, definition))
        return false;
    definition = fy_with_values(&call->problem, definition, fy_member(call->json, "values"));
    if (!definition)
        return false;
    json_t *resamples = json_object_get(call->json, "resamples");
    if (resamples && !json_is_null(resamples) && !json_is_number(resamples))
        return fy_fault_at(&call->problem, "/resamples", FY_WRONG_TYPE,
                           "resamples must be a number, or null to leave the replicates out.");
    if (resamples)
        json_object_set(definition, "resamples", resamples);
    job.definition = fy_json_text(&call->arena, definition);
    fy_call *computed = fy_compute_job(call, &job, NULL);
    if (computed->problem.status)
        return pass_on_failure(call, &run, &computed->problem, definition);
    if (run.whole)
        fy_append_bytes(&call->answer, computed->answer.data, computed->answer.size);
    else
        fy_write_json(&call->answer, NULL,
                      fy_results_only(fy_reread_json(fy_text_string(&computed->answer))));
    say_since_when_runs_fail(&call->answer, &run);
    fy_add_header(call, "Fyke-Run", run.id);
    return true;
}

static bool of_run(fy_call *call) {
    return fy_only_options(call, NAMES(NULL)) && answer_scenario(call, call->names[0], false);
}

static bool of_adopted(fy_call *call) {
    return fy_only_options(call, NAMES(NULL)) &&
           answer_scenario(call, fy_adopted_run_of(&call->session, call->names[0]), false);
}

static bool of_latest(fy_call *call) {
    return fy_only_options(call, NAMES(NULL)) &&
           answer_scenario(call, fy_latest_run_of(&call->session, call->names[0]), true);
}

const fy_route fy_scenario_routes[] = {
    {"POST", "/runs/{id}/scenarios", FY_READ, FY_ANALYSIS, FY_JSON_BODY, of_run, .tables = fy_tabulate_chain},
    {"POST", "/assessments/{name}/adopted/scenarios", FY_READ, FY_ANALYSIS, FY_JSON_BODY, of_adopted,
     .tables = fy_tabulate_chain},
    {"POST", "/assessments/{name}/latest/scenarios", FY_READ, FY_ANALYSIS, FY_JSON_BODY, of_latest,
     .tables = fy_tabulate_chain},
    {0},
};
