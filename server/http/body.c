#include "server/http/body.h"

#include <stdlib.h>
#include <strings.h>

static bool takes_file(const fy_call *call) {
    return call->route && call->route->body == FY_FILE_BODY;
}

size_t fy_declared_size(const fy_call *call) {
    const char *length = fy_header(call, "Content-Length");
    return length ? strtoull(length, NULL, 10) : 0;
}

size_t fy_body_limit(const fy_call *call) {
    return takes_file(call) ? call->service->settings.max_import : call->service->settings.max_body;
}

static bool is_within_limit(fy_call *call, size_t size) {
    return size <= fy_body_limit(call) ||
           fy_fail(&call->problem, 413, "The body is over the limit of %zu bytes. %s", fy_body_limit(call),
                   takes_file(call)
                       ? "Split the file, or have --max-import raised."
                       : "Import the table as records and name those, or have --max-body raised.");
}

/* curl labels whatever it sends as a form, unless it is told otherwise. */
static bool may_be_json(const char *type) {
    return !type || !*type || strcasestr(type, "json") || strcasestr(type, "x-www-form-urlencoded");
}

void fy_expect_body(fy_body *body, fy_call *call) {
    if (call->problem.status || call->route->body == FY_NO_BODY ||
        !is_within_limit(call, fy_declared_size(call)))
        return;
    const char *type = fy_header(call, "Content-Type"), *encoding = fy_header(call, "Content-Encoding");
    if (fy_header(call, "Content-Range")) { /* RFC 9110, 14.5 */
        fy_fail(&call->problem, 400,
                "Fyke cannot take a part of a body. Send all of it, without Content-Range.");
        return;
    }
    if (!takes_file(call)) {
        if (!may_be_json(type) || (encoding && strcasecmp(encoding, "identity") != 0))
            fy_fail(&call->problem, 415, "Send uncompressed JSON, with \"Content-Type: application/json\".");
        return;
    }
    if (type && strcasestr(type, "multipart/")) {
        fy_fail(&call->problem, 415, "Send the file itself as the body, not a form: curl -T FILE, not -F.");
        return;
    }
    body->is_upload = true;
    fy_hold(body->claim, FY_SPOOLS, 1);
    if (fy_is_within_share(body->claim, FY_SPOOLS))
        call->upload = fy_open_spool(&call->problem);
    else
        fy_release_body(body);
}

static bool make_room(fy_body *body, fy_call *call, size_t needed) {
    if (needed <= body->capacity)
        return true;
    size_t declared = fy_declared_size(call), capacity = 2 * needed;
    if (declared >= needed && declared < capacity)
        capacity = declared;
    fy_hold(body->claim, FY_BODY_BYTES, capacity - body->capacity);
    if (capacity > FY_SMALL_MESSAGE && !fy_is_within_share(body->claim, FY_BODY_BYTES))
        return false;
    char *grown = realloc(body->buffer, capacity);
    if (!grown)
        return fy_fail(&call->problem, 503, "The server is short of memory. Try again shortly.");
    call->body = body->buffer = grown;
    body->capacity = capacity;
    return true;
}

void fy_receive_piece(fy_body *body, fy_call *call, const char *piece, size_t size) {
    body->received += size;
    if (call->route->body == FY_NO_BODY)
        call->discarded_size = body->received;
    if (call->problem.status || call->route->body == FY_NO_BODY)
        return;
    if (!is_within_limit(call, body->received) ||
        !(body->is_upload ? fy_write_spool(&call->problem, call->upload, piece, size)
                          : make_room(body, call, body->received))) {
        fy_release_body(body);
        return;
    }
    if (!body->is_upload)
        memcpy(body->buffer + call->body_size, piece, size);
    call->body_size = body->received;
}

void fy_release_body(fy_body *body) {
    free(body->buffer);
    fy_let_go(body->claim, FY_BODY_BYTES);
    fy_let_go(body->claim, FY_SPOOLS);
    *body = (fy_body){body->claim, .received = body->received};
}
