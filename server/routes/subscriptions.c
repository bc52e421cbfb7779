/* An agency's subscriptions to alerts. Even reading them needs a writer: a webhook's address often lets
 * whoever knows it post there. */
#include "server/alerts/subscriptions.h"

#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/alerts/receivers.h"
#include "server/http/preconditions.h"
#include "server/jobs/runs.h"

#include <inttypes.h>

enum { USUAL_PAGE = 100, LONGEST_PAGE = 1000 };

#define SUBSCRIPTIONS \
    "SELECT row_to_json(s) FROM (SELECT id, url, email, assessment, kinds, paused, " \
    "rfc3339(created_at) AS created_at, created_by, counts.* FROM subscriptions, LATERAL (" \
    " SELECT count(*) FILTER (WHERE status = 'pending') AS pending, " \
    " count(*) FILTER (WHERE status = 'failed') AS failed, " \
    " rfc3339(max(attempted_at) FILTER (WHERE status = 'delivered')) AS last_delivered_at, " \
    " (array_agg(error ORDER BY attempted_at DESC) FILTER (WHERE error IS NOT NULL))[1] AS last_error " \
    " FROM deliveries WHERE subscription = subscriptions.id) counts) s "

static bool list(fy_call *call) {
    const PGresult *all =
        fy_only_options(call, NAMES(NULL)) ? FY_QUERY(&call->session, SUBSCRIPTIONS "ORDER BY id") : NULL;
    if (!all)
        return false;
    fy_open_object(&call->answer, NULL);
    fy_open_array(&call->answer, "subscriptions");
    for (int row = 0; row < PQntuples(all); row++)
        fy_write_raw(&call->answer, NULL, fy_cell(all, row, 0));
    fy_close_array(&call->answer);
    fy_write_receivers(&call->answer, &call->service->settings);
    fy_close_object(&call->answer);
    return true;
}

/* `id` is any text. NULL with a problem. */
static json_t *find(fy_call *call, const char *id) {
    const PGresult *found =
        FY_QUERY(&call->session, SUBSCRIPTIONS "WHERE id = $1", fy_read_id(id, &(int64_t){0}) ? id : NULL);
    if (found && PQntuples(found)) {
        call->version = fy_format(&call->arena, "subscription %s", id); /* it is never edited */
        return fy_reread_json(fy_cell(found, 0, 0));
    }
    if (found)
        fy_fail(&call->problem, 404, "Your agency has no subscription %s. GET /subscriptions lists them.",
                fy_excerpt(&call->arena, id));
    return NULL;
}

static bool create(fy_call *call) {
    const char *secret = NULL,
               *id = fy_only_options(call, NAMES(NULL))
                         ? fy_subscribe(&call->session, &call->service->settings, call->json, &secret)
                         : NULL;
    json_t *made = id ? find(call, id) : NULL;
    if (!made)
        return false;
    if (secret)
        json_object_set(made, "secret", json_string(secret));
    call->status = 201;
    call->session.action = fy_format(&call->arena, "POST /subscriptions/%s", id);
    fy_add_header(call, "Location", fy_format(&call->arena, "/subscriptions/%s", id));
    fy_add_header(call, "Cache-Control", "no-store");
    fy_write_json(&call->answer, NULL, made);
    return true;
}

static bool get(fy_call *call) {
    const json_t *found = fy_only_options(call, NAMES(NULL)) ? find(call, call->names[0]) : NULL;
    if (found)
        fy_write_json(&call->answer, NULL, found);
    return found != NULL;
}

static bool change(fy_call *call, bool (*act)(fy_session *session, const char *id), int status) {
    call->status = status;
    return fy_only_options(call, NAMES(NULL)) && find(call, call->names[0]) &&
           act(&call->session, call->names[0]);
}

static bool unsubscribe(fy_call *call) {
    return change(call, fy_unsubscribe, 204) && fy_check_preconditions(call, call->version);
}

static bool test(fy_call *call) {
    return change(call, fy_test_subscription, 202) && get(call);
}

static bool retry(fy_call *call) {
    return change(call, fy_retry_subscription, 202) && get(call);
}

static bool list_deliveries(fy_call *call) {
    int64_t before = INT64_MAX, limit = USUAL_PAGE;
    if (!fy_only_options(call, NAMES("status", "cursor", "limit")) ||
        !fy_choice_option(call, "status", NAMES("pending", "delivered", "failed")) ||
        !fy_whole_option(call, "cursor", 1, INT64_MAX, &before) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit) || !find(call, call->names[0]))
        return false;
    const PGresult *page =
        FY_QUERY(&call->session,
                 "SELECT row_to_json(d), id FROM (SELECT id, alert, status, attempts, rfc3339(queued_at) AS "
                 "queued_at, "
                 "rfc3339(attempted_at) AS attempted_at, CASE status WHEN 'pending' THEN rfc3339(due_at) END "
                 "AS next_attempt_at, error FROM deliveries WHERE subscription = $1 AND id < $2 "
                 "AND status = coalesce($4, status)) d ORDER BY id DESC LIMIT $3::int + 1",
                 call->names[0], fy_format(&call->arena, "%" PRId64, before),
                 fy_format(&call->arena, "%" PRId64, limit), fy_option(call, "status"));
    if (page)
        fy_write_page(&call->answer, "deliveries", page, (int)limit);
    return page != NULL;
}

const fy_route fy_subscription_routes[] = {
    {"POST", "/subscriptions", FY_WRITE, FY_BRIEF, FY_JSON_BODY, create},
    {"GET", "/subscriptions", FY_WRITE, FY_BRIEF, FY_NO_BODY, list},
    {"GET", "/subscriptions/{id}", FY_WRITE, FY_BRIEF, FY_NO_BODY, get},
    {"DELETE", "/subscriptions/{id}", FY_WRITE, FY_BRIEF, FY_NO_BODY, unsubscribe},
    {"GET", "/subscriptions/{id}/deliveries", FY_WRITE, FY_BRIEF, FY_NO_BODY, list_deliveries},
    {"POST", "/subscriptions/{id}/test", FY_WRITE, FY_BRIEF, FY_UNUSED_JSON, test},
    {"POST", "/subscriptions/{id}/retry", FY_WRITE, FY_BRIEF, FY_UNUSED_JSON, retry},
    {0},
};
