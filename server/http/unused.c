#include "server/http/unused.h"

#include "api/declare.h"
#include "api/engine/cautions.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

enum { MOST_NAMED = 8, LONGEST_EMPTY_BODY = sizeof "{}\r\n" - 1 };

static bool ignored_a_body(const fy_call *call) {
    if (call->route->body == FY_NO_BODY)
        return call->discarded_size > LONGEST_EMPTY_BODY;
    return call->route->body == FY_UNUSED_JSON && call->json && !json_is_null(call->json) &&
           !(json_is_object(call->json) && json_object_size(call->json) == 0);
}

/* Of each of these, only the last that is sent counts. */
static bool is_overruled(const fy_call *call, const fy_pair *option) {
    fy_names single = NAMES("revision", "cursor", "limit", "since", "version", "after", "like", "dry_run",
                            "visibility", "sheet", "header", "encoding", "date_order", "century", "decimal",
                            "uneven_rows", "negative", "plus_ages", "preview", "file", "origins");
    while (*single && !fy_same(*single, option->name))
        single++;
    return *single && !fy_same(fy_option(call, option->name), option->value);
}

static const char *list_ignored_options(fy_call *call) {
    const char *ignored[MOST_NAMED];
    size_t n = 0;
    for (size_t i = 0; i < call->options.n && n < MOST_NAMED; i++) {
        const fy_pair *option = &call->options.rows[i];
        if (!call->takes_options || fy_same(option->name, call->idle_option) || is_overruled(call, option))
            ignored[n++] =
                fy_excerpt(&call->arena, fy_format(&call->arena, "%s=%s", option->name, option->value));
    }
    return n ? fy_list_names(&call->arena, ignored, n, "and") : NULL;
}

static void add_to_answer(fy_call *call, const fy_cautions *warnings) {
    json_t *answer = fy_reread_json(fy_text_string(&call->answer));
    if (!json_is_array(fy_member(answer, "warnings")))
        json_object_set(answer, "warnings", json_array());
    json_array_extend(fy_member(answer, "warnings"), fy_cautions_as_json(&call->arena, warnings));
    call->answer = (fy_text){&call->arena};
    fy_write_json(&call->answer, NULL, answer);
}

void fy_warn_of_unused(fy_call *call) {
    fy_arena *arena = &call->arena;
    fy_cautions warnings = {0};
    const char *options = list_ignored_options(call);
    if (options)
        fy_add_caution(
            arena, &warnings, "ignored_options",
            fy_format(arena, "These options in the address had no effect: %s. %s", options,
                      call->route->tables && (fy_option(call, "table") || fy_option(call, "across"))
                          ? "To get a table, add format=csv or format=xlsx."
                      : call->takes_options
                          ? "Only the last value of an option counts, and only a page has a limit."
                      : call->route->body == FY_JSON_BODY ? "This route reads only its body."
                                                          : "This route takes none."));
    if (ignored_a_body(call))
        fy_add_caution(
            arena, &warnings, "ignored_body",
            fy_format(arena,
                      "This route takes no body, so what was sent in it had no effect and was not kept.%s%s",
                      call->body_advice ? " " : "", call->body_advice ? call->body_advice : ""));
    for (size_t i = 0; i < warnings.n; i++)
        fy_add_header(call, "Fyke-Warnings", warnings.rows[i].code);
    if (warnings.n && fy_same(call->content_type, "application/json") && call->answer.size &&
        call->answer.data[0] == '{')
        add_to_answer(call, &warnings);
}
