/* Changing an agency's subscriptions. Those that return false or NULL leave a problem in the session. */
#ifndef FYKE_SERVER_ALERTS_SUBSCRIPTIONS_H
#define FYKE_SERVER_ALERTS_SUBSCRIPTIONS_H

#include "server/settings.h"
#include "server/store/session.h"

#include <jansson.h>

/* Checks the request and gives the new id. *secret is NULL for email. */
const char *fy_subscribe(fy_session *session, const fy_settings *settings, const json_t *request,
                         const char **secret);

/* These take the id of one of the caller's own. */
bool fy_unsubscribe(fy_session *session, const char *id);

/* Queues a message that is no alert, in place of any earlier one. */
bool fy_test_subscription(fy_session *session, const char *id);

/* Ends a pause, and gives a fresh start to each delivery that has failed or awaits a retry. */
bool fy_retry_subscription(fy_session *session, const char *id);

#endif
