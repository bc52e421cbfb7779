/* Starting, reading, cancelling and adopting runs. */
#include "server/jobs/runs.h"

#include "api/declare.h"
#include "server/http/preconditions.h"
#include "server/jobs/assessments.h"
#include "server/jobs/queue.h"
#include "server/jobs/run_keys.h"

#include <inttypes.h>
#include <stdlib.h>

enum { USUAL_PAGE = 100, LONGEST_PAGE = 1000, LONGEST_WAIT = 60 };

/* RFC 7240: a preference that cannot be read is ignored. */
static double seconds_to_wait(const fy_call *call) {
    const char *preferences = fy_header(call, "Prefer");
    for (const char *at = preferences; at; at = strchr(at, ',')) {
        at += strspn(at, ", \t");
        if (strncasecmp(at, "wait", strlen("wait")) != 0)
            continue;
        at += strlen("wait");
        long seconds = strtol(at + strspn(at, " =\""), NULL, 10);
        return seconds < 0 ? 0 : seconds > LONGEST_WAIT ? LONGEST_WAIT : (double)seconds;
    }
    return 0;
}

static fy_lane_name lane_by_preference(fy_call *call) {
    return seconds_to_wait(call) > 0 ? FY_WAITING : FY_BRIEF;
}

/* If the database fails meanwhile, the run stays as it was last seen: an error would have the client start it
 * again. */
static void wait_as_preferred(fy_call *call, fy_run *run) {
    double seconds = seconds_to_wait(call);
    if (seconds == 0 || fy_has_ended(run->status))
        return;
    call->deadline.at += seconds;
    if (!fy_wait_for_run(&call->session, run, (fy_deadline){fy_now() + seconds, &call->service->draining})) {
        fy_roll_back(&call->session);
        call->problem = (fy_problem){&call->arena};
    }
}

static bool refuse_body(fy_call *call) {
    return !call->json || (json_is_object(call->json) && json_object_size(call->json) == 0) ||
           fy_fault_at(&call->problem, "", FY_UNKNOWN_FIELD,
                       "This takes no body. A run follows its saved definition, which PUT changes.");
}

static bool start(fy_call *call) {
    fy_assessment assessment = {0};
    if (!fy_only_options(call, NAMES(NULL)) || !refuse_body(call) ||
        !fy_find_assessment(&call->session, call->names[0], FY_TO_ACT, &assessment))
        return false;
    const char *id = fy_queue_run_once(call, assessment.id);
    fy_run run;
    if (!id || !fy_load_run(&call->session, id, &run) || !fy_refuse_unchecked_preconditions(call) ||
        !fy_commit(&call->session))
        return false;
    sem_post(&call->service->run_queued);
    wait_as_preferred(call, &run);
    fy_roll_back(&call->session);
    call->status = fy_has_ended(run.status) ? 201 : 202;
    fy_add_header(call, "Location", fy_format(&call->arena, "/runs/%s", id));
    fy_write_run(&call->answer, NULL, &run);
    return true;
}

static bool answer_with_run(fy_call *call, const char *id) {
    fy_run run;
    if (!fy_load_run(&call->session, id, &run))
        return false;
    wait_as_preferred(call, &run);
    fy_write_run(&call->answer, NULL, &run);
    return true;
}

static bool get(fy_call *call) {
    return fy_only_options(call, NAMES(NULL)) && answer_with_run(call, call->names[0]);
}

static bool list(fy_call *call) {
    int64_t before = INT64_MAX, limit = USUAL_PAGE;
    fy_assessment assessment = {0};
    if (!fy_only_options(call, NAMES("cursor", "limit")) ||
        !fy_whole_option(call, "cursor", 1, INT64_MAX, &before) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit) ||
        !fy_find_assessment(&call->session, call->names[0], FY_TO_READ_HISTORY, &assessment))
        return false;
    const PGresult *page =
        FY_QUERY(&call->session,
                 "SELECT " FY_RUN_SUMMARY ", id FROM runs r WHERE assessment = $1 AND id < $2 "
                 "ORDER BY id DESC LIMIT $3::int + 1",
                 assessment.id, fy_format(&call->arena, "%" PRId64, before),
                 fy_format(&call->arena, "%" PRId64, limit));
    if (page)
        fy_write_page(&call->answer, "runs", page, (int)limit);
    return page != NULL;
}

static bool get_latest(fy_call *call) {
    const char *id =
        fy_only_options(call, NAMES(NULL)) ? fy_latest_run_of(&call->session, call->names[0]) : NULL;
    fy_run run;
    if (!id || !fy_load_run(&call->session, id, &run) || !fy_load_failed_since(&call->session, &run))
        return false;
    fy_write_run(&call->answer, NULL, &run);
    return true;
}

static bool get_adopted(fy_call *call) {
    const char *id =
        fy_only_options(call, NAMES(NULL)) ? fy_adopted_run_of(&call->session, call->names[0]) : NULL;
    return id && answer_with_run(call, id);
}

static bool load_to_act_on(fy_call *call, fy_run *run) {
    return fy_only_options(call, NAMES(NULL)) && fy_load_run(&call->session, call->names[0], run) &&
           (run->own || fy_find_assessment(&call->session, run->assessment, FY_TO_ACT, &(fy_assessment){0}));
}

static bool cancel(fy_call *call) {
    fy_run run;
    return load_to_act_on(call, &run) && fy_cancel_run(&call->session, run.id, call->caller.agency) &&
           answer_with_run(call, run.id);
}

static bool adopt(fy_call *call) {
    fy_run run;
    if (!load_to_act_on(call, &run))
        return false;
    call->body_advice = "To record the quota that was agreed, PUT it to /assessments/NAME/decisions/YEAR.";
    return fy_require_success(&call->problem, &run, "adopted") && fy_adopt_run(&call->session, run.id) &&
           answer_with_run(call, run.id);
}

const fy_route fy_run_routes[] = {
    {"POST", "/assessments/{name}/runs", FY_WRITE, FY_BRIEF, FY_UNUSED_JSON, start, lane_by_preference},
    {"GET", "/assessments/{name}/runs", FY_READ, FY_BRIEF, FY_NO_BODY, list},
    {"GET", "/assessments/{name}/latest", FY_READ, FY_BRIEF, FY_NO_BODY, get_latest,
     .tables = fy_tabulate_chain},
    {"GET", "/assessments/{name}/adopted", FY_READ, FY_BRIEF, FY_NO_BODY, get_adopted,
     .tables = fy_tabulate_chain},
    {"GET", "/runs/{id}", FY_READ, FY_BRIEF, FY_NO_BODY, get, lane_by_preference,
     .tables = fy_tabulate_chain},
    {"POST", "/runs/{id}/cancel", FY_WRITE, FY_BRIEF, FY_UNUSED_JSON, cancel},
    {"POST", "/runs/{id}/adopt", FY_WRITE, FY_BRIEF, FY_UNUSED_JSON, adopt},
    {0},
};
