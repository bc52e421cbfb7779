/* Commands call the routes' own handlers, so the two cannot drift apart. */
#include "server/cli/commands.h"
#include "server/http/routes.h"
#include "server/jobs/assessments.h"

#include <math.h>

void fy_start_local_call(fy_call *call, fy_service *service, const char *verb, const char *path) {
    fy_start_call(call, service);
    call->caller = fy_operator(service->settings.agency);
    call->deadline.at = INFINITY; /* whoever runs a command can stop it */
    fy_route_call(call, verb, path);
    if (call->problem.status || !service->pool || !fy_is_migrated(service->pool))
        return;
    const char *agency = fy_agency_as_known(&call->session, service->settings.agency, NULL);
    fy_roll_back(&call->session);
    if (agency)
        call->caller = fy_operator(agency);
}

void fy_print_problem(const fy_problem *problem) {
    if (problem->detail)
        fprintf(stderr, "fyke: %s\n", problem->detail);
    for (const fy_fault *fault = problem->faults; fault && fault < problem->faults + problem->listed;
         fault++) {
        fputs("fyke: ", stderr);
        if (fault->line)
            fprintf(stderr, "line %zu: ", fault->line);
        if (fault->column)
            fprintf(stderr, "column %s: ", fault->column);
        if (fault->pointer && *fault->pointer)
            fprintf(stderr, "%s: ", fault->pointer);
        fprintf(stderr, "%s\n", fault->detail);
    }
    if (problem->total > problem->listed)
        fprintf(stderr, "fyke: and %zu more faults.\n", problem->total - problem->listed);
}

int fy_finish_local_call(fy_call *call) {
    if (!call->problem.status)
        fy_handle_call(call);
    bool failed = call->problem.status != 0;
    if (failed)
        fy_print_problem(&call->problem);
    else if (call->answer.size)
        failed = puts(fy_text_string(&call->answer)) < 0 || fflush(stdout) != 0;
    fy_end_call(call);
    return failed ? FY_EXIT_FAILED : 0;
}
