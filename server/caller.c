#include "server/caller.h"

#include <inttypes.h>
#include <stdio.h>

static const char *const role_names[] = {
    [FY_READ] = "reader", [FY_WRITE] = "writer", [FY_ADMINISTER] = "admin"};

const char *fy_role_name(fy_access access) {
    return role_names[access];
}

fy_access fy_role_named(const char *name) {
    for (fy_access access = FY_READ; access <= FY_ADMINISTER; access++)
        if (fy_same(role_names[access], name))
            return access;
    return 0;
}

fy_caller fy_operator(const char *agency) {
    fy_caller caller = {.may = FY_ADMINISTER, .token = FY_OPERATOR};
    snprintf(caller.agency, sizeof caller.agency, "%s", agency);
    return caller;
}

bool fy_permit(fy_problem *problem, const fy_caller *caller, fy_access needed) {
    if (!needed)
        return fy_fail(problem, 403, "This route states no rule of access.");
    if (caller->may >= needed)
        return true;
    if (caller->refusal)
        return fy_fail(problem, caller->refusal_status, "%s", caller->refusal);
    if (caller->token == FY_ANONYMOUS)
        return fy_fail(problem, 401, "This needs a token. Send the header \"Authorization: Bearer TOKEN\".");
    return fy_fail(problem, 403, "This needs the role %s, and your token's is %s. Ask an administrator.",
                   fy_role_name(needed), fy_role_name(caller->may));
}

const char *fy_caller_name(fy_arena *arena, const fy_caller *caller) {
    switch (caller->token) {
    case FY_ANONYMOUS:
        return "anonymous";
    case FY_FIRST_ADMINISTRATOR:
        return "FYKE_ADMIN_TOKEN";
    case FY_OPERATOR:
        return "operator";
    default:
        return fy_format(arena, "token %" PRId64, caller->token);
    }
}

bool fy_is_agency_name(const char *name) {
    size_t size = strlen(name);
    return size > 0 && size < FY_AGENCY_SIZE && name[0] != ' ' && name[size - 1] != ' ' &&
           fy_is_plain_text(name, size);
}
