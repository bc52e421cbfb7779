/* Deliveries that wait in PostgreSQL. A replica claims one under a lease; if it dies, the lease lapses and
 * any replica tries again. None of these commits. Those that return false leave a problem in the session. */
#ifndef FYKE_SERVER_ALERTS_OUTBOX_H
#define FYKE_SERVER_ALERTS_OUTBOX_H

#include "server/settings.h"
#include "server/store/session.h"

typedef enum { FY_BY_WEBHOOK, FY_BY_EMAIL } fy_channel;

/* Its texts last as long as the session's arena. */
typedef struct {
    const char *id, *claim, *subscription, *receiver, *message_id;
    const char *url, *secret, *email;
    const char *alert; /* JSON. NULL if the subscriber may no longer see it, and it has left the outbox */
    size_t attempt;    /* from 1 */
} fy_delivery;

/* The next that is due, but of none of those subscriptions or receivers, which have spaces between. False
 * with no problem if there is none. */
bool fy_claim_delivery(fy_session *session, const fy_settings *settings, fy_channel channel,
                       const char *busy_subscriptions, const char *busy_receivers, fy_delivery *delivery);

typedef struct {
    const char *error;  /* NULL if it was delivered */
    double retry_after; /* seconds for which the receiver asks to be left alone */
    bool is_gone;       /* the receiver wants no more */
} fy_delivery_outcome;

/* Schedules the next attempt, if one is needed and any is left. */
bool fy_record_attempt(fy_session *session, const fy_settings *settings, const fy_delivery *delivery,
                       fy_delivery_outcome outcome);

/* For an attempt that a shutdown cut short, which does not count. */
bool fy_hand_back_delivery(fy_session *session, const fy_delivery *delivery);

#endif
