#include "server/alerts/outbox.h"

#include "server/alerts/conditions.h"
#include "server/log.h"

#include <math.h>
#include <sodium.h>
#include <stdlib.h>

static const double LONGEST_WAIT = 86400, WAIT_GROWTH = 3;

/* First attempts go before retries. */
static const char CLAIM[] =
    "UPDATE held_deliveries d SET claim = claim + 1, attempts = attempts + 1, attempted_at = now(), "
    " due_at = now() + make_interval(secs => $1) FROM held_subscriptions s "
    "WHERE s.id = d.subscription AND d.id = (SELECT d.id FROM held_deliveries d "
    " JOIN held_subscriptions s ON s.id = d.subscription WHERE status = 'pending' AND due_at <= now() "
    " AND NOT paused AND s.id::text <> ALL (string_to_array($2, ' ')) "
    " AND receiver <> ALL (string_to_array($3, ' ')) AND (url IS NULL) = $4 "
    " ORDER BY attempts, d.id LIMIT 1 FOR NO KEY UPDATE OF d SKIP LOCKED) "
    "RETURNING d.id, claim, s.id, receiver, 'msg_' || replace(message_id::text, '-', ''), url, secret, "
    "email, "
    " attempts, s.agency, alert, rfc3339(queued_at)";

static const char TEST[] =
    "{\"kind\":\"test\",\"at\":\"%s\",\"message\":\"This is a test of subscription %s. "
    "Fyke's alerts will arrive in the same way.\"}";

/* As the subscriber sees it now: a file may have been concealed since it was raised. */
static bool read_alert(fy_session *session, const char *agency, const char *alert, fy_delivery *delivery) {
    const PGresult *found =
        fy_look_as(session, agency)
            ? FY_QUERY(session, "SELECT " FY_ALERT_JSON " FROM alerts l WHERE id = $1", alert)
            : NULL;
    if (!found)
        return false;
    delivery->alert = PQntuples(found) ? fy_cell(found, 0, 0) : NULL;
    return delivery->alert || FY_QUERY(session, "DELETE FROM held_deliveries WHERE id = $1", delivery->id);
}

bool fy_claim_delivery(fy_session *session, const fy_settings *settings, fy_channel channel,
                       const char *busy_subscriptions, const char *busy_receivers, fy_delivery *delivery) {
    enum {
        ID,
        NUMBER,
        SUBSCRIPTION,
        RECEIVER,
        MESSAGE_ID,
        URL,
        SECRET,
        EMAIL,
        ATTEMPTS,
        AGENCY,
        ALERT,
        QUEUED
    };
    fy_arena *arena = session->problem->arena;
    /* A mail server may hang once more when it is told to quit. */
    size_t lease = (channel == FY_BY_EMAIL ? 2 : 1) * settings->delivery_seconds + settings->lease_seconds;
    const PGresult *row = FY_QUERY(session, CLAIM, fy_format(arena, "%zu", lease), busy_subscriptions,
                                   busy_receivers, channel == FY_BY_EMAIL ? "true" : "false");
    if (!row || !PQntuples(row))
        return false;
    *delivery = (fy_delivery){.id = fy_cell(row, 0, ID),
                              .claim = fy_cell(row, 0, NUMBER),
                              .subscription = fy_cell(row, 0, SUBSCRIPTION),
                              .receiver = fy_cell(row, 0, RECEIVER),
                              .message_id = fy_cell(row, 0, MESSAGE_ID),
                              .url = fy_cell(row, 0, URL),
                              .secret = fy_cell(row, 0, SECRET),
                              .email = fy_cell(row, 0, EMAIL),
                              .attempt = strtoul(fy_cell(row, 0, ATTEMPTS), NULL, 10)};
    if (fy_cell(row, 0, ALERT))
        return read_alert(session, fy_cell(row, 0, AGENCY), fy_cell(row, 0, ALERT), delivery);
    delivery->alert = fy_format(arena, TEST, fy_cell(row, 0, QUEUED), delivery->subscription);
    return true;
}

/* With up to a tenth more at random, so that a receiver that comes back is not met by everything at once. */
static double seconds_to_wait(const fy_settings *settings, size_t attempts, double asked) {
    double wait = (double)settings->delivery_retry_seconds * pow(WAIT_GROWTH, (double)attempts - 1);
    return fmin(fmax(wait, asked), LONGEST_WAIT) * (1 + randombytes_uniform(100) / 1000.0);
}

#define STILL_CLAIMED " WHERE id = $1 AND claim = $2 AND status = 'pending'"

static const char RECORD[] = "UPDATE held_deliveries SET status = $3, error = $4, "
                             "due_at = now() + make_interval(secs => $5)" STILL_CLAIMED;

bool fy_record_attempt(fy_session *session, const fy_settings *settings, const fy_delivery *delivery,
                       fy_delivery_outcome outcome) {
    bool is_last = outcome.is_gone || delivery->attempt >= settings->delivery_attempts;
    if (outcome.error)
        fy_log(is_last ? "error" : "warning",
               "Attempt %zu of delivery %s to subscription %s (%s) failed%s. %s", delivery->attempt,
               delivery->id, delivery->subscription, delivery->receiver, is_last ? ", and was the last" : "",
               outcome.error);
    /* The subscription comes first, as when it is deleted, so that the two cannot deadlock. */
    return (!outcome.is_gone || FY_QUERY(session, "UPDATE held_subscriptions SET paused = true WHERE id = $1",
                                         delivery->subscription)) &&
           FY_QUERY(session, RECORD, delivery->id, delivery->claim,
                    !outcome.error ? "delivered"
                    : is_last      ? "failed"
                                   : "pending",
                    outcome.error,
                    fy_format(session->problem->arena, "%.3f",
                              seconds_to_wait(settings, delivery->attempt, outcome.retry_after)));
}

bool fy_hand_back_delivery(fy_session *session, const fy_delivery *delivery) {
    return FY_QUERY(session,
                    "UPDATE held_deliveries SET attempts = attempts - 1, due_at = now()" STILL_CLAIMED,
                    delivery->id, delivery->claim) != NULL;
}
