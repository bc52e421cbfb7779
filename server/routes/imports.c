/* Sending, replacing, withdrawing and concealing files of records. */
#include "server/import/files.h"
#include "server/reading/listing.h"

enum { LONGEST_NAME = 200 };

static bool send_file(fy_call *call) {
    const fy_record_kind *kind = fy_kind_of_file_in_path(call);
    const char *name = fy_same(call->verb, "PUT") ? call->names[1] : NULL;
    if (kind && name &&
        (strlen(name) > LONGEST_NAME || strchr(name, '/') || fy_same(name, ".") || fy_same(name, "..")))
        return fy_fault_at(&call->problem, "", FY_OUT_OF_RANGE,
                           "A file's name may be at most %d bytes long, with no slash, and not just dots.",
                           LONGEST_NAME);
    return kind && fy_import_file(call, kind, name);
}

static bool withdraw(fy_call *call) {
    const fy_record_kind *kind = fy_kind_of_file_in_path(call);
    return kind && fy_only_options(call, (const char *const[]){NULL}) &&
           fy_withdraw_file(call, kind, call->names[1]);
}

static bool conceal(fy_call *call) {
    const fy_record_kind *kind = fy_kind_of_file_in_path(call);
    return kind && fy_only_options(call, (const char *const[]){NULL}) &&
           fy_conceal_file(call, kind, call->names[1]);
}

const fy_route fy_import_routes[] = {
    {"PUT", "/records/{kind}/{name}", FY_WRITE, FY_BULK, FY_FILE_BODY, send_file},
    {"POST", "/records/{kind}", FY_WRITE, FY_BULK, FY_FILE_BODY, send_file},
    {"DELETE", "/records/{kind}/{name}", FY_WRITE, FY_BRIEF, FY_NO_BODY, withdraw},
    {"POST", "/records/{kind}/{name}/conceal", FY_WRITE, FY_BRIEF, FY_NO_BODY, conceal},
    {0},
};
