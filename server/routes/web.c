/* What a browser loads. */
#include "server/http/web_files.h"

static bool send_file(fy_call *call) {
    return fy_send_web_file(call, call->names[0]);
}

const fy_route fy_web_routes[] = {
    {"GET", "/web/{file}", FY_OPEN, FY_BRIEF, FY_NO_BODY, send_file},
    {0},
};
