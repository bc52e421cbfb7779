/* Limits on a request's head: its address and its headers.
 *
 * libmicrohttpd keeps the head, an entry for each option and header, and the head of the answer in one block
 * of memory. If the options overflow it the connection hangs, and if the answer's head does, nothing is sent.
 * So the block is larger than what Fyke accepts, and Fyke refuses the rest itself. */
#ifndef FYKE_SERVER_HEADS_H
#define FYKE_SERVER_HEADS_H

#include "server/http/call.h"

#include <microhttpd.h>

enum { FY_LARGEST_HEAD = 32 << 10, FY_CONNECTION_MEMORY = 48 << 10 };

/* For MHD_OPTION_URI_LOG_CALLBACK, which comes before the options are parsed. Its result is the first state
 * of the request, which fy_is_long_address recognises. */
void *fy_screen_address(void *unused, const char *address, struct MHD_Connection *connection);
bool fy_is_long_address(const void *state);

/* Leaves a 414 or 431 in the call if the head is too large. False if the library has no room left to send it:
 * then it has been sent already, and the connection must be closed. */
bool fy_check_head(fy_call *call, struct MHD_Connection *connection, bool has_long_address);

/* -1 if it is not known. */
int fy_socket_of(struct MHD_Connection *connection);

#endif
