/* The listening socket, the event loops and the lanes. */
#ifndef FYKE_SERVER_DAEMON_H
#define FYKE_SERVER_DAEMON_H

#include "server/http/exchange.h"

enum { FY_URL_SIZE = 128 };

typedef struct {
    int socket;
    bool on_loopback;
    char url[FY_URL_SIZE]; /* at which this machine reaches it */
} fy_listener;

/* These two log what went wrong. */
bool fy_listen(fy_listener *listener, const char *address);

typedef struct fy_daemon fy_daemon;
fy_daemon *fy_start_daemon(fy_service *service, const fy_listener *listener);

/* Refuses new requests, gives those in hand --drain-seconds to finish, cancels the rest, and frees it. */
void fy_drain_daemon(fy_daemon *daemon);

#endif
