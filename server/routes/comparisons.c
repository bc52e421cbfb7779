/* A run beside itself run again, or beside another run. */
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/jobs/changed_files.h"
#include "server/jobs/differences.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/perform.h"
#include "server/jobs/reasons.h"
#include "server/jobs/runs.h"

static bool ends_with(const char *text, const char *end) {
    size_t size = strlen(text), end_size = strlen(end);
    return size >= end_size && fy_same(text + size - end_size, end);
}

/* A later Fyke may add members to an answer, and reword its explanations. Builds between two releases bear
 * one version, so this holds whichever made the run. */
static bool comes_with_an_upgrade(const char *pointer, const json_t *before) {
    return !before || ends_with(pointer, "/provenance/version") || ends_with(pointer, "/message") ||
           ends_with(pointer, "/detail") || ends_with(pointer, "/reason");
}

/* Of the answer, and of each of its steps. */
static bool is_not_a_result(const char *pointer, const json_t *before) {
    (void)before;
    if (strncmp(pointer, "/steps/", strlen("/steps/")) == 0)
        pointer = strchr(pointer + strlen("/steps/"), '/');
    const char *const *names =
        NAMES("/title", "/description", "/seed", "/parameters", "/request", "/inputs", "/provenance");
    while (*names && !fy_same(*names, pointer))
        names++;
    return *names != NULL;
}

static void write_pair(fy_text *out, const char *key, const json_t *before, const json_t *after) {
    fy_open_object(out, key);
    fy_write_json(out, "before", before);
    fy_write_json(out, "after", after);
    fy_close_object(out);
}

static bool load_success(fy_call *call, const char *id, const char *used, fy_run *run) {
    return fy_load_run(&call->session, id, run) && fy_require_success(&call->problem, run, used);
}

static bool reproduce(fy_call *call) {
    fy_run run;
    fy_job job;
    if (!fy_only_options(call, NAMES(NULL)) || !load_success(call, call->names[0], "reproduced", &run) ||
        !fy_recall_job(&call->session, run.id, &job))
        return false;
    fy_roll_back(&call->session);
    fy_call *again = fy_compute_job(call, &job, NULL);
    if (again->problem.status == 503)
        return fy_fail(&call->problem, 503, "%s", again->problem.detail);
    fy_text differences = {&call->arena}, *out = &call->answer;
    fy_comparison_rules rules = {comes_with_an_upgrade, json_array()};
    fy_difference_counts found = {0};
    const json_t *before = fy_reread_json(run.answer), *after = NULL;
    if (!again->problem.status) {
        after = fy_reread_json(fy_text_string(&again->answer));
        after = run.whole ? after : fy_results_only(after);
        found = fy_write_differences(&differences, NULL, before, after, rules);
    }
    fy_open_object(out, NULL);
    fy_write_boolean(out, "identical", !again->problem.status && found.total == 0);
    fy_write_boolean(out, "equivalent", !again->problem.status && found.beyond_rounding == 0);
    fy_write_raw(out, "run", run.id);
    fy_write_raw(out, "revision", run.revision);
    write_pair(out, "version", json_string(run.program), json_string(FY_VERSION));
    fy_write_raw(out, "differences", found.total ? fy_text_string(&differences) : "[]");
    fy_write_number(out, "total", (double)found.total);
    fy_write_json(out, "new_warnings", rules.new_warnings);
    if (!after || found.beyond_rounding)
        fy_write_string(out, "reason",
                        fy_reason_for_differences(&call->arena, before, after, rules.new_warnings));
    if (again->problem.status) {
        fy_problem withheld = {&call->arena, again->problem.status,
                               "It failed when run again. The agency that made it can see why."};
        fy_write_problem(out, "error", run.whole ? &again->problem : &withheld);
    }
    fy_close_object(out);
    return true;
}

static const char *id_to_compare_with(fy_call *call, const fy_run *run) {
    if (fy_option(call, "since"))
        return fy_option(call, "since");
    const PGresult *earlier = FY_QUERY(
        &call->session, "SELECT max(id) FROM runs WHERE name = $1 AND id < $2 AND status = 'succeeded'",
        run->assessment, run->id);
    if (earlier && !fy_cell(earlier, 0, 0))
        fy_fault_at(&call->problem, "/since", FY_REQUIRED,
                    "No earlier run of this assessment succeeded. Name a run to compare with: ?since=ID.");
    return earlier ? fy_cell(earlier, 0, 0) : NULL;
}

static bool list_changes(fy_call *call) {
    fy_run run, since;
    if (!fy_only_options(call, NAMES("since")) ||
        !fy_whole_option(call, "since", 1, INT64_MAX, &(int64_t){0}) ||
        !load_success(call, call->names[0], "compared", &run))
        return false;
    const char *other = id_to_compare_with(call, &run);
    if (!other || !load_success(call, other, "compared", &since))
        return false;
    const json_t *before = fy_answer_of(&since), *after = fy_answer_of(&run);
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_write_raw(out, "run", run.id);
    fy_write_raw(out, "since", since.id);
    write_pair(out, "headline", fy_member(before, "headline"), fy_member(after, "headline"));
    write_pair(out, "revision", fy_reread_json(since.revision), fy_reread_json(run.revision));
    write_pair(out, "version", json_string(since.program), json_string(run.program));
    double in_definition = NAN;
    if (run.whole && since.whole) {
        const char *files = fy_changed_files(&call->session, before, after);
        if (!files)
            return false;
        fy_write_raw(out, "files", files);
        write_pair(out, "cited", fy_member(fy_member(before, "provenance"), "runs"),
                   fy_member(fy_member(after, "provenance"), "runs"));
        in_definition = (double)fy_write_differences(out, "definition", fy_reread_json(since.definition),
                                                     fy_reread_json(run.definition), (fy_comparison_rules){0})
                            .total;
    } else {
        fy_write_null(out, "files");
        fy_write_null(out, "definition");
        before = fy_results_only(before);
        after = fy_results_only(after);
    }
    size_t in_results =
        fy_write_differences(out, "results", before, after, (fy_comparison_rules){is_not_a_result}).total;
    fy_open_object(out, "totals");
    fy_write_number(out, "definition", in_definition);
    fy_write_number(out, "results", (double)in_results);
    fy_close_object(out);
    fy_close_object(out);
    return true;
}

const fy_route fy_comparison_routes[] = {
    {"POST", "/runs/{id}/reproduce", FY_READ, FY_ANALYSIS, FY_UNUSED_JSON, reproduce},
    {"GET", "/runs/{id}/changes", FY_READ, FY_BRIEF, FY_NO_BODY, list_changes},
    {0},
};
