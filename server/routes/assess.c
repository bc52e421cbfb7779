/* POST /assess: runs a chain of analyses now, and keeps nothing. */
#include "api/chain/chain.h"
#include "server/http/call.h"

static bool assess(fy_call *call) {
    fy_context context = fy_context_of(call->service, &call->session);
    return fy_run_chain(&context, &call->problem, call->json, &(fy_chain_options){0}, &call->answer);
}

const fy_route fy_assess_routes[] = {
    {"POST", "/assess", FY_COMPUTE, FY_ANALYSIS, FY_JSON_BODY, assess},
    {0},
};
