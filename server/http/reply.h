/* Turning a call's answer into an HTTP response: validators, compression and the headers that all have. */
#ifndef FYKE_SERVER_REPLY_H
#define FYKE_SERVER_REPLY_H

#include "server/http/call.h"

#include <microhttpd.h>

/* It owns its bytes, so the call may end at once. May change call->status to 304. NULL if memory is out. */
struct MHD_Response *fy_make_response(fy_call *call, const char *request_id);

/* Answers a browser's question whether another origin's page may send a request. */
void fy_answer_preflight(fy_call *call);

bool fy_accepts_gzip(const fy_call *call);

#endif
