/* POST /assess: runs a chain of analyses now, and keeps nothing. */
#include "api/chain/chain.h"
#include "api/chain/parameters.h"
#include "server/http/call.h"
#include "server/jobs/citing.h"
#include "server/jobs/templates.h"

static bool assess(fy_call *call) {
    fy_context context = fy_context_of(call->service, &call->session);
    const json_t *whole = fy_resolve_template(&call->session, &call->problem, call->json, NULL).definition;
    fy_roll_back(&call->session);
    if (!whole)
        return false;
    fy_citing citing = fy_citing_in(&call->session);
    citing.only_reads = true;
    fy_chain_options options = {.runs = &citing.finder, .is_unsaved = true};
    if (fy_run_chain(&context, &call->problem, whole, &options, &call->answer))
        return true;
    fy_trace_faults(&call->problem, whole, call->json);
    return false;
}

const fy_route fy_assess_routes[] = {
    {"POST", "/assess", FY_COMPUTE, FY_ANALYSIS, FY_JSON_BODY, assess, .tables = fy_tabulate_chain},
    {0},
};
