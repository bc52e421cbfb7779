/* Telling whether a client is still there, which libmicrohttpd does not. */
#ifndef FYKE_SERVER_CLIENTS_H
#define FYKE_SERVER_CLIENTS_H

#include <pthread.h>
#include <stdbool.h>
#include <sys/queue.h>

/* The other end of a request. */
typedef struct fy_client {
    int socket;
    _Atomic double last_served; /* when Fyke last worked for it; infinite while a worker has the request */
    LIST_ENTRY(fy_client) link;
} fy_client;

typedef struct {
    pthread_mutex_t lock;
    LIST_HEAD(, fy_client) all;
} fy_clients;

/* A client must be removed before its socket is closed. */
void fy_add_client(fy_clients *clients, fy_client *client);
void fy_remove_client(fy_clients *clients, fy_client *client);

/* Cuts off each that Fyke has been waiting for, and that has neither sent nor taken a byte for so long. */
void fy_drop_silent_clients(fy_clients *clients, double seconds);

/* A client that has only finished sending looks the same as one that has closed its connection, until
 * something is sent to it. With `may_probe`, such a client is sent "100 Continue", which HTTP/1.1 has it pass
 * over. */
bool fy_has_client_left(const fy_client *client, bool may_probe);

#endif
