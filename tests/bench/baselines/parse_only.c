/* The least that a JSON service on these libraries can do: parse the body, and send ANSWER_BYTES back.
 * It prints its port, and serves until its input is closed. */
#include <arpa/inet.h>
#include <jansson.h>
#include <microhttpd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 16384 };

typedef struct {
    size_t size;
    char text[MOST_BYTES];
} message;

static enum MHD_Result handle(void *data, struct MHD_Connection *connection, const char *path,
                              const char *verb, const char *version, const char *piece, size_t *size,
                              void **state) {
    (void)path, (void)verb, (void)version;
    message *answer = data, *body = *state;
    if (!body) {
        *state = body = malloc(sizeof *body);
        if (body)
            body->size = 0;
        return body ? MHD_YES : MHD_NO;
    }
    if (*size > MOST_BYTES - body->size)
        return MHD_NO;
    if (*size) {
        memcpy(body->text + body->size, piece, *size);
        body->size += *size;
        *size = 0;
        return MHD_YES;
    }
    json_t *parsed = json_loadb(body->text, body->size, 0, NULL);
    unsigned status = parsed ? MHD_HTTP_OK : MHD_HTTP_BAD_REQUEST;
    json_decref(parsed);
    struct MHD_Response *response =
        MHD_create_response_from_buffer(answer->size, answer->text, MHD_RESPMEM_PERSISTENT);
    MHD_add_response_header(response, "Content-Type", "application/json");
    enum MHD_Result queued = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return queued;
}

static void finish(void *data, struct MHD_Connection *connection, void **state,
                   enum MHD_RequestTerminationCode why) {
    (void)data, (void)connection, (void)why;
    free(*state);
}

int main(int count, char **arguments) {
    static message answer;
    if (count != 3 || (answer.size = strtoul(arguments[2], NULL, 10)) > MOST_BYTES) {
        fprintf(stderr, "usage: parse-only THREADS ANSWER_BYTES\n");
        return 2;
    }
    memset(answer.text, ' ', answer.size);
    json_object_seed(0);
    struct sockaddr_in loopback = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    struct MHD_Daemon *daemon =
        MHD_start_daemon(MHD_USE_EPOLL_INTERNAL_THREAD, 0, NULL, NULL, handle, &answer, MHD_OPTION_SOCK_ADDR,
                         &loopback, MHD_OPTION_THREAD_POOL_SIZE, (unsigned)strtoul(arguments[1], NULL, 10),
                         MHD_OPTION_NOTIFY_COMPLETED, finish, NULL, MHD_OPTION_END);
    if (!daemon)
        return 1;
    printf("%u\n", MHD_get_daemon_info(daemon, MHD_DAEMON_INFO_BIND_PORT)->port);
    fflush(stdout);
    getchar();
    MHD_stop_daemon(daemon);
    return 0;
}
