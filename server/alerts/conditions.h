/* Turns the conditions that hold now into alerts, each once, and puts those in the outbox. */
#ifndef FYKE_SERVER_ALERTS_CONDITIONS_H
#define FYKE_SERVER_ALERTS_CONDITIONS_H

#include "core/base/list.h"
#include "server/store/session.h"

#include <jansson.h>

#define FY_ALERT_KINDS "failed", "moved", "doubted", "stale", "quota_used"

/* SQL for the JSON of `l`, a row of the view `alerts`. */
#define FY_ALERT_JSON \
    "(SELECT row_to_json(s) FROM (SELECT l.id, l.kind, l.name AS assessment, l.title, l.agency, l.run, " \
    "rfc3339(l.at) AS at, l.message, l.cleared_at IS NULL AS active, rfc3339(l.cleared_at) AS cleared_at, " \
    "l.details) s)"

typedef struct {
    const char *kind, *subject, *message;
    const char *run; /* or NULL */
    const json_t *details;
    /* What the message and details draw on, or NULL: runs' ids with commas between, and files as a provenance
     * lists them. */
    const char *quoted_runs;
    bool results_only; /* it tells no more of those runs than their results */
    const json_t *quoted_files;
} fy_alert_condition;

typedef FY_LIST(fy_alert_condition) fy_alert_conditions;

/* A run that has just ended, as one agency sees it. */
typedef struct {
    const char *assessment, *id;
    bool whole;           /* false if it sees the results only */
    const json_t *answer; /* NULL if it failed */
} fy_seen_run;

static inline fy_alert_condition fy_condition_of_run(const fy_seen_run *run, const char *kind,
                                                     const char *subject, const char *message,
                                                     const json_t *details) {
    return (fy_alert_condition){kind, subject, message, run->id, details, run->id, !run->whole};
}

/* Until the commit, the views show what that agency may see. The caller does not change. */
bool fy_look_as(fy_session *session, const char *agency);

/* Holds off other replicas' alerts of this assessment, until the commit. */
bool fy_lock_alerts(fy_session *session, const char *assessment);

/* `holding` is all that holds of these kinds, for the agency that the views show. Any other alert of theirs
 * is cleared. Take "", the viewpoint of all other agencies, last. */
bool fy_record_conditions(fy_session *session, const char *assessment, const char *kinds,
                          fy_alert_conditions holding);

#endif
