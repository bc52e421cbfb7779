/* Reading runs, as the session's caller may see them. */
#ifndef FYKE_SERVER_RUNS_H
#define FYKE_SERVER_RUNS_H

#include "server/store/session.h"

#include <jansson.h>

/* Its texts last as long as the session's arena. */
typedef struct {
    const char *id, *assessment, *agency, *status, *revision, *program;
    bool own;
    bool whole;                              /* false if the caller may see its results only */
    const char *summary;                     /* this and the rest are JSON */
    const char *definition, *answer, *error; /* each NULL if there is none, or it is withheld */
    const char *failed_since;                /* NULL until fy_load_failed_since */
} fy_run;

/* SQL for the JSON summary of `r`, a row of the view `runs`. */
#define FY_RUN_SUMMARY \
    "(SELECT row_to_json(s) FROM (SELECT r.id, r.name AS assessment, r.agency, r.title, r.own, r.status, " \
    "r.progress, r.attempts, r.revision, r.version AS definition_version, r.program AS version, " \
    "rfc3339(r.scheduled_for) AS scheduled_for, rfc3339(r.queued_at) AS queued_at, " \
    "rfc3339(r.started_at) AS started_at, rfc3339(r.finished_at) AS finished_at, r.adopted, " \
    "rfc3339(r.adopted_at) AS adopted_at, r.adopted_by, r.confidential, NOT r.whole AS results_only, " \
    "r.status = 'failed' AND NOT has_failed(r.id) AS cancelled, " \
    "r.template::json AS template, r.headline::json AS headline, r.warnings AS warning_count) s)"

/* `id` is any text. False with a problem: 404 alike for no such run and for one that the caller may not see.
 * Call it under fy_within_arena. */
bool fy_load_run(fy_session *session, const char *id, fy_run *run);

/* The same without its summary, definition, answer and error, which take longer to load. */
bool fy_load_run_heading(fy_session *session, const char *id, fy_run *run);

/* When its assessment's runs began to fail, if any has since the newest success. False with a problem. */
bool fy_load_failed_since(fy_session *session, fy_run *run);

/* Loads it anew once it has ended or the time is up. Ends the transaction, and holds no connection while it
 * sleeps. */
bool fy_wait_for_run(fy_session *session, fy_run *run, fy_deadline until);

/* False with a 409 that says why it cannot be `used`: "adopted", "compared". */
bool fy_require_success(fy_problem *problem, const fy_run *run, const char *used);

/* Of a run that has succeeded, as today's Fyke shows it. Call it under fy_within_arena. */
json_t *fy_answer_of(const fy_run *run);

/* The object that GET /runs/{id} answers. Call it under fy_within_arena. */
void fy_write_run(fy_text *out, const char *key, const fy_run *run);

/* The same as JSON values, without its failed_since, error and definition. */
json_t *fy_members_of_run(const fy_run *run);

/* {key: […], "next"} from rows of JSON and cursor, of which one more than the limit was asked for. */
void fy_write_page(fy_text *out, const char *key, const PGresult *rows, int limit);

static inline bool fy_has_ended(const char *status) {
    return fy_same(status, "succeeded") || fy_same(status, "failed");
}

#endif
