/* Working out who a request is from. */
#ifndef FYKE_SERVER_IDENTIFY_H
#define FYKE_SERVER_IDENTIFY_H

#include "server/http/call.h"

/* Sets call->caller or a problem, unless that needs the database: then it returns false, and a worker
 * must call the other. *presumed is then the token's id when it was last seen, for a fair place in the queue.
 */
bool fy_identify_in_place(fy_call *call, int64_t *presumed);
void fy_identify_from_store(fy_call *call);

/* The request's Origin, if --cors-origins lists it. */
const char *fy_allowed_origin(const fy_call *call);

#endif
