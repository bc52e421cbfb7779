/* Saved assessments: their definitions, their schedules, and where each stands. */
#include "server/jobs/assessments.h"

#include "api/declare.h"
#include "api/json/writer.h"
#include "server/http/preconditions.h"
#include "server/jobs/runs.h"

#include <inttypes.h>

enum { LONGEST_PAGE = 1000, USUAL_TIMES = 5, MOST_TIMES = 100, FIRST_YEAR = 1970, LAST_YEAR = 9000 };

#define NEWEST_RUN(condition) \
    "(SELECT " FY_RUN_SUMMARY " FROM runs r WHERE r.assessment = a.id " condition \
    " ORDER BY r.id DESC LIMIT 1)"

/* The columns that sum up `a`, a row of the view `assessments`. */
/* clang-format off */
#define SUMMARY \
    "a.name, a.title, a.agency, a.own, a.version, rfc3339(a.saved_at) AS saved_at, a.schedule, a.timezone, " \
    "rfc3339(a.next_run) AS next_run, a.committee, a.may_act, a.template, " \
    "failed_since(a.id) AS failed_since, indicators_of(a.id) AS indicators, " \
    NEWEST_RUN("AND r.current") " AS last_run, " \
    NEWEST_RUN("AND r.status = 'succeeded' AND r.current") " AS latest, " \
    NEWEST_RUN("AND r.id = a.adopted_run") " AS adopted, " \
    "(SELECT coalesce(array_to_json(array_agg(t ORDER BY id)), '[]') FROM (" \
    " SELECT id, rfc3339(finished_at) AS finished_at, headline::json FROM runs " \
    " WHERE assessment = a.id AND status = 'succeeded' AND current ORDER BY id DESC LIMIT 30) t) AS trend"
/* clang-format on */

static bool list(fy_call *call) {
    int64_t limit = LONGEST_PAGE;
    if (!fy_only_options(call, NAMES("cursor", "limit")) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit))
        return false;
    const PGresult *page = FY_QUERY(&call->session,
                                    "SELECT row_to_json(s), name FROM (SELECT " SUMMARY
                                    " FROM assessments a WHERE deleted_at IS NULL "
                                    "AND name > coalesce($1, '') ORDER BY name LIMIT $2::int + 1) s",
                                    fy_option(call, "cursor"), fy_format(&call->arena, "%" PRId64, limit));
    if (page)
        fy_write_page(&call->answer, "assessments", page, (int)limit);
    return page != NULL;
}

static const char *version_named(fy_call *call, const char *number) {
    return number ? fy_format(&call->arena, "assessment %s %s", call->names[0], number) : NULL;
}

static bool meets_preconditions(fy_call *call) {
    const char *number = NULL;
    return !fy_has_preconditions(call) || (fy_lock_assessment(&call->session, call->names[0], &number) &&
                                           fy_check_preconditions(call, version_named(call, number)));
}

/* version is NULL for the one in force. */
static bool describe(fy_call *call, const char *version) {
    const PGresult *found =
        FY_QUERY(&call->session,
                 "SELECT row_to_json(s), definition_version FROM (SELECT " SUMMARY
                 ", d.version AS definition_version, d.saved_by, "
                 "d.definition::json FROM assessments a JOIN definitions d ON d.assessment = a.id "
                 "AND d.version = coalesce($2::bigint, a.version) WHERE a.name = $1) s",
                 call->names[0], version);
    if (!found)
        return false;
    if (PQntuples(found) == 0)
        return fy_fail(&call->problem, 404, "This assessment has no such version. They count from 1.");
    fy_append(&call->answer, fy_cell(found, 0, 0));
    call->version = version_named(call, fy_cell(found, 0, 1));
    return true;
}

static bool get(fy_call *call) {
    const char *version = fy_option(call, "version");
    return fy_only_options(call, NAMES("version")) &&
           fy_whole_option(call, "version", 1, INT64_MAX, &(int64_t){0}) &&
           fy_find_assessment(&call->session, call->names[0], version ? FY_TO_READ_HISTORY : FY_TO_READ,
                              &(fy_assessment){0}) &&
           describe(call, version);
}

static bool read_force(fy_call *call, bool *forced) {
    const char *force = fy_option(call, "force");
    *forced = fy_same(force, "true");
    return fy_only_options(call, NAMES("force")) &&
           (!force || *forced || fy_same(force, "false") ||
            fy_fault_at(&call->problem, "/force", FY_OUT_OF_RANGE, "force must be true or false."));
}

static bool save(fy_call *call) {
    fy_context context = fy_context_of(call->service, &call->session);
    bool changed = false, forced = false;
    if (!read_force(call, &forced) || !meets_preconditions(call) ||
        !fy_save_assessment(&call->session, &context, call->names[0], call->json, forced, &changed))
        return false;
    if (changed)
        call->status = 201;
    else
        call->session.action = NULL;
    return describe(call, NULL);
}

static bool delete_assessment(fy_call *call) {
    fy_context context = fy_context_of(call->service, &call->session);
    bool forced = false;
    call->status = 204;
    return read_force(call, &forced) &&
           fy_find_assessment(&call->session, call->names[0], FY_TO_CHANGE, &(fy_assessment){0}) &&
           meets_preconditions(call) &&
           fy_delete_assessment(&call->session, &context, call->names[0], forced);
}

/* Written back and compared, since strptime lets 30 February pass. */
static bool is_written_as(const char *text, const char *format) {
    struct tm parts = {0};
    char again[sizeof "2000-01-01T00:00:00Z"];
    if (!strptime(text, format, &parts) || parts.tm_year + 1900 < FIRST_YEAR ||
        parts.tm_year + 1900 > LAST_YEAR)
        return false;
    time_t moment = timegm(&parts);
    return strftime(again, sizeof again, format, gmtime_r(&moment, &parts)) && fy_same(again, text);
}

static bool preview_schedule(fy_call *call) {
    const char *after = fy_option(call, "after");
    int64_t limit = USUAL_TIMES;
    fy_assessment assessment = {0};
    if (after && !is_written_as(after, "%Y-%m-%d") && !is_written_as(after, "%Y-%m-%dT%H:%M:%SZ"))
        fy_fault_at(&call->problem, "/after", FY_OUT_OF_RANGE,
                    "after must be a date such as 2027-03-13, or a time such as 2027-03-13T12:00:00Z.");
    if (!fy_only_options(call, NAMES("after", "limit")) ||
        !fy_whole_option(call, "limit", 1, MOST_TIMES, &limit) ||
        !fy_find_assessment(&call->session, call->names[0], FY_TO_READ, &assessment))
        return false;
    const fy_schedule *schedule = &assessment.schedule;
    const PGresult *times = schedule->cron ? fy_due_times(&call->session, schedule, after, (int)limit) : NULL;
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "schedule", schedule->cron);
    fy_write_string(&call->answer, "timezone", schedule->timezone);
    fy_open_array(&call->answer, "times");
    for (int row = 0; times && row < PQntuples(times); row++)
        fy_write_string(&call->answer, NULL, fy_cell(times, row, 0));
    fy_close_array(&call->answer);
    fy_close_object(&call->answer);
    return !call->problem.status;
}

const fy_route fy_assessment_routes[] = {
    {"GET", "/assessments", FY_READ, FY_BRIEF, FY_NO_BODY, list},
    {"GET", "/assessments/{name}", FY_READ, FY_BRIEF, FY_NO_BODY, get},
    {"PUT", "/assessments/{name}", FY_WRITE, FY_BRIEF, FY_JSON_BODY, save},
    {"DELETE", "/assessments/{name}", FY_WRITE, FY_BRIEF, FY_NO_BODY, delete_assessment},
    {"GET", "/assessments/{name}/schedule", FY_READ, FY_BRIEF, FY_NO_BODY, preview_schedule},
    {0},
};
