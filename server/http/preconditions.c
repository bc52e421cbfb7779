#include "server/http/preconditions.h"

enum { VERSION_DIGITS = 16, ANSWER_BYTES = 16 };

bool fy_has_preconditions(const fy_call *call) {
    return fy_header(call, "If-Match") || fy_header(call, "If-None-Match");
}

/* Whether the header is *, or lists a tag that has this part. A W/ before the tag is passed over, since nginx
 * adds one to whatever it compresses. */
static bool lists(const char *header, const char *part) {
    while (*header) {
        size_t size = strcspn(header, "\", \t-");
        if ((size == 1 && *header == '*') || (part && size == strlen(part) && !strncmp(header, part, size)))
            return true;
        header += size + (header[size] != '\0');
    }
    return false;
}

static const char *digest_of_version(fy_call *call, const char *version) {
    const char *digits = fy_digest_text(&call->arena, fy_digest_of(version, strlen(version)));
    return fy_copy_text(&call->arena, digits, VERSION_DIGITS);
}

static const char *digest_of_answer(fy_call *call) {
    unsigned char hash[ANSWER_BYTES];
    crypto_generichash(hash, sizeof hash, (const unsigned char *)fy_text_string(&call->answer),
                       call->answer.size, NULL, 0);
    size_t size = 2 * sizeof hash + 1;
    return sodium_bin2hex(fy_alloc(&call->arena, size, 1), size, hash, sizeof hash);
}

bool fy_check_preconditions(fy_call *call, const char *version) {
    const char *wanted = fy_header(call, "If-Match"), *unwanted = fy_header(call, "If-None-Match");
    call->checked_preconditions = true;
    if (!version)
        return !wanted || fy_fail(&call->problem, 412,
                                  "This does not exist, or has been deleted since you read it, so nothing "
                                  "was changed. To create it, send the request without If-Match.");
    const char *digest = digest_of_version(call, version);
    if (wanted && !lists(wanted, digest))
        return fy_fail(&call->problem, 412,
                       "Someone has changed this since you read it, so nothing was changed now. Read it "
                       "again, and send its new ETag as If-Match.");
    if (unwanted && lists(unwanted, digest))
        return fy_fail(&call->problem, 412,
                       "This exists already, so nothing was changed. Choose another name, or send the "
                       "request without If-None-Match.");
    return true;
}

bool fy_refuse_unchecked_preconditions(fy_call *call) {
    bool is_uncommitted_write =
        call->session.connection && !fy_same(call->route->verb, "GET") && call->route->access >= FY_WRITE;
    if (call->checked_preconditions || !is_uncommitted_write)
        return true;
    /* What is posted to has no version of its own, so If-None-Match always holds for it. */
    bool is_unmet =
        fy_same(call->verb, "POST") ? fy_header(call, "If-Match") != NULL : fy_has_preconditions(call);
    return !is_unmet || fy_fail(&call->problem, 412,
                                "This route has no ETag to compare, so nothing was changed. Send the request "
                                "without If-Match and If-None-Match.");
}

void fy_tag_answer(fy_call *call, bool is_gzipped) {
    bool is_read = call->route && fy_same(call->route->verb, "GET") && call->status == 200;
    bool is_file = call->download >= 0;
    if (call->problem.status || (!call->version && (!is_read || is_file)))
        return;
    const char *version = call->version ? digest_of_version(call, call->version) : NULL;
    const char *answer = is_file ? version : digest_of_answer(call);
    const char *wanted = fy_header(call, "If-Match"), *held = fy_header(call, "If-None-Match");
    if (is_read && wanted && !lists(wanted, version ? version : answer)) {
        fy_fail(&call->problem, 412, "This has changed since you read it. Ask again without If-Match.");
        return;
    }
    /* If-Match is for strong tags, which must differ between encodings. */
    fy_add_header(call, "ETag",
                  !version ? fy_format(&call->arena, "W/\"%s\"", answer)
                  : is_file
                      ? fy_format(&call->arena, "\"%s\"", version)
                      : fy_format(&call->arena, "\"%s-%s%s\"", version, answer, is_gzipped ? "-gzip" : ""));
    if (is_read && held && lists(held, answer))
        call->status = 304;
}
