#include "server/http/web_files.h"

#include "server/assets.h"
#include "server/http/reply.h"

#include <pthread.h>
#include <sodium.h>

static const fy_pair types[] = {
    {".js", "text/javascript; charset=utf-8"}, {".css", "text/css; charset=utf-8"},
    {".html", "text/html; charset=utf-8"},     {".svg", "image/svg+xml"},
    {".txt", "text/plain; charset=utf-8"},     {NULL, NULL},
};

static const char *type_of(const char *name) {
    const fy_pair *type = types;
    while (type->name && !fy_same(type->name, strrchr(name, '.')))
        type++;
    return type->value;
}

const char *fy_web_text(fy_arena *arena, const char *name) {
    const fy_asset *file = fy_find_asset(fy_format(arena, "web/%s", name));
    return file ? file->data : NULL;
}

enum { BASE64_SIZE = sodium_base64_ENCODED_LEN(crypto_hash_sha256_BYTES, sodium_base64_VARIANT_ORIGINAL) };

/* Hashing the report's script takes milliseconds, so it is done once. */
static char script_hash[BASE64_SIZE], style_hash[BASE64_SIZE];

static void hash_asset(const char *name, char base64[BASE64_SIZE]) {
    const char *text = fy_find_asset(name)->data;
    unsigned char hash[crypto_hash_sha256_BYTES];
    crypto_hash_sha256(hash, (const unsigned char *)text, strlen(text));
    sodium_bin2base64(base64, BASE64_SIZE, hash, sizeof hash, sodium_base64_VARIANT_ORIGINAL);
}

static void hash_report_files(void) {
    hash_asset("web/report.js", script_hash);
    hash_asset("web/report.css", style_hash);
}

fy_inline_sources fy_report_sources(fy_arena *arena) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, hash_report_files);
    return (fy_inline_sources){fy_format(arena, "'sha256-%s'", script_hash),
                               fy_format(arena, "'sha256-%s'", style_hash)};
}

bool fy_send_web_file(fy_call *call, const char *name) {
    const char *type = type_of(name), *text = fy_web_text(&call->arena, name);
    if (!type || !text)
        return fy_fail(&call->problem, 404, "The page has no file named %s.", fy_excerpt(&call->arena, name));
    if (!*text)
        return fy_fail(&call->problem, 404,
                       "This program was built without its plots and page. Run make again where npm can be "
                       "reached.");
    call->content_type = type;
    if (fy_accepts_gzip(call)) {
        const fy_asset *packed = fy_find_asset(fy_format(&call->arena, "web/%s.gz", name));
        fy_append_bytes(&call->answer, packed->data, fy_asset_size(packed));
        fy_add_header(call, "Content-Encoding", "gzip");
    } else {
        fy_append(&call->answer, text);
    }
    return true;
}
