#include "server/alerts/subscriptions.h"

#include "api/declare.h"
#include "api/engine/decode.h"
#include "server/alerts/conditions.h"
#include "server/alerts/messages.h"
#include "server/alerts/receivers.h"
#include "server/jobs/assessments.h"

#include <stdlib.h>

enum { MOST_OF_AN_AGENCY = 100 };

typedef struct {
    const char *url, *email, *assessment;
    fy_numbers kinds;
} wish;

/* Choices count from 1. */
static const char *const kind_names[] = {NULL, FY_ALERT_KINDS};
enum { KIND_NAMES = sizeof kind_names / sizeof *kind_names };

static const fy_field wish_fields[] = {
    STRING(wish, url, "Where to post each alert."),
    STRING(wish, email, "Where to mail each alert."),
    STRING(wish, assessment, "The one whose alerts are wanted."),
    OPTION_LIST(wish, kinds, "Those that are wanted.", .choices = {kind_names, KIND_NAMES}),
    END,
};

/* With commas between, or NULL for all. */
static const char *kinds_of(fy_arena *arena, fy_numbers chosen) {
    fy_text list = {arena};
    for (size_t kind = 1; kind < KIND_NAMES; kind++) {
        size_t i = 0;
        while (i < chosen.n && chosen.rows[i] != (double)kind)
            i++;
        if (i < chosen.n)
            fy_append_format(&list, list.size ? ",%s" : "%s", kind_names[kind]);
    }
    return list.size ? fy_text_string(&list) : NULL;
}

static const char *receiver_of(fy_problem *problem, const fy_settings *settings, const wish *wanted) {
    if (wanted->url && wanted->email)
        fy_fault_at(problem, "/email", FY_CONFLICT, "Give url or email, not both. Subscribe twice for both.");
    else if (wanted->url)
        return fy_permit_url(problem, settings, wanted->url);
    else if (!wanted->email)
        fy_fault_at(problem, "/url", FY_REQUIRED, "Give url for a webhook, or email.");
    else if (fy_permit_email(problem, settings, wanted->email))
        return FY_MAIL_RECEIVER;
    return NULL;
}

/* A name that is not there is a fault in the request, and no 404. */
static bool find_assessment(fy_session *session, const char *name, fy_assessment *assessment) {
    fy_problem *problem = session->problem;
    if (fy_find_assessment(session, name, FY_TO_READ, assessment) || problem->status != 404)
        return !problem->status;
    const char *detail = problem->detail;
    *problem = (fy_problem){problem->arena};
    return fy_fault_at(problem, "/assessment", FY_OUT_OF_RANGE, "%s", detail);
}

/* The lock's first number is "subs" in ASCII. */
static bool has_room(fy_session *session) {
    const PGresult *count =
        FY_QUERY(session, "SELECT pg_advisory_xact_lock(1937072755, hashtext(calling_agency()))")
            ? FY_QUERY(session, "SELECT count(*) FROM subscriptions")
            : NULL;
    return count && (strtol(fy_cell(count, 0, 0), NULL, 10) < MOST_OF_AN_AGENCY ||
                     fy_fail(session->problem, 409, "An agency may have %d subscriptions. Delete one first.",
                             MOST_OF_AN_AGENCY));
}

static const char SUBSCRIBE[] =
    "INSERT INTO held_subscriptions (agency, url, secret, email, receiver, assessment, kinds, "
    "created_by) "
    "VALUES (calling_agency(), $1, $2, $3, $4, $5, string_to_array($6, ','), $7) RETURNING id";

const char *fy_subscribe(fy_session *session, const fy_settings *settings, const json_t *request,
                         const char **secret) {
    static const fy_shape shape = SHAPE(wish, wish_fields);
    fy_problem *problem = session->problem;
    wish wanted = {0};
    fy_assessment assessment = {0};
    if (!fy_decode(&(fy_decoder){.problem = problem, .most_rows = settings->max_rows}, &shape, request, "",
                   &wanted))
        return NULL;
    const char *receiver = receiver_of(problem, settings, &wanted);
    if (!receiver || (wanted.assessment && !find_assessment(session, wanted.assessment, &assessment)) ||
        !has_room(session))
        return NULL;
    *secret = wanted.url ? fy_make_webhook_secret(problem->arena) : NULL;
    const PGresult *made =
        FY_QUERY(session, SUBSCRIBE, wanted.url, *secret, wanted.email, receiver, assessment.id,
                 kinds_of(problem->arena, wanted.kinds), fy_caller_name(problem->arena, session->caller));
    return made ? fy_cell(made, 0, 0) : NULL;
}

bool fy_unsubscribe(fy_session *session, const char *id) {
    return FY_QUERY(session, "DELETE FROM held_subscriptions WHERE id = $1", id) != NULL;
}

static bool resume(fy_session *session, const char *id) {
    return FY_QUERY(session, "UPDATE held_subscriptions SET paused = false WHERE id = $1", id) != NULL;
}

bool fy_test_subscription(fy_session *session, const char *id) {
    return resume(session, id) &&
           FY_QUERY(session,
                    "WITH earlier AS (DELETE FROM held_deliveries WHERE subscription = $1 AND alert IS NULL) "
                    "INSERT INTO held_deliveries (subscription) VALUES ($1)",
                    id);
}

bool fy_retry_subscription(fy_session *session, const char *id) {
    return resume(session, id) &&
           FY_QUERY(session,
                    "UPDATE held_deliveries SET status = 'pending', attempts = 0, claim = claim + 1, "
                    "due_at = now() WHERE subscription = $1 AND error IS NOT NULL",
                    id);
}
