/* GET /alerts */
#include "api/declare.h"
#include "server/alerts/conditions.h"
#include "server/alerts/quota_watch.h"
#include "server/jobs/assessments.h"
#include "server/jobs/runs.h"

#include <inttypes.h>

enum { USUAL_PAGE = 100, LONGEST_PAGE = 1000 };

static bool list(fy_call *call) {
    const char *name = fy_option(call, "assessment");
    int64_t before = INT64_MAX, limit = USUAL_PAGE;
    fy_assessment assessment = {0};
    if (!fy_only_options(call, NAMES("assessment", "kind", "active", "cursor", "limit")) ||
        !fy_choice_option(call, "kind", NAMES(FY_ALERT_KINDS)) ||
        !fy_choice_option(call, "active", NAMES("true", "false")) ||
        !fy_whole_option(call, "cursor", 1, INT64_MAX, &before) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit) ||
        (name && !fy_find_assessment(&call->session, name, FY_TO_READ_HISTORY, &assessment)) ||
        !fy_await_quota_checks(call, assessment.id))
        return false;
    const PGresult *page = FY_QUERY(
        &call->session,
        "SELECT " FY_ALERT_JSON ", id FROM alerts l WHERE id < $1 AND ($3::int IS NULL OR assessment = $3) "
        "AND ($4::text IS NULL OR kind = $4) AND ($5::boolean IS NULL OR (cleared_at IS NULL) = $5) "
        "ORDER BY id DESC LIMIT $2::int + 1",
        fy_format(&call->arena, "%" PRId64, before), fy_format(&call->arena, "%" PRId64, limit),
        assessment.id, fy_option(call, "kind"), fy_option(call, "active"));
    if (page)
        fy_write_page(&call->answer, "alerts", page, (int)limit);
    return page != NULL;
}

const fy_route fy_alert_routes[] = {
    {"GET", "/alerts", FY_READ, FY_BRIEF, FY_NO_BODY, list},
    {0},
};
