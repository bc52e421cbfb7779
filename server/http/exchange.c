#include "server/http/exchange.h"

#include "api/json/writer.h"
#include "server/http/heads.h"
#include "server/http/identify.h"
#include "server/http/reply.h"
#include "server/http/routes.h"
#include "server/log.h"

#include <inttypes.h>
#include <netdb.h>
#include <stdlib.h>
#include <strings.h>

enum { ID_SIZE = 65, CLIENT_LEFT = 499, SLOWEST_BYTES_A_SECOND = 4096, MOST_DISCARDED = 64 << 20 };

/* Only a client that has waited this long is likely to have given up. */
static const double SECONDS_BEFORE_PROBING = 2;

typedef enum { ADMITTING, RECEIVING, ANSWERED } phase;

/* While its connection is suspended, a worker owns it; otherwise the event loop does. */
typedef struct {
    fy_traffic *traffic;
    struct MHD_Connection *connection;
    fy_client client;
    phase phase;
    bool accepted, takes_interim_answers;
    double started;
    char id[ID_SIZE];
    const char *forwarded_for;
    fy_call call;
    fy_claim claim;
    fy_body body;
    fy_lane_name lane;
    fy_task task;
    struct MHD_Response *response;
} exchange;

static void write_client(fy_text *line, struct MHD_Connection *connection) {
    const union MHD_ConnectionInfo *info =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS);
    char address[NI_MAXHOST];
    if (info && getnameinfo(info->client_addr, sizeof(struct sockaddr_in6), address, sizeof address, NULL, 0,
                            NI_NUMERICHOST) == 0)
        fy_write_string(line, "client", address);
}

/* The path but not the query, which may name a licensee. */
static void log_and_end(exchange *self, int status) {
    fy_call *call = &self->call;
    double seconds = fy_now() - self->started;
    fy_count_request(self->traffic->counts, call, status, seconds);
    fy_text line = {&call->arena};
    fy_open_log_line(&line, status >= 500 ? "warning" : "info");
    fy_write_string(&line, "id", self->id);
    fy_write_string(&line, "method", call->verb);
    fy_write_string(&line, "path", call->path);
    fy_write_number(&line, "status", status);
    fy_write_number(&line, "ms", round(seconds * 1e6) / 1e3);
    write_client(&line, self->connection);
    if (self->forwarded_for)
        fy_write_string(&line, "forwarded_for", self->forwarded_for);
    if (call->caller.token != FY_ANONYMOUS) {
        fy_write_string(&line, "agency", call->caller.agency);
        fy_write_string(&line, "actor", fy_caller_name(&call->arena, &call->caller));
    }
    fy_close_log_line(&line);
    fy_release_body(&self->body);
    fy_end_call(call);
    self->phase = ANSWERED;
}

static void conclude(exchange *self) {
    fy_call *call = &self->call;
    fy_settle_call(call);
    bool sends_file = call->download >= 0;
    self->response = fy_make_response(call, self->id);
    size_t size = call->answer.size;
    log_and_end(self, call->status);
    if (sends_file)
        fy_hold(&self->claim, FY_SPOOLS, 1);
    else if (size > FY_SMALL_MESSAGE)
        fy_hold(&self->claim, FY_ANSWER_BYTES, size);
}

static enum MHD_Result send_response(exchange *self) {
    if (self->phase != ANSWERED)
        conclude(self);
    return self->response ? MHD_queue_response(self->connection, (unsigned)self->call.status, self->response)
                          : MHD_NO;
}

/* The library calls back in the same phase. */
static void resume(exchange *self) {
    self->client.last_served = fy_now();
    MHD_resume_connection(self->connection);
}

static enum MHD_Result hand_over(exchange *self, fy_lane_name lane, int64_t owner, void (*run)(void *)) {
    self->task = (fy_task){run, self, owner};
    self->client.last_served = INFINITY;
    MHD_suspend_connection(self->connection);
    int refusal = fy_submit(self->traffic->lanes[lane], &self->task);
    if (refusal) {
        fy_fail(&self->call.problem, refusal,
                refusal == 429 ? "You have too many requests waiting. Let some finish before you send more."
                               : "The server has too much work waiting. Try again shortly.");
        resume(self);
    }
    return MHD_YES;
}

static void identify_on_worker(void *data) {
    exchange *self = data;
    fy_identify_from_store(&self->call);
    resume(self);
}

static void restart_clock(exchange *self) {
    const fy_settings *settings = &self->call.service->settings;
    self->call.deadline.at =
        fy_now() + (double)(self->lane == FY_BULK ? settings->max_import_seconds : settings->max_seconds);
}

/* No more is done for a caller who does not read what it has asked for already. */
static bool has_room_for_answer(exchange *self) {
    bool is_health_check = self->call.route->access == FY_OPEN && self->lane <= FY_CHECKS;
    return is_health_check ||
           (fy_is_within_share(&self->claim, FY_ANSWER_BYTES) &&
            (self->lane != FY_BULK || self->body.is_upload || fy_is_within_share(&self->claim, FY_SPOOLS)));
}

/* The library does not watch a suspended connection. */
static bool has_client_left(const exchange *self) {
    return fy_has_client_left(&self->client, self->takes_interim_answers &&
                                                 fy_now() - self->started > SECONDS_BEFORE_PROBING);
}

/* A request may wait for as long as it may run. */
static void handle_on_worker(void *data) {
    exchange *self = data;
    if (fy_is_past(&self->call.deadline)) {
        fy_fail(&self->call.problem, 503, "The server had no worker free in time. Try again shortly.");
    } else if (self->lane == FY_ANALYSIS && has_client_left(self)) {
        fy_fail(&self->call.problem, CLIENT_LEFT, "The connection was closed before the analysis began.");
    } else if (has_room_for_answer(self)) {
        restart_clock(self);
        fy_handle_call(&self->call);
    }
    conclude(self);
    resume(self);
}

static void choose_lane(void *data) {
    exchange *self = data;
    self->lane = self->call.route->choose_lane(&self->call);
}

static enum MHD_Result dispatch(exchange *self) {
    fy_call *call = &self->call;
    if (call->problem.status || !call->route)
        return send_response(self);
    self->lane = call->route->lane;
    if (call->route->choose_lane)
        fy_within_call(call, choose_lane, self);
    restart_clock(self);
    if (!call->problem.status && self->lane != FY_IN_PLACE)
        return hand_over(self, self->lane, call->caller.token, handle_on_worker);
    if (!call->problem.status && has_room_for_answer(self))
        fy_handle_call(call);
    return send_response(self);
}

static bool is_too_much_to_discard(const exchange *self, size_t size) {
    return size > MOST_DISCARDED + self->call.service->settings.max_body;
}

/* A refusal sent before the body reaches only a client that waits for 100 Continue. Others would see a broken
 * pipe, so their body is read and thrown away, unless it is absurd. */
static enum MHD_Result admit(exchange *self) {
    fy_call *call = &self->call;
    self->phase = RECEIVING;
    if (!call->route && !call->problem.status)
        return MHD_YES;
    if (!call->problem.status)
        fy_permit(&call->problem, &call->caller, call->route->access);
    fy_expect_body(&self->body, call);
    if (call->problem.status &&
        (fy_header(call, "Expect") || is_too_much_to_discard(self, fy_declared_size(call))))
        return send_response(self);
    return MHD_YES;
}

static enum MHD_Result receive(exchange *self, const char *piece, size_t *size) {
    fy_call *call = &self->call;
    if (call->route)
        fy_receive_piece(&self->body, call, piece, *size);
    else
        self->body.received += *size;
    *size = 0;
    double allowed =
        (double)call->service->settings.idle_seconds + (double)self->body.received / SLOWEST_BYTES_A_SECOND;
    bool is_endless = is_too_much_to_discard(self, self->body.received - call->body_size);
    return is_endless || fy_now() - self->started > allowed ? MHD_NO : MHD_YES;
}

/* RFC 9110, 5.3: several lines of a header that is a list mean the same as one line with commas. */
static bool joins_earlier_line(fy_call *call, const char *name, const char *value) {
    static const char *const lists[] = {"Accept",        "Accept-Encoding", "Content-Encoding", "If-Match",
                                        "If-None-Match", "Prefer",          "X-Forwarded-For"};
    bool is_list = false;
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        is_list = is_list || strcasecmp(name, lists[i]) == 0;
    for (size_t i = 0; is_list && i < call->headers.n; i++) {
        fy_pair *earlier = &call->headers.rows[i];
        if (strcasecmp(earlier->name, name) == 0) {
            earlier->value = fy_format(&call->arena, "%s, %s", earlier->value, value);
            return true;
        }
    }
    return false;
}

static enum MHD_Result collect(void *data, enum MHD_ValueKind kind, const char *name, const char *value) {
    fy_call *call = data;
    fy_pairs *pairs = kind == MHD_HEADER_KIND ? &call->headers : &call->options;
    value = value ? value : "";
    if (kind != MHD_HEADER_KIND) {
        name = fy_url_decoded(&call->arena, name, strlen(name));
        value = fy_url_decoded(&call->arena, value, strlen(value));
    }
    if (pairs->n == FY_MOST_PAIRS) /* such a head is refused for its size */
        return MHD_NO;
    if (!name || !value)
        fy_fail(&call->problem, 400, "Query options must be UTF-8 with no control characters.");
    else if ((*name || *value) && !(kind == MHD_HEADER_KIND && joins_earlier_line(call, name, value)))
        fy_add_pair(&call->arena, pairs, name, value);
    return MHD_YES;
}

static void take_id(exchange *self) {
    static const char safe[] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_.";
    const char *given = fy_header(&self->call, "X-Request-Id");
    size_t size = given ? strlen(given) : 0;
    if (size && size < ID_SIZE && strspn(given, safe) == size) {
        memcpy(self->id, given, size + 1);
        return;
    }
    uint64_t number = self->traffic->next_id++;
    sodium_bin2hex(self->id, ID_SIZE, (const unsigned char *)&number, sizeof number);
}

static enum MHD_Result begin(exchange *self, const char *verb, const char *path, bool has_long_address) {
    fy_call *call = &self->call;
    fy_start_call(call, self->traffic->service);
    MHD_get_connection_values(self->connection, MHD_HEADER_KIND, collect, call);
    MHD_get_connection_values(self->connection, MHD_GET_ARGUMENT_KIND, collect, call);
    take_id(self);
    /* Copies, since the log of a request that was cut off outlives the library's. */
    const char *forwarded = fy_header(call, "X-Forwarded-For");
    if (forwarded)
        self->forwarded_for = fy_format(&call->arena, "%s", fy_excerpt(&call->arena, forwarded));
    bool has_room_to_answer = fy_check_head(call, self->connection, has_long_address);
    fy_route_call(call, fy_copy_text(&call->arena, verb, strlen(verb)),
                  fy_copy_text(&call->arena, path, strlen(path)));
    if (!has_room_to_answer) {
        log_and_end(self, call->status);
        return MHD_NO;
    }
    if (call->problem.status == 405 && fy_same(verb, "OPTIONS"))
        fy_answer_preflight(call);
    if (!self->accepted && !fy_same(path, "/healthz"))
        fy_fail(&call->problem, 503,
                "This server is shutting down, and did nothing. Send the request again.");
    int64_t presumed = 0;
    if (call->route && !call->problem.status && !fy_identify_in_place(call, &presumed))
        return hand_over(self, FY_CHECKS, presumed, identify_on_worker);
    return admit(self);
}

enum MHD_Result fy_advance_exchange(void *traffic, struct MHD_Connection *connection, const char *path,
                                    const char *verb, const char *version, const char *piece, size_t *size,
                                    void **state) {
    exchange *self = *state;
    bool has_long_address = fy_is_long_address(self);
    if (!self || has_long_address) {
        *state = self = calloc(1, sizeof *self);
        if (!self)
            return MHD_NO;
        self->traffic = traffic;
        self->connection = connection;
        self->started = fy_now();
        self->takes_interim_answers = !fy_same(version, MHD_HTTP_VERSION_1_0);
        self->client.socket = fy_socket_of(connection);
        fy_add_client(&self->traffic->clients, &self->client);
        self->claim = (fy_claim){&self->traffic->holdings, &self->call};
        self->body.claim = &self->claim;
        self->traffic->in_flight++;
        self->accepted = !self->traffic->service->draining;
        self->traffic->accepted += self->accepted;
        return begin(self, verb, path, has_long_address);
    }
    if (self->phase == ADMITTING)
        return admit(self);
    if (self->phase == ANSWERED)
        return send_response(self);
    return *size ? receive(self, piece, size) : dispatch(self);
}

void fy_end_exchange(void *traffic, struct MHD_Connection *connection, void **state,
                     enum MHD_RequestTerminationCode why) {
    (void)connection;
    (void)why;
    exchange *self = *state;
    if (!self || fy_is_long_address(self))
        return;
    fy_remove_client(&self->traffic->clients, &self->client);
    if (self->phase != ANSWERED)
        log_and_end(self, CLIENT_LEFT);
    if (self->response)
        MHD_destroy_response(self->response);
    fy_let_go(&self->claim, FY_ANSWER_BYTES);
    fy_let_go(&self->claim, FY_SPOOLS);
    self->traffic->accepted -= self->accepted;
    free(self);
    *state = NULL;
    ((fy_traffic *)traffic)->in_flight--;
}
