/* One request and its answer, as a route's handler sees them. It knows nothing of sockets, so the command
 * line calls the same handlers. */
#ifndef FYKE_SERVER_CALL_H
#define FYKE_SERVER_CALL_H

#include "api/tables/answers.h"
#include "server/http/lanes.h"
#include "server/service.h"

#include <jansson.h>

typedef struct fy_call fy_call;

typedef enum {
    FY_NO_BODY,
    FY_JSON_BODY,   /* parsed into call->json */
    FY_UNUSED_JSON, /* the route takes none, but any that is sent is parsed too */
    FY_FILE_BODY,   /* spooled to call->upload */
} fy_body_kind;

typedef struct {
    const char *verb;
    const char *pattern; /* as in openapi.yaml: "/records/{kind}/{name}" */
    fy_access access;
    fy_lane_name lane;
    fy_body_kind body;
    /* Writes the answer, or returns false with call->problem. The call's transaction is then committed, with
     * a line in the audit log if it wrote, or rolled back. jansson allocates in the call's arena. */
    bool (*handle)(fy_call *call);
    /* Optional: another lane for this call, chosen on the event loop once the body is in. */
    fy_lane_name (*choose_lane)(fy_call *call);
    /* Optional: with it, the answer also comes as CSV or as a workbook. */
    fy_tabulator *tables;
} fy_route;

typedef struct {
    const char *name, *value;
} fy_pair;

enum { FY_MOST_PLACEHOLDERS = 3, FY_MOST_PAIRS = 512, FY_MOST_ANSWER_HEADERS = 16 };

typedef struct {
    fy_pair *rows;
    size_t n;
} fy_pairs;

struct fy_call {
    fy_service *service;
    fy_arena arena;
    fy_problem problem;
    fy_deadline deadline;
    fy_caller caller;
    fy_session session;

    /* The request. Names and options are decoded, and are UTF-8 with no control characters. */
    const fy_route *route;
    const char *verb, *path;
    const char *names[FY_MOST_PLACEHOLDERS]; /* what the pattern's placeholders matched */
    fy_pairs options, headers;
    const char *body;
    size_t body_size;        /* of the upload too */
    size_t discarded_size;   /* of a body sent to a route that takes none */
    bool takes_options;      /* set by the handler that checks them */
    const char *idle_option; /* one that the route knows, but has no use for in this request */
    bool checked_preconditions;
    const char *body_advice; /* added to the warning about a body that had no effect */
    const char *format;      /* that option, once it has been taken out of `options` */
    bool gave_stored_rows;   /* set by the handler whose answer is no table, though its route has those */
    const json_t *json;
    int upload;                         /* a file to read with pread, or -1 */
    void (*show_progress)(double done); /* may be NULL; from 0, to 1 once the work is over */

    /* The answer: 200 and application/json unless the handler says otherwise. */
    int status;
    const char *content_type;
    fy_text answer;
    const char *version; /* of what the answer shows, if that can be changed: see preconditions.h */
    int download;        /* a file that is sent in place of `answer` and then closed, or -1 */
    fy_pair answer_headers[FY_MOST_ANSWER_HEADERS];
    size_t answer_header_count;
};

void fy_start_call(fy_call *call, fy_service *service);

/* Runs the route's handler under the call's deadline and budget, and ends its transaction. */
void fy_handle_call(fy_call *call);

/* Runs any other step under the budget, with jansson in the arena. False with a problem if that was spent. */
bool fy_within_call(fy_call *call, void (*step)(void *data), void *data);

/* Replaces the answer by the problem, if there is one. */
void fy_settle_call(fy_call *call);
void fy_end_call(fy_call *call);

/* Parses the body into call->json, once. False with a problem. */
bool fy_parse_body(fy_call *call);

void fy_add_pair(fy_arena *arena, fy_pairs *pairs, const char *name, const char *value);

/* The last of that name, or NULL. Headers are found whatever their case, and the lines of one that is a list,
 * such as Prefer, have been joined by commas. */
const char *fy_last_pair(const fy_pairs *pairs, const char *name);
const char *fy_option(const fy_call *call, const char *name);
const char *fy_header(const fy_call *call, const char *name);

/* A fault for each option that is not listed. `known` ends with NULL. */
bool fy_only_options(fy_call *call, const char *const *known);

/* A whole number from 0 to 2^53, as ids and revisions are. */
bool fy_read_id(const char *text, int64_t *id);

/* Leaves *number alone if the option was not sent. False with a fault. */
bool fy_whole_option(fy_call *call, const char *name, int64_t least, int64_t most, int64_t *number);

/* False with a fault if the option was sent and is none of these, which end with NULL. */
bool fy_choice_option(fy_call *call, const char *name, const char *const *choices);

/* The value must hold no user's text that has not been through fy_url_encoded. */
void fy_add_header(fy_call *call, const char *name, const char *value);
const char *fy_url_encoded(fy_arena *arena, const char *text);

/* A file with no name in TMPDIR, or else /var/tmp, for the caller to close. -1 with a problem. */
int fy_open_spool(fy_problem *problem);
const char *fy_spool_folder(void);
bool fy_write_spool(fy_problem *problem, int spool, const void *bytes, size_t size);

#endif
