/* Tokens and the audit log, which are the administrator's; and what a caller's own token allows. */
#include "api/declare.h"
#include "api/engine/decode.h"
#include "api/json/writer.h"
#include "server/http/preconditions.h"
#include "server/jobs/assessments.h"

#include <inttypes.h>

enum { LONGEST_NOTE = 500, USUAL_PAGE = 100, LONGEST_PAGE = 10000 };

typedef struct {
    const char *agency, *note;
    fy_access role;
} grant;

static const fy_field grant_fields[] = {
    STRING(grant, agency, "Whose records the token's holder sends and sees.", REQUIRED),
    OPTION(grant, role, "What the holder may do.", REQUIRED,
           CHOICES([FY_READ] = "reader", [FY_WRITE] = "writer", [FY_ADMINISTER] = "admin")),
    STRING(grant, note, "Who or what holds it."),
    END,
};

static bool read_grant(fy_call *call, grant *wanted) {
    static const fy_shape shape = SHAPE(grant, grant_fields);
    if (!fy_decode(&(fy_decoder){.problem = &call->problem}, &shape, call->json, "", wanted))
        return false;
    if (!fy_is_agency_name(wanted->agency))
        fy_fault_at(&call->problem, "/agency", FY_OUT_OF_RANGE,
                    "agency must be 1 to 100 bytes long, with no control characters or outer spaces.");
    if (wanted->note && strlen(wanted->note) > LONGEST_NOTE)
        fy_fault_at(&call->problem, "/note", FY_TOO_LARGE, "note may be at most %d bytes long.",
                    LONGEST_NOTE);
    return !call->problem.status;
}

static bool create(fy_call *call) {
    grant wanted = {0};
    if (!read_grant(call, &wanted))
        return false;
    const char *agency = fy_agency_as_known(&call->session, wanted.agency, call->service->settings.agency);
    if (!agency)
        return false;
    char token[FY_TOKEN_SIZE];
    fy_make_token(token);
    static const char insert[] =
        "INSERT INTO tokens (sha256, agency, role, note) VALUES ($1, $2, $3, $4) RETURNING id";
    const PGresult *made =
        FY_QUERY(&call->session, insert, fy_digest_text(&call->arena, fy_digest_of(token, strlen(token))),
                 agency, fy_role_name(wanted.role), wanted.note);
    if (!made)
        return false;
    call->status = 201;
    call->session.action = fy_format(&call->arena, "POST /tokens/%s", fy_cell(made, 0, 0));
    fy_add_header(call, "Cache-Control", "no-store");
    fy_open_object(&call->answer, NULL);
    fy_write_raw(&call->answer, "id", fy_cell(made, 0, 0));
    fy_write_string(&call->answer, "token", token);
    fy_write_string(&call->answer, "agency", agency);
    fy_write_string(&call->answer, "role", fy_role_name(wanted.role));
    fy_close_object(&call->answer);
    return true;
}

static bool answer_with(fy_call *call, const PGresult *json) {
    if (json)
        fy_append(&call->answer, fy_cell(json, 0, 0));
    return json != NULL;
}

static bool list(fy_call *call) {
    return answer_with(call,
                       FY_QUERY(&call->session,
                                "SELECT json_build_object('tokens', coalesce(json_agg(t ORDER BY id), '[]')) "
                                "FROM (SELECT id, agency, role, note, rfc3339(created_at) AS created_at, "
                                "rfc3339(revoked_at) AS revoked_at FROM tokens) t"));
}

static bool revoke_token(fy_call *call) {
    int64_t id = 0;
    const PGresult *found =
        FY_QUERY(&call->session,
                 "UPDATE tokens SET revoked_at = coalesce(revoked_at, now()) WHERE id = $1 RETURNING 1",
                 fy_read_id(call->names[0], &id) ? call->names[0] : NULL);
    if (!found)
        return false;
    if (PQntuples(found) == 0)
        return fy_fail(&call->problem, 404, "There is no token with that id. GET /tokens lists them.");
    if (!fy_check_preconditions(call, call->path) || !fy_commit(&call->session))
        return false;
    fy_forget_token(&call->service->tokens, id);
    call->status = 204;
    return true;
}

static bool read_audit(fy_call *call) {
    int64_t before = INT64_MAX, limit = USUAL_PAGE;
    if (!fy_only_options(call, NAMES("cursor", "limit")) ||
        !fy_whole_option(call, "cursor", 1, INT64_MAX, &before) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit))
        return false;
    return answer_with(
        call,
        FY_QUERY(
            &call->session,
            "SELECT json_build_object('rows', coalesce(json_agg(a ORDER BY id DESC), '[]'), "
            "'next', CASE WHEN count(*) = $2 THEN min(id)::text END) FROM (SELECT id, rfc3339(at) AS at, "
            "agency, actor, action FROM audit WHERE id < $1 ORDER BY id DESC LIMIT $2) a",
            fy_format(&call->arena, "%" PRId64, before), fy_format(&call->arena, "%" PRId64, limit)));
}

static bool describe_caller(fy_call *call) {
    const fy_caller *caller = &call->caller;
    bool has_token = caller->token != FY_ANONYMOUS;
    if (caller->refusal_status == 503)
        return fy_permit(&call->problem, caller, FY_READ);
    /* nginx asks this before it takes in a large upload. */
    if (fy_same(fy_option(call, "needs"), "write")) {
        call->takes_options = call->options.n == 1;
        if (!fy_permit(&call->problem, caller, FY_WRITE))
            return false;
    }
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "agency", has_token ? caller->agency : NULL);
    fy_write_string(&call->answer, "role", has_token ? fy_role_name(caller->may) : NULL);
    fy_write_boolean(&call->answer, "may_read", caller->may >= FY_READ);
    fy_write_boolean(&call->answer, "may_write", caller->may >= FY_WRITE);
    fy_close_object(&call->answer);
    return true;
}

const fy_route fy_token_routes[] = {
    {"POST", "/tokens", FY_ADMINISTER, FY_BRIEF, FY_JSON_BODY, create},
    {"GET", "/tokens", FY_ADMINISTER, FY_BRIEF, FY_NO_BODY, list},
    {"DELETE", "/tokens/{id}", FY_ADMINISTER, FY_BRIEF, FY_NO_BODY, revoke_token},
    {"GET", "/audit", FY_ADMINISTER, FY_BRIEF, FY_NO_BODY, read_audit},
    {"GET", "/me", FY_COMPUTE, FY_IN_PLACE, FY_NO_BODY, describe_caller},
    {0},
};
