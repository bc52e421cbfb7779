/* Starting a run once, however often the request for it comes, and to whichever replicas. */
#ifndef FYKE_SERVER_RUN_KEYS_H
#define FYKE_SERVER_RUN_KEYS_H

#include "server/http/call.h"

/* The id of the run that the caller's agency started with the call's Idempotency-Key, or else of a new one
 * that is queued. NULL with a problem. */
const char *fy_queue_run_once(fy_call *call, const char *assessment);

#endif
