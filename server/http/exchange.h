/* A request's life on a connection: admitted, received, handled in place or on a lane, answered and logged.
 */
#ifndef FYKE_SERVER_EXCHANGE_H
#define FYKE_SERVER_EXCHANGE_H

#include "server/http/body.h"
#include "server/http/clients.h"
#include "server/http/request_counts.h"

#include <microhttpd.h>

/* What all exchanges share. */
typedef struct fy_traffic {
    fy_service *service;
    fy_lane *lanes[FY_LANES];
    fy_holdings holdings;
    fy_clients clients;
    fy_request_counts *counts;
    time_t opened;
    atomic_size_t in_flight, accepted; /* the second leaves out those turned away while draining */
    atomic_uint_fast64_t next_id;
} fy_traffic;

/* libmicrohttpd's two callbacks; the first argument of each is the traffic. */
enum MHD_Result fy_advance_exchange(void *traffic, struct MHD_Connection *connection, const char *path,
                                    const char *verb, const char *version, const char *piece, size_t *size,
                                    void **state);
void fy_end_exchange(void *traffic, struct MHD_Connection *connection, void **state,
                     enum MHD_RequestTerminationCode why);

#endif
