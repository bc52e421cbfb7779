/* What committees decided, and the landings against it. */
#include "server/decisions/decisions.h"

#include "api/declare.h"
#include "api/json/writer.h"
#include "server/http/preconditions.h"
#include "server/jobs/assessments.h"

enum { FIRST_YEAR = 1000, LAST_YEAR = 9999, LONGEST_PAGE = 200 };

static bool read_year(fy_call *call, int64_t *year) {
    return (fy_read_id(call->names[1], year) && *year >= FIRST_YEAR && *year <= LAST_YEAR) ||
           fy_fault_at(&call->problem, "/year", FY_OUT_OF_RANGE,
                       "The address must end with the decision's year, as in /decisions/2027.");
}

static const char *version_named(fy_call *call, const fy_stored_decision *stored) {
    return fy_format(&call->arena, "decision %s %s %s", stored->assessment, stored->year, stored->version);
}

static bool meets_preconditions(fy_call *call, const fy_assessment *assessment) {
    fy_stored_decisions found;
    return !fy_has_preconditions(call) ||
           (fy_find_decisions(&call->session, (fy_decision_search){assessment->id, call->names[1]}, &found) &&
            fy_check_preconditions(call, found.n ? version_named(call, found.rows) : NULL));
}

/* Writes nothing if there is no such decision. `version` is NULL for the one in force. */
static bool write_decision(fy_call *call, const fy_assessment *assessment, const char *version) {
    fy_context context = fy_context_of(call->service, &call->session);
    fy_stored_decisions found;
    if (!fy_find_decisions(&call->session, (fy_decision_search){assessment->id, call->names[1], version},
                           &found))
        return false;
    if (!found.n)
        return true;
    json_t *answer = fy_decision_with_use(&context, &call->session, found.rows),
           *versions = answer ? fy_decision_versions(&call->session, found.rows) : NULL;
    if (!versions)
        return false;
    call->version = version_named(call, found.rows);
    json_object_set(answer, "versions", versions);
    fy_write_json(&call->answer, NULL, answer);
    return true;
}

static bool get(fy_call *call) {
    const char *version = fy_option(call, "version");
    fy_assessment assessment = {0};
    int64_t revision = -1;
    if (!fy_only_options(call, NAMES("version", "revision")) || !read_year(call, &(int64_t){0}) ||
        !fy_whole_option(call, "version", 1, INT64_MAX, &(int64_t){0}) ||
        !fy_whole_option(call, "revision", 0, INT64_MAX, &revision) ||
        (revision >= 0 && !fy_pin_revision(&call->session, revision, "/revision")) ||
        !fy_find_assessment(&call->session, call->names[0], FY_TO_READ_HISTORY, &assessment) ||
        !write_decision(call, &assessment, version))
        return false;
    return call->answer.size ||
           fy_fail(&call->problem, 404,
                   "This assessment has no %sdecision for %s. GET its /decisions lists them.",
                   version ? "such version of a " : "", call->names[1]);
}

static bool save(fy_call *call) {
    fy_assessment assessment = {0};
    int64_t year = 0;
    bool changed = false;
    if (!fy_only_options(call, NAMES(NULL)) ||
        !fy_find_assessment(&call->session, call->names[0], FY_TO_ACT, &assessment) ||
        !read_year(call, &year) || !fy_lock_decisions(&call->session, assessment.id) ||
        !meets_preconditions(call, &assessment) ||
        !fy_save_decision(&call->session, assessment.id, (int)year, call->json, &changed))
        return false;
    if (changed)
        call->status = 201;
    else
        call->session.action = NULL;
    return write_decision(call, &assessment, NULL);
}

/* With a limit, one more is sought, to see whether there is another page. */
static bool write_list(fy_call *call, fy_decision_search search) {
    fy_context context = fy_context_of(call->service, &call->session);
    size_t most = search.limit ? (size_t)search.limit++ : SIZE_MAX;
    fy_stored_decisions found;
    if (!fy_find_decisions(&call->session, search, &found))
        return false;
    fy_open_object(&call->answer, NULL);
    fy_open_array(&call->answer, "decisions");
    for (size_t i = 0; i < found.n && i < most; i++) {
        const json_t *decision = fy_decision_in_brief(&context, &call->session, &found.rows[i]);
        if (!decision)
            return false;
        fy_write_json(&call->answer, NULL, decision);
    }
    fy_close_array(&call->answer);
    fy_write_string(&call->answer, "next", found.n > most ? found.rows[most - 1].assessment : NULL);
    fy_close_object(&call->answer);
    return true;
}

static bool list_years(fy_call *call) {
    fy_assessment assessment = {0};
    return fy_only_options(call, NAMES(NULL)) &&
           fy_find_assessment(&call->session, call->names[0], FY_TO_READ_HISTORY, &assessment) &&
           write_list(call, (fy_decision_search){assessment.id});
}

static bool list_current(fy_call *call) {
    int64_t limit = LONGEST_PAGE;
    return fy_only_options(call, NAMES("year", "cursor", "limit")) &&
           fy_whole_option(call, "year", FIRST_YEAR, LAST_YEAR, &(int64_t){0}) &&
           fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit) &&
           write_list(call, (fy_decision_search){.year = fy_option(call, "year"),
                                                 .only_current = true,
                                                 .after = fy_option(call, "cursor"),
                                                 .limit = (int)limit});
}

const fy_route fy_decision_routes[] = {
    {"GET", "/decisions", FY_READ, FY_ANALYSIS, FY_NO_BODY, list_current, .tables = fy_tabulate_decisions},
    {"GET", "/assessments/{name}/decisions", FY_READ, FY_ANALYSIS, FY_NO_BODY, list_years,
     .tables = fy_tabulate_decisions},
    {"GET", "/assessments/{name}/decisions/{year}", FY_READ, FY_ANALYSIS, FY_NO_BODY, get,
     .tables = fy_tabulate_decision},
    {"PUT", "/assessments/{name}/decisions/{year}", FY_WRITE, FY_ANALYSIS, FY_JSON_BODY, save,
     .tables = fy_tabulate_decision},
    {0},
};
