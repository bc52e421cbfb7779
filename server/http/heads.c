#include "server/http/heads.h"

#include <sys/socket.h>

enum { BYTES_AN_ENTRY = 64, ROOM_FOR_A_REFUSAL = 4 << 10 };

static const char long_address_mark;

void *fy_screen_address(void *unused, const char *address, struct MHD_Connection *connection) {
    (void)unused;
    (void)connection;
    char *query = strchr(address, '?');
    size_t size = strlen(address);
    for (const char *option = query; option; option = strchr(option + 1, '&'))
        size += BYTES_AN_ENTRY;
    if (size <= FY_LARGEST_HEAD)
        return NULL;
    /* The address lies in the connection's own buffer, and the library has no other way to skip the options.
     */
    if (query)
        query[1] = '\0';
    return (void *)&long_address_mark;
}

bool fy_is_long_address(const void *state) {
    return state == &long_address_mark;
}

int fy_socket_of(struct MHD_Connection *connection) {
    const union MHD_ConnectionInfo *info =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD);
    return info ? info->connect_fd : -1;
}

/* Cookies are copied. */
static enum MHD_Result add_entry(void *size, enum MHD_ValueKind kind, const char *name, const char *value) {
    *(size_t *)size +=
        BYTES_AN_ENTRY + (kind == MHD_COOKIE_KIND ? strlen(name) + strlen(value ? value : "") : 0);
    return MHD_YES;
}

static void send_refusal(fy_call *call, int socket) {
    fy_settle_call(call);
    const char *message =
        fy_format(&call->arena,
                  "HTTP/1.1 %d %s\r\nConnection: close\r\nContent-Type: %s\r\nContent-Length: %zu\r\n\r\n%s",
                  call->status, MHD_get_reason_phrase_for((unsigned)call->status), call->content_type,
                  call->answer.size, fy_text_string(&call->answer));
    send(socket, message, strlen(message), MSG_DONTWAIT | MSG_NOSIGNAL);
}

bool fy_check_head(fy_call *call, struct MHD_Connection *connection, bool has_long_address) {
    const union MHD_ConnectionInfo *info =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_REQUEST_HEADER_SIZE);
    size_t size = info ? info->header_size : 0;
    MHD_get_connection_values(connection, MHD_HEADER_KIND | MHD_COOKIE_KIND | MHD_GET_ARGUMENT_KIND,
                              add_entry, &size);
    if (has_long_address)
        fy_fail(&call->problem, 414,
                "The address is too long, or has too many options. Send at most about 400, in up to %d KB.",
                FY_LARGEST_HEAD >> 10);
    else if (size > FY_LARGEST_HEAD)
        fy_fail(&call->problem, call->options.n > call->headers.n ? 414 : 431,
                "The address and headers together are over the limit of %d KB. Send fewer or shorter ones.",
                FY_LARGEST_HEAD >> 10);
    if (size < FY_CONNECTION_MEMORY - ROOM_FOR_A_REFUSAL)
        return true;
    send_refusal(call, fy_socket_of(connection));
    return false;
}
