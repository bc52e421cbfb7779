#include "server/http/reply.h"

#include "server/http/identify.h"
#include "server/http/preconditions.h"

#include <limits.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

enum { WORTH_COMPRESSING = 8192, GZIP_WINDOW = 15 + 16, GZIP_MEMORY = 8 };

static bool has_header(const fy_call *call, const char *name) {
    for (size_t i = 0; i < call->answer_header_count; i++)
        if (strcasecmp(call->answer_headers[i].name, name) == 0)
            return true;
    return false;
}

bool fy_accepts_gzip(const fy_call *call) {
    const char *accepted = fy_header(call, "Accept-Encoding");
    const char *gzip = accepted ? strcasestr(accepted, "gzip") : NULL;
    if (!gzip)
        return false;
    const char *weight = gzip + strlen("gzip") + strspn(gzip + strlen("gzip"), "; ");
    return strncasecmp(weight, "q=", 2) != 0 || strtod(weight + 2, NULL) > 0;
}

static void compress_answer(fy_call *call) {
    fy_text packed = {&call->arena};
    z_stream stream = {.next_in = (const Bytef *)call->answer.data,
                       .avail_in = (uInt)call->answer.size,
                       .next_out = (Bytef *)fy_text_room(&packed, call->answer.size),
                       .avail_out = (uInt)call->answer.size};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW, GZIP_MEMORY, Z_DEFAULT_STRATEGY) != Z_OK)
        return;
    if (deflate(&stream, Z_FINISH) == Z_STREAM_END) {
        packed.size = stream.total_out;
        call->answer = packed;
        fy_add_header(call, "Content-Encoding", "gzip");
    }
    deflateEnd(&stream);
}

static bool is_worth_compressing(const fy_call *call) {
    return call->answer.size >= WORTH_COMPRESSING && call->answer.size <= UINT_MAX &&
           !has_header(call, "Content-Encoding") && fy_accepts_gzip(call);
}

static struct MHD_Response *with_body(fy_call *call) {
    /* A last line feed keeps a shell's prompt on a line of its own. */
    if (call->answer.size && strstr(call->content_type, "json"))
        fy_append_char(&call->answer, '\n');
    fy_tag_answer(call, is_worth_compressing(call));
    if (call->problem.status && call->problem.status != call->status)
        fy_settle_call(call);
    if (call->download >= 0) {
        off_t size = lseek(call->download, 0, SEEK_END);
        struct MHD_Response *response = MHD_create_response_from_fd64((uint64_t)size, call->download);
        if (response)
            call->download = -1;
        return response;
    }
    if (call->status != 304 && is_worth_compressing(call))
        compress_answer(call);
    return MHD_create_response_from_buffer(call->answer.size, call->answer.data, MHD_RESPMEM_MUST_COPY);
}

void fy_answer_preflight(fy_call *call) {
    call->problem = (fy_problem){&call->arena};
    call->status = 204;
    if (!fy_allowed_origin(call))
        return;
    fy_add_header(call, "Access-Control-Allow-Methods", "GET, POST, PUT, DELETE");
    fy_add_header(call, "Access-Control-Allow-Headers",
                  "Authorization, Content-Type, Content-Encoding, Idempotency-Key, If-Match, If-None-Match, "
                  "Prefer, X-Request-Id");
    fy_add_header(call, "Access-Control-Max-Age", "600");
}

struct MHD_Response *fy_make_response(fy_call *call, const char *request_id) {
    struct MHD_Response *response = with_body(call);
    if (!response)
        return NULL;
    bool is_json = strstr(call->content_type, "json") != NULL;
    const char *origin = fy_allowed_origin(call);
    bool is_read = call->route && fy_same(call->route->verb, "GET");
    const fy_pair usual[] = {
        {"Content-Type", call->status == 204 ? NULL : call->content_type},
        {"X-Request-Id", request_id},
        {"X-Content-Type-Options", "nosniff"},
        /* No shared cache may keep what one agency was shown. */
        {"Cache-Control", is_read ? "private, no-cache" : NULL},
        {"Vary", is_read ? "Accept, Accept-Encoding, Authorization, Origin" : NULL},
        {"Content-Security-Policy", is_json ? NULL : "default-src 'none'; frame-ancestors 'none'; sandbox"},
        {"WWW-Authenticate", call->status == 401 ? "Bearer" : NULL},
        {"Retry-After", call->status == 429 || call->status == 503 ? "1" : NULL},
        {"Connection", call->service->draining ? "close" : NULL},
        {"Access-Control-Allow-Origin", origin},
        {"Access-Control-Expose-Headers",
         origin ? "Content-Disposition, ETag, Fyke-Warnings, Location, Retry-After, X-Request-Id" : NULL},
    };
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++)
        if (usual[i].value && !has_header(call, usual[i].name))
            MHD_add_response_header(response, usual[i].name, usual[i].value);
    for (size_t i = 0; i < call->answer_header_count; i++)
        MHD_add_response_header(response, call->answer_headers[i].name, call->answer_headers[i].value);
    return response;
}
