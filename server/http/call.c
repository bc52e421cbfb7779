#include "server/http/call.h"

#include "api/json/reader.h"
#include "api/method.h"
#include "api/suggest.h"
#include "server/http/preconditions.h"
#include "server/http/tables.h"
#include "server/http/unused.h"
#include "server/log.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

static const int64_t LARGEST_ID = (int64_t)1 << 53;

void fy_start_call(fy_call *call, fy_service *service) {
    *call = (fy_call){.service = service,
                      .problem = {&call->arena},
                      .deadline = {fy_now() + (double)service->settings.max_seconds, &service->cancelled},
                      .caller = {FY_OPEN},
                      .session = {service->pool, &call->problem, &call->caller, &call->deadline},
                      .upload = -1,
                      .status = 200,
                      .content_type = "application/json",
                      .answer = {&call->arena},
                      .download = -1};
}

static void close_file(int *file) {
    if (*file >= 0)
        close(*file);
    *file = -1;
}

void fy_end_call(fy_call *call) {
    fy_roll_back(&call->session);
    close_file(&call->upload);
    close_file(&call->download);
    fy_arena_drop(&call->arena);
}

bool fy_within_call(fy_call *call, void (*step)(void *data), void *data) {
    fy_arena_mark mark = fy_mark(&call->arena);
    size_t headers = call->answer_header_count;
    call->arena.budget = call->service->settings.max_memory;
    bool finished = fy_within_arena(&call->arena, step, data);
    call->arena.budget = 0;
    if (finished)
        return true;
    fy_roll_back(&call->session);
    fy_rewind(&call->arena, mark);
    call->problem = (fy_problem){&call->arena};
    call->answer = (fy_text){&call->arena};
    call->answer_header_count = headers;
    return fy_fault_at(
        &call->problem, "", FY_TOO_LARGE,
        "This needs more than the %zu MB of memory that one request may have. Send or select fewer "
        "rows, or ask for a smaller answer.",
        call->service->settings.max_memory >> 20);
}

bool fy_parse_body(fy_call *call) {
    if (!call->json && !call->problem.status)
        call->json =
            fy_parse_json(&call->problem, call->body, call->body_size, call->service->settings.max_depth);
    return call->json != NULL;
}

static void handle(void *data) {
    fy_call *call = data;
    const fy_route *route = call->route;
    bool has_json = route->body == FY_JSON_BODY || (route->body == FY_UNUSED_JSON && call->body_size);
    if (!fy_permit(&call->problem, &call->caller, route->access) || (has_json && !fy_parse_body(call)))
        return;
    if (route->access >= FY_WRITE && !fy_same(route->verb, "GET"))
        call->session.action = fy_format(&call->arena, "%s %s", call->verb, call->path);
    if ((route->tables ? fy_answer_with_tables(call) : route->handle(call)) &&
        fy_refuse_unchecked_preconditions(call)) {
        fy_warn_of_unused(call);
        fy_commit(&call->session);
    } else if (!call->problem.status) {
        fy_fail(&call->problem, 503, "The request could not be finished. Try again shortly.");
    }
}

void fy_handle_call(fy_call *call) {
    fy_within_call(call, handle, call);
    fy_roll_back(&call->session);
    if (call->problem.status && fy_is_cancelled(&call->deadline)) {
        call->problem = (fy_problem){&call->arena};
        fy_fail(&call->problem, 503, "This server stopped before the request was finished. Send it again.");
    }
}

void fy_settle_call(fy_call *call) {
    if (!call->problem.status)
        return;
    close_file(&call->download);
    call->status = call->problem.status;
    call->content_type = "application/problem+json";
    call->answer = (fy_text){&call->arena};
    fy_write_problem(&call->answer, NULL, &call->problem);
}

void fy_add_pair(fy_arena *arena, fy_pairs *pairs, const char *name, const char *value) {
    enum { STEP = 16 };
    if (pairs->n % STEP == 0) {
        fy_pair *rows = fy_alloc_unset(arena, pairs->n + STEP, sizeof *rows);
        pairs->rows = pairs->n ? memcpy(rows, pairs->rows, pairs->n * sizeof *rows) : rows;
    }
    pairs->rows[pairs->n++] = (fy_pair){name, value};
}

static const char *last_named(const fy_pairs *pairs, const char *name,
                              int (*compare)(const char *, const char *)) {
    for (size_t i = pairs->n; i-- > 0;)
        if (compare(pairs->rows[i].name, name) == 0)
            return pairs->rows[i].value;
    return NULL;
}

const char *fy_last_pair(const fy_pairs *pairs, const char *name) {
    return last_named(pairs, name, strcmp);
}

const char *fy_option(const fy_call *call, const char *name) {
    return fy_last_pair(&call->options, name);
}

const char *fy_header(const fy_call *call, const char *name) {
    return last_named(&call->headers, name, strcasecmp);
}

bool fy_only_options(fy_call *call, const char *const *known) {
    call->takes_options = true;
    for (size_t i = 0; i < call->options.n; i++) {
        fy_suggestion suggestion = {.typed = call->options.rows[i].name};
        bool listed = false;
        for (const char *const *name = known; *name; name++) {
            listed = listed || fy_same(*name, suggestion.typed);
            fy_offer(&suggestion, *name);
        }
        if (!listed)
            fy_fault_at(&call->problem, fy_pointer(&call->arena, "", suggestion.typed), FY_UNKNOWN_FIELD,
                        "This route has no option \"%s\".%s", fy_excerpt(&call->arena, suggestion.typed),
                        fy_did_you_mean(&call->arena, &suggestion));
    }
    return !call->problem.status;
}

bool fy_read_id(const char *text, int64_t *id) {
    char *end = NULL;
    *id = strtoll(text, &end, 10);
    return isdigit((unsigned char)*text) && !*end && *id <= LARGEST_ID;
}

bool fy_whole_option(fy_call *call, const char *name, int64_t least, int64_t most, int64_t *number) {
    const char *text = fy_option(call, name);
    if (!text || (fy_read_id(text, number) && *number >= least && *number <= most))
        return true;
    return fy_fault_at(&call->problem, fy_pointer(&call->arena, "", name), FY_OUT_OF_RANGE,
                       "%s must be a whole number from %" PRId64 " to %" PRId64 ".", name, least,
                       most < LARGEST_ID ? most : LARGEST_ID);
}

bool fy_choice_option(fy_call *call, const char *name, const char *const *choices) {
    const char *text = fy_option(call, name);
    size_t n = 0;
    while (choices[n] && !fy_same(choices[n], text))
        n++;
    return !text || choices[n] ||
           fy_fault_at(&call->problem, fy_pointer(&call->arena, "", name), FY_OUT_OF_RANGE, "%s must be %s.",
                       name, fy_list_names(&call->arena, choices, n, "or"));
}

void fy_add_header(fy_call *call, const char *name, const char *value) {
    if (call->answer_header_count < FY_MOST_ANSWER_HEADERS)
        call->answer_headers[call->answer_header_count++] = (fy_pair){name, value};
}

const char *fy_url_encoded(fy_arena *arena, const char *text) {
    fy_text encoded = {arena};
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        fy_append_format(&encoded, isalnum(*c) || strchr("-._~", *c) ? "%c" : "%%%02X", *c);
    return fy_text_string(&encoded);
}

static bool fail_to_spool(fy_problem *problem) {
    fy_log("error", "A temporary file cannot be written: %m. Make room in TMPDIR, or /var/tmp.");
    return fy_fail(problem, 503, "The server has no room for a temporary file. Tell its operator.");
}

const char *fy_spool_folder(void) {
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/var/tmp";
}

int fy_open_spool(fy_problem *problem) {
    fy_text path = {problem->arena};
    fy_append_format(&path, "%s/fyke-XXXXXX", fy_spool_folder());
    fy_text_string(&path);
    int spool = mkostemp(path.data, O_CLOEXEC);
    if (spool < 0)
        fail_to_spool(problem);
    else
        unlink(path.data);
    return spool;
}

bool fy_write_spool(fy_problem *problem, int spool, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t written = write(spool, (const char *)bytes + done, size - done);
        if (written <= 0)
            return fail_to_spool(problem);
        done += (size_t)written;
    }
    return true;
}
