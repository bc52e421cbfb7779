/* What a browser loads. */
#include "server/http/web_files.h"

static bool send_file(fy_call *call) {
    return fy_send_web_file(call, call->names[0]);
}

/* The page fetches a report with its token and opens it from memory, where this policy holds as well. So it
 * names the report's own script and style sheet. The reference's icons are data: addresses. */
static bool send_page(fy_call *call) {
    fy_arena *arena = &call->arena;
    if (!*fy_web_text(arena, "page.js"))
        return fy_send_web_file(call, "page.js"); /* which says why it is missing */
    fy_add_header(call, "Content-Security-Policy",
                  fy_format(arena,
                            "default-src 'none'; script-src 'self' %s; style-src 'self' %s; "
                            "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
                            "frame-ancestors 'none'",
                            fy_report_sources(arena).script, fy_report_sources(arena).style));
    fy_add_header(call, "Referrer-Policy", "no-referrer");
    return fy_send_web_file(call, "index.html");
}

const fy_route fy_web_routes[] = {
    {"GET", "/", FY_OPEN, FY_BRIEF, FY_NO_BODY, send_page},
    {"GET", "/web/{file}", FY_OPEN, FY_BRIEF, FY_NO_BODY, send_file},
    {0},
};
