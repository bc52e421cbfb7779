/* What a request sent that its route made no use of. Released programs may send such things, so they are not
 * refused. */
#ifndef FYKE_SERVER_UNUSED_H
#define FYKE_SERVER_UNUSED_H

#include "server/http/call.h"

/* After a handler has succeeded. The warnings join the `warnings` of an answer that is a JSON object, and
 * their codes are the header Fyke-Warnings of any answer. */
void fy_warn_of_unused(fy_call *call);

#endif
