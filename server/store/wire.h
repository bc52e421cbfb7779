/* Waiting on a connection to PostgreSQL. A server that is only slow is waited for until the deadline. One
 * whose machine has vanished shows as a lost connection within seconds. */
#ifndef FYKE_SERVER_WIRE_H
#define FYKE_SERVER_WIRE_H

#include "server/clock.h"

#include <libpq-fe.h>

/* Sends all that libpq has queued. False if the connection failed or the deadline came first. */
bool fy_flush_by(PGconn *connection, fy_deadline deadline);

/* The first error or else the last result, for the caller to clear. NULL if the deadline came first. */
PGresult *fy_collect_by(PGconn *connection, fy_deadline deadline);

static inline bool fy_has_failed(const PGresult *result) {
    return PQresultStatus(result) == PGRES_FATAL_ERROR;
}

#endif
