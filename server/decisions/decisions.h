/* Saving decisions, and reading them with the landings that the session's caller may see. Call these under
 * fy_within_arena. Those that return false or NULL leave a problem in the session. */
#ifndef FYKE_SERVER_DECISIONS_H
#define FYKE_SERVER_DECISIONS_H

#include "api/context.h"
#include "core/base/list.h"
#include "server/store/session.h"

#include <jansson.h>

/* Its texts last as long as the session's arena. */
typedef struct {
    const char *assessment_id, *assessment, *year, *version;
    const char *summary, *sent; /* JSON */
    bool has_hidden_landings;
} fy_stored_decision;

typedef FY_LIST(fy_stored_decision) fy_stored_decisions;

/* Each member that is NULL or 0 selects all. */
typedef struct {
    const char *assessment; /* its id; without one, deleted assessments are left out */
    const char *year;
    const char *version; /* without one, those in force */
    /* One for each assessment: that whose season began last, or else the first that is to come. */
    bool only_current;
    const char *after; /* the name of an assessment */
    int limit;
} fy_decision_search;

/* By the assessment's name, and then the newest year first. */
bool fy_find_decisions(fy_session *session, fy_decision_search search, fy_stored_decisions *found);

/* The decision with its use, as GET gives it but for `versions`. */
json_t *fy_decision_with_use(const fy_context *context, fy_session *session,
                             const fy_stored_decision *stored);

/* The same without `running_totals`, `provenance` and `as_sent`, which is much quicker once it is cached. */
json_t *fy_decision_in_brief(const fy_context *context, fy_session *session,
                             const fy_stored_decision *stored);

/* For a run's report, with their use: the newest decision that names the run, or else its assessment's
 * newest; and then the one before that. */
json_t *fy_decisions_of_run(const fy_context *context, fy_session *session, const char *assessment,
                            const char *run);

/* Every version of that year's decision, the newest first. */
json_t *fy_decision_versions(fy_session *session, const fy_stored_decision *stored);

/* Holds other changes to the assessment's decisions back until the commit. */
bool fy_lock_decisions(fy_session *session, const char *assessment_id);

/* Checks a decision and makes it the one in force. *changed is false if it already was. The caller must have
 * the right to decide, and the lock. */
bool fy_save_decision(fy_session *session, const char *assessment_id, int year, const json_t *sent,
                      bool *changed);

#endif
