#include "server/http/identify.h"

#include <arpa/inet.h>
#include <math.h>
#include <strings.h>

/* A revoked token works on another replica for no longer than the first. While the database is down, one that
 * was good within the second span may still run inline analyses. */
static const double SECONDS_TRUSTED = 2, SECONDS_TRUSTED_IN_AN_OUTAGE = 86400;

/* All tokens not seen before queue as one caller, so a stream of wrong ones delays no known token. */
static const int64_t STRANGER = INT64_MIN;

static bool is_listed(const char *list, const char *item, size_t size) {
    while (list && *list) {
        size_t length = strcspn(list, ", ");
        if (size && length == size && strncasecmp(list, item, size) == 0)
            return true;
        list += length + (list[length] != '\0');
    }
    return false;
}

const char *fy_allowed_origin(const fy_call *call) {
    const char *allowed = call->service->settings.cors_origins;
    const char *origin = allowed ? fy_header(call, "Origin") : NULL;
    if (origin && is_listed(allowed, origin, strlen(origin)))
        return origin;
    return origin && is_listed(allowed, "*", 1) ? "*" : NULL;
}

/* Any web page can point a name of its own at 127.0.0.1, and would then be allowed to read the answers. */
static bool names_this_machine(fy_call *call) {
    const char *host = fy_header(call, "Host");
    if (!host)
        return true;
    size_t size = *host == '[' ? strcspn(host, "]") + (strchr(host, ']') != NULL) : strcspn(host, ":");
    struct in_addr address;
    return is_listed("localhost,[::1]", host, size) || is_listed(call->service->settings.hosts, host, size) ||
           (inet_pton(AF_INET, fy_copy_text(&call->arena, host, size), &address) == 1 &&
            ntohl(address.s_addr) >> 24 == IN_LOOPBACKNET);
}

static fy_caller anonymous(fy_call *call) {
    const fy_service *service = call->service;
    const char *level = service->settings.anonymous;
    if (fy_same(level, "read") && service->on_loopback && !names_this_machine(call))
        return (fy_caller){FY_COMPUTE, .refusal_status = 403,
                           .refusal =
                               "Reading with no token needs the Host to be localhost, or one that --hosts "
                               "lists. Use such an address, or send a token."};
    if (fy_same(level, "read"))
        return (fy_caller){FY_READ};
    /* A proxy on this machine brings the whole network to the loopback address. */
    bool is_local =
        service->on_loopback && !fy_header(call, "X-Forwarded-For") && !fy_header(call, "Forwarded");
    return (fy_caller){fy_same(level, "compute") || (!level && is_local) ? FY_COMPUTE : FY_OPEN};
}

static bool hash_of_token(const fy_call *call, fy_digest *hash) {
    static const char scheme[] = "Bearer ";
    const char *header = fy_header(call, "Authorization");
    if (strncasecmp(header, scheme, strlen(scheme)) != 0)
        return false;
    const char *token = header + strlen(scheme);
    token += strspn(token, " ");
    size_t size = strlen(token);
    while (size && token[size - 1] == ' ')
        size--;
    *hash = fy_digest_of(token, size);
    return true;
}

static void refuse_token(fy_call *call) {
    fy_fail(&call->problem, 401,
            "This token is unknown or has been revoked. Ask an administrator for another.");
}

bool fy_identify_in_place(fy_call *call, int64_t *presumed) {
    const fy_settings *settings = &call->service->settings;
    fy_digest hash;
    if (!fy_header(call, "Authorization") || call->route->access == FY_OPEN) {
        call->caller = anonymous(call);
        return true;
    }
    if (!hash_of_token(call, &hash))
        return !fy_fail(&call->problem, 401, "Send a token as the header \"Authorization: Bearer TOKEN\".");
    if (settings->admin_token) {
        fy_digest first = fy_digest_of(settings->admin_token, strlen(settings->admin_token));
        if (fy_same_digest(&hash, &first)) {
            call->caller = fy_operator(settings->agency);
            call->caller.token = FY_FIRST_ADMINISTRATOR;
            return true;
        }
    }
    if (!call->service->pool) {
        refuse_token(call);
        return true;
    }
    if (fy_recall_token(&call->service->tokens, &hash, SECONDS_TRUSTED, &call->caller))
        return true;
    fy_caller earlier = {.token = STRANGER};
    fy_recall_token(&call->service->tokens, &hash, INFINITY, &earlier);
    *presumed = earlier.token;
    return false;
}

void fy_identify_from_store(fy_call *call) {
    fy_digest hash;
    hash_of_token(call, &hash);
    /* A request ahead in the queue may have looked up the same token. */
    if (fy_recall_token(&call->service->tokens, &hash, SECONDS_TRUSTED, &call->caller))
        return;
    fy_caller program = fy_operator("");
    fy_problem outage = {&call->arena};
    fy_session session = {call->service->pool, &outage, &program, &call->deadline};
    bool answered = fy_look_up_token(&call->service->tokens, &session, &hash, &call->caller);
    fy_roll_back(&session);
    if (answered) {
        if (!call->caller.may)
            refuse_token(call);
        return;
    }
    if (!fy_recall_token(&call->service->tokens, &hash, SECONDS_TRUSTED_IN_AN_OUTAGE, &call->caller))
        call->caller = anonymous(call);
    if (call->caller.may > FY_COMPUTE)
        call->caller.may = FY_COMPUTE;
    call->caller.refusal_status = 503;
    call->caller.refusal = fy_format(&call->arena, "Your token cannot be checked. %s",
                                     outage.detail ? outage.detail : "The database is too slow just now.");
}
