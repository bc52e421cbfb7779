#include "server/http/routes.h"

#include "api/registry.h"

#include <microhttpd.h>

/* Each list ends with a NULL verb. The first route that fits is taken. */
extern const fy_route fy_alert_routes[];
extern const fy_route fy_analysis_routes[];
extern const fy_route fy_assess_routes[];
extern const fy_route fy_assessment_routes[];
extern const fy_route fy_comparison_routes[];
extern const fy_route fy_decision_routes[];
extern const fy_route fy_run_routes[];
extern const fy_route fy_health_routes[];
extern const fy_route fy_import_routes[];
extern const fy_route fy_kind_routes[];
extern const fy_route fy_metrics_routes[];
extern const fy_route fy_record_routes[];
extern const fy_route fy_report_routes[];
extern const fy_route fy_scenario_routes[];
extern const fy_route fy_template_routes[];
extern const fy_route fy_subscription_routes[];
extern const fy_route fy_token_routes[];
extern const fy_route fy_web_routes[];

// clang-format off
static const fy_route *const subjects[] = {
    fy_analysis_routes,
    fy_alert_routes,
    fy_assess_routes,
    fy_assessment_routes,
    fy_comparison_routes,
    fy_decision_routes,
    fy_run_routes,
    fy_health_routes,
    fy_import_routes,
    fy_kind_routes,
    fy_metrics_routes,
    fy_record_routes,
    fy_report_routes,
    fy_scenario_routes,
    fy_template_routes,
    fy_subscription_routes,
    fy_token_routes,
    fy_web_routes,
    NULL,
};
// clang-format on

const char *fy_url_decoded(fy_arena *arena, const char *text, size_t size) {
    char *decoded = fy_copy_text(arena, text, size);
    return fy_is_plain_text(decoded, MHD_http_unescape(decoded)) ? decoded : NULL;
}

typedef struct {
    const char *start[FY_MOST_PLACEHOLDERS];
    size_t size[FY_MOST_PLACEHOLDERS], n;
} placeholders;

/* "/{endpoint}" stands for each analysis endpoint. */
static bool fits(const char *pattern, const char *path, placeholders *found) {
    found->n = 0;
    if (fy_same(pattern, "/{endpoint}"))
        return fy_find_endpoint(path) != NULL;
    while (*pattern) {
        if (*pattern != '{') {
            if (*pattern++ != *path++)
                return false;
            continue;
        }
        size_t size = strcspn(path, "/");
        if (size == 0 || found->n == FY_MOST_PLACEHOLDERS)
            return false;
        found->start[found->n] = path;
        found->size[found->n++] = size;
        path += size;
        pattern += strcspn(pattern, "/");
    }
    return *path == '\0';
}

static bool take(fy_call *call, const fy_route *route, const placeholders *found) {
    call->route = route;
    for (size_t i = 0; i < found->n; i++) {
        call->names[i] = fy_url_decoded(&call->arena, found->start[i], found->size[i]);
        if (!call->names[i])
            return fy_fail(&call->problem, 400,
                           "A name in the path must be UTF-8 with no control characters.");
    }
    return true;
}

bool fy_route_call(fy_call *call, const char *verb, const char *path) {
    call->verb = verb;
    call->path = path;
    if (!fy_is_plain_text(path, strlen(path)))
        return fy_fail(&call->problem, 400, "The path must be UTF-8 with no control characters.");
    const char *wanted = fy_same(verb, "HEAD") ? "GET" : verb;
    fy_text allowed = {&call->arena};
    for (const fy_route *const *subject = subjects; *subject; subject++) {
        for (const fy_route *route = *subject; route->verb; route++) {
            placeholders found;
            if (!fits(route->pattern, path, &found))
                continue;
            if (fy_same(route->verb, wanted))
                return take(call, route, &found);
            fy_append_format(&allowed, allowed.size ? ", %s" : "%s", route->verb);
        }
    }
    if (!allowed.size)
        return fy_fail(&call->problem, 404, "There is nothing at %s. /openapi.yaml lists the routes.",
                       fy_excerpt(&call->arena, path));
    fy_add_header(call, "Allow", fy_text_string(&allowed));
    return fy_fail(&call->problem, 405, "This path takes %s, and not %s.", fy_text_string(&allowed),
                   fy_excerpt(&call->arena, verb));
}
