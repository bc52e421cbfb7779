/* Sending, replacing and withdrawing files of records. */
#include "server/import/files.h"

enum { LONGEST_NAME = 200 };

static const fy_record_kind *kind_of(fy_call *call) {
    const fy_record_kind *kind = fy_find_record_kind(call->names[0]);
    if (kind)
        return kind;
    fy_text kinds = {&call->arena};
    for (kind = fy_record_kinds; kind->name; kind++)
        fy_append_format(&kinds, kinds.size ? ", %s" : "%s", kind->name);
    fy_fail(&call->problem, 404, "There are no records of the kind \"%s\". The kinds are %s.",
            fy_excerpt(&call->arena, call->names[0]), fy_text_string(&kinds));
    return NULL;
}

static bool send_file(fy_call *call) {
    const fy_record_kind *kind = kind_of(call);
    const char *name = fy_same(call->verb, "PUT") ? call->names[1] : NULL;
    if (kind && name &&
        (strlen(name) > LONGEST_NAME || strchr(name, '/') || fy_same(name, ".") || fy_same(name, "..")))
        return fy_fault_at(&call->problem, "", FY_OUT_OF_RANGE,
                           "A file's name may be at most %d bytes long, with no slash, and not just dots.",
                           LONGEST_NAME);
    return kind && fy_import_file(call, kind, name);
}

static bool withdraw(fy_call *call) {
    const fy_record_kind *kind = kind_of(call);
    return kind && fy_only_options(call, (const char *const[]){NULL}) &&
           fy_withdraw_file(call, kind, call->names[1]);
}

const fy_route fy_import_routes[] = {
    {"PUT", "/records/{kind}/{name}", FY_WRITE, FY_BULK, FY_FILE_BODY, send_file},
    {"POST", "/records/{kind}", FY_WRITE, FY_BULK, FY_FILE_BODY, send_file},
    {"DELETE", "/records/{kind}/{name}", FY_WRITE, FY_BRIEF, FY_NO_BODY, withdraw},
    {0},
};
