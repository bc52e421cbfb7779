#include "server/http/clients.h"

#include "server/clock.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>

enum { MILLISECONDS_FOR_A_RESET = 20 };

void fy_add_client(fy_clients *clients, fy_client *client) {
    pthread_mutex_lock(&clients->lock);
    LIST_INSERT_HEAD(&clients->all, client, link);
    pthread_mutex_unlock(&clients->lock);
}

void fy_remove_client(fy_clients *clients, fy_client *client) {
    pthread_mutex_lock(&clients->lock);
    LIST_REMOVE(client, link);
    pthread_mutex_unlock(&clients->lock);
}

/* What is sent again and again to a machine that has vanished is not taken. */
static bool is_silent(const fy_client *client, double seconds) {
    struct tcp_info state;
    double milliseconds = 1000 * seconds;
    return fy_now() - client->last_served > seconds &&
           getsockopt(client->socket, IPPROTO_TCP, TCP_INFO, &state, &(socklen_t){sizeof state}) == 0 &&
           state.tcpi_last_data_recv > milliseconds &&
           (state.tcpi_last_data_sent > milliseconds || state.tcpi_last_ack_recv > milliseconds);
}

void fy_drop_silent_clients(fy_clients *clients, double seconds) {
    pthread_mutex_lock(&clients->lock);
    for (const fy_client *client = LIST_FIRST(&clients->all); client; client = LIST_NEXT(client, link))
        if (is_silent(client, seconds))
            shutdown(client->socket, SHUT_RDWR);
    pthread_mutex_unlock(&clients->lock);
}

bool fy_has_client_left(const fy_client *client, bool may_probe) {
    static const char probe[] = "HTTP/1.1 100 Continue\r\n\r\n";
    struct pollfd watched = {client->socket, POLLRDHUP | POLLOUT};
    poll(&watched, 1, 0);
    if (may_probe && watched.revents == (POLLRDHUP | POLLOUT)) {
        send(client->socket, probe, sizeof probe - 1, MSG_DONTWAIT | MSG_NOSIGNAL);
        watched.events = 0;
        poll(&watched, 1, MILLISECONDS_FOR_A_RESET);
    }
    return (watched.revents & (POLLHUP | POLLERR)) != 0;
}
