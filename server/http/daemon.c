#include "server/http/daemon.h"

#include "server/http/heads.h"
#include "server/log.h"
#include "server/scheduling.h"

#include <errno.h>
#include <netdb.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

static const double SECONDS_TO_SEND_REFUSALS = 1;
/* While the daemon stops, a client that is silent for this long is taken for dead. */
static const double SECONDS_OF_SILENCE = 3;

struct fy_daemon {
    fy_traffic traffic;
    struct MHD_Daemon *http;
};

static struct addrinfo *resolve(const char *address) {
    const char *colon = strrchr(address, ':');
    int64_t port = 0;
    char host[NI_MAXHOST];
    if (!colon || !fy_read_id(colon + 1, &port) || port > UINT16_MAX) {
        fy_log("error", "--listen must be HOST:PORT, such as 127.0.0.1:8080, 0.0.0.0:8080 or [::]:8080.");
        return NULL;
    }
    int bracket = address[0] == '[';
    snprintf(host, sizeof host, "%.*s", (int)(colon - address) - 2 * bracket, address + bracket);
    struct addrinfo hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_PASSIVE | AI_NUMERICSERV},
                    *found = NULL;
    int failure = getaddrinfo(*host ? host : NULL, colon + 1, &hints, &found);
    if (failure)
        fy_log("error", "Cannot listen on %s: %s.", address, gai_strerror(failure));
    return failure ? NULL : found;
}

static void describe(fy_listener *listener) {
    struct sockaddr_storage bound = {0};
    socklen_t size = sizeof bound;
    char host[INET6_ADDRSTRLEN] = "", port[NI_MAXSERV] = "";
    getsockname(listener->socket, (struct sockaddr *)&bound, &size);
    getnameinfo((struct sockaddr *)&bound, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    listener->on_loopback = fy_same(host, "::1") || strncmp(host, "127.", 4) == 0;
    const char *reached = fy_same(host, "0.0.0.0") ? "127.0.0.1" : fy_same(host, "::") ? "::1" : host;
    snprintf(listener->url, sizeof listener->url, strchr(reached, ':') ? "http://[%s]:%s" : "http://%s:%s",
             reached, port);
}

bool fy_listen(fy_listener *listener, const char *address) {
    struct addrinfo *found = resolve(address);
    if (!found)
        return false;
    int on = 1, made = socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    bool listening = made >= 0 && setsockopt(made, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on) == 0 &&
                     bind(made, found->ai_addr, found->ai_addrlen) == 0 && listen(made, SOMAXCONN) == 0;
    listener->socket = made;
    if (listening) {
        describe(listener);
    } else {
        fy_log("error", "Cannot listen on %s: %s. Name another address with --listen or FYKE_LISTEN.",
               address, strerror(errno));
        if (made >= 0)
            close(made);
    }
    freeaddrinfo(found);
    return listening;
}

/* Routes decode each name themselves, so that %2F is no separator and %00 no end. */
static size_t leave_escaped(void *unused, struct MHD_Connection *connection, char *text) {
    (void)unused;
    (void)connection;
    return strlen(text);
}

static void allow_many_files(void) {
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

static void free_daemon(fy_daemon *daemon) {
    for (int lane = 0; lane < FY_LANES; lane++)
        fy_close_lane(daemon->traffic.lanes[lane]);
    fy_close_request_counts(daemon->traffic.counts);
    daemon->traffic.service->traffic = NULL;
    pthread_mutex_destroy(&daemon->traffic.clients.lock);
    free(daemon);
}

fy_daemon *fy_start_daemon(fy_service *service, const fy_listener *listener) {
    const fy_settings *settings = &service->settings;
    fy_daemon *daemon = calloc(1, sizeof *daemon);
    if (!daemon)
        return NULL;
    allow_many_files();
    fy_schedule_for_short_work();
    service->on_loopback = listener->on_loopback;
    fy_traffic *traffic = &daemon->traffic;
    traffic->service = service;
    pthread_mutex_init(&traffic->clients.lock, NULL);
    traffic->next_id = (uint64_t)randombytes_random() << 32;
    traffic->opened = time(NULL);
    service->traffic = traffic;
    bool staffed = (traffic->counts = fy_open_request_counts()) != NULL;
    for (int lane = FY_IN_PLACE + 1; lane < FY_LANES && staffed; lane++)
        staffed = (traffic->lanes[lane] = fy_open_lane(lane, settings)) != NULL;
    struct MHD_OptionItem options[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener->socket},
        {MHD_OPTION_THREAD_POOL_SIZE, (intptr_t)settings->threads},
        {MHD_OPTION_CONNECTION_LIMIT, (intptr_t)settings->max_connections},
        {MHD_OPTION_CONNECTION_TIMEOUT, (intptr_t)settings->idle_seconds},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, FY_CONNECTION_MEMORY},
        {MHD_OPTION_URI_LOG_CALLBACK, (intptr_t)fy_screen_address},
        {MHD_OPTION_NOTIFY_COMPLETED, (intptr_t)fy_end_exchange, traffic},
        {MHD_OPTION_UNESCAPE_CALLBACK, (intptr_t)leave_escaped},
        {MHD_OPTION_END},
    };
    if (staffed)
        daemon->http =
            MHD_start_daemon(MHD_USE_EPOLL_INTERNAL_THREAD | MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL,
                             fy_advance_exchange, traffic, MHD_OPTION_ARRAY, options, MHD_OPTION_END);
    if (daemon->http)
        return daemon;
    fy_log("error", "The server's threads cannot be started. Lower --threads, or raise the system's limits.");
    free_daemon(daemon);
    return NULL;
}

static void wait_for_none(fy_traffic *traffic, const atomic_size_t *requests, double seconds) {
    for (double until = fy_now() + seconds; *requests && fy_now() < until;) {
        fy_drop_silent_clients(&traffic->clients, SECONDS_OF_SILENCE);
        fy_sleep(0.005);
    }
}

/* MHD_quiesce_daemon races on an epoll pool, and MHD_stop_daemon aborts if a connection is suspended. So new
 * requests are refused in place, and every lane is emptied first. */
void fy_drain_daemon(fy_daemon *daemon) {
    fy_traffic *traffic = &daemon->traffic;
    traffic->service->draining = true;
    wait_for_none(traffic, &traffic->accepted, (double)traffic->service->settings.drain_seconds);
    traffic->service->cancelled = true;
    for (int lane = 0; lane < FY_LANES; lane++)
        fy_finish_lane(traffic->lanes[lane]);
    wait_for_none(traffic, &traffic->in_flight, SECONDS_TO_SEND_REFUSALS);
    MHD_stop_daemon(daemon->http);
    free_daemon(daemon);
}
