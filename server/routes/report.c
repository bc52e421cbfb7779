/* A run's report. */
#include "server/report/report.h"

#include "api/chain/parameters.h"
#include "api/json/reader.h"
#include "server/decisions/decisions.h"
#include "server/http/call.h"
#include "server/jobs/runs.h"
#include "server/report/words.h"

static bool explain_absence(fy_call *call, const fy_run *run) {
    if (!fy_has_ended(run->status)) {
        fy_add_header(call, "Retry-After", "2");
        return fy_fail(&call->problem, 409,
                       "Run %s is still %s, so it has no report yet. GET /runs/%s with \"Prefer: wait=30\" "
                       "waits for it.",
                       run->id, run->status, run->id);
    }
    const json_t *error = run->error ? fy_reread_json(run->error) : NULL;
    const json_t *fault = json_array_get(fy_member(error, "errors"), 0);
    const char *reason = fy_text_at(fault ? fault : error, "detail");
    return fy_fail(&call->problem, 409, "Run %s failed, so it has no report. %s%sGET /runs/%s has the error.",
                   run->id, reason ? reason : "", reason ? " " : "", run->id);
}

static bool send_report(fy_call *call) {
    fy_run run;
    if (!fy_only_options(call, (const char *const[]){NULL}) ||
        !fy_load_run(&call->session, call->names[0], &run))
        return false;
    if (!fy_same(run.status, "succeeded"))
        return explain_absence(call, &run);
    fy_context context = fy_context_of(call->service, &call->session);
    const json_t *decisions = fy_decisions_of_run(&context, &call->session, run.assessment, run.id);
    if (!decisions)
        return false;
    json_t *whole = fy_members_of_run(&run);
    json_object_set(
        whole, "definition",
        fy_substitute_parameters(&(fy_problem){&call->arena}, fy_reread_json(run.definition)).definition);
    fy_write_report(&call->answer, whole, decisions);
    call->content_type = "text/html; charset=utf-8";
    fy_add_header(call, "Content-Security-Policy",
                  fy_format(&call->arena, "%s; frame-ancestors 'self'", fy_report_policy(&call->arena)));
    fy_add_header(call, "Content-Disposition",
                  fy_format(&call->arena, "inline; filename=\"report-%s.html\"", run.id));
    return true;
}

const fy_route fy_report_routes[] = {
    {"GET", "/runs/{id}/report", FY_READ, FY_BRIEF, FY_NO_BODY, send_report},
    {0},
};
