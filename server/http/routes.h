/* Finding the route of a request. Each file in server/routes/ defines the routes of one subject, and routes.c
 * lists them. */
#ifndef FYKE_SERVER_ROUTES_H
#define FYKE_SERVER_ROUTES_H

#include "server/http/call.h"

/* Sets the call's verb, path, route and names. The path is still percent-encoded.
 * False with a problem: 400, 404 or 405. */
bool fy_route_call(fy_call *call, const char *verb, const char *path);

/* NULL if that gives control characters or anything but UTF-8. */
const char *fy_url_decoded(fy_arena *arena, const char *text, size_t size);

#endif
