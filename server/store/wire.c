#include "server/store/wire.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>

enum { MILLISECONDS_BETWEEN_LOOKS = 100, SILENT_MILLISECONDS = 10000, UNANSWERED_PACKETS = 3 };

/* TCP_USER_TIMEOUT would also give up on a server that is there but reads nothing for a while (tcp(7)). Such
 * a server answers each probe of its full window. */
static bool has_vanished(int socket) {
    struct tcp_info state;
    return getsockopt(socket, IPPROTO_TCP, TCP_INFO, &state, &(socklen_t){sizeof state}) == 0 &&
           state.tcpi_last_ack_recv > SILENT_MILLISECONDS &&
           (state.tcpi_retransmits >= UNANSWERED_PACKETS || state.tcpi_probes >= UNANSWERED_PACKETS);
}

/* False if the connection is lost. */
static bool wait_a_little(PGconn *connection, short events) {
    int socket = PQsocket(connection);
    if (poll(&(struct pollfd){socket, events}, 1, MILLISECONDS_BETWEEN_LOOKS) > 0)
        return PQconsumeInput(connection);
    if (has_vanished(socket))
        shutdown(socket, SHUT_RDWR); /* so that libpq learns of it */
    return socket >= 0;
}

bool fy_flush_by(PGconn *connection, fy_deadline deadline) {
    int unsent = 0;
    while ((unsent = PQflush(connection)) == 1)
        if (fy_is_past(&deadline) || !wait_a_little(connection, POLLIN | POLLOUT))
            return false;
    return unsent == 0;
}

/* Also true once the connection is lost, which the result then says. */
static bool is_ready_by(PGconn *connection, fy_deadline deadline) {
    if (!fy_flush_by(connection, deadline) && fy_is_past(&deadline))
        return false;
    while (PQisBusy(connection)) {
        if (fy_is_past(&deadline))
            return false;
        if (!wait_a_little(connection, POLLIN))
            break;
    }
    return true;
}

static bool is_copying(const PGresult *result) {
    return PQresultStatus(result) == PGRES_COPY_IN || PQresultStatus(result) == PGRES_COPY_OUT;
}

PGresult *fy_collect_by(PGconn *connection, fy_deadline deadline) {
    PGresult *kept = NULL;
    while (is_ready_by(connection, deadline)) {
        PGresult *next = PQgetResult(connection);
        if (!next)
            return kept ? kept : PQmakeEmptyPGresult(connection, PGRES_FATAL_ERROR);
        bool keep_first = kept && fy_has_failed(kept);
        PQclear(keep_first ? next : kept);
        kept = keep_first ? kept : next;
        if (is_copying(kept) || PQstatus(connection) != CONNECTION_OK)
            return kept;
    }
    PQclear(kept);
    return NULL;
}
