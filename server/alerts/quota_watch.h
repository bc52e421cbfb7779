/* The thread that checks landings against decisions, whenever either has changed. */
#ifndef FYKE_SERVER_ALERTS_QUOTA_WATCH_H
#define FYKE_SERVER_ALERTS_QUOTA_WATCH_H

#include "server/http/call.h"

typedef struct fy_quota_watch fy_quota_watch;

/* NULL, with a line in the log. */
fy_quota_watch *fy_start_quota_watch(fy_service *service);

/* Takes NULL too. */
void fy_stop_quota_watch(fy_quota_watch *watch);

/* Waits a few seconds at most for the checks that are due, so that whoever has just imported landings finds
 * their alerts. `assessment` is an id, or NULL for all. False with a problem. */
bool fy_await_quota_checks(fy_call *call, const char *assessment);

#endif
