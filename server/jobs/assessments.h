/* Finding, saving and deleting assessments. Those that return false leave a problem in the session. */
#ifndef FYKE_SERVER_ASSESSMENTS_H
#define FYKE_SERVER_ASSESSMENTS_H

#include "api/context.h"
#include "server/jobs/schedule.h"

typedef struct {
    const char *id;
    fy_schedule schedule;
} fy_assessment;

typedef enum {
    FY_TO_READ,
    FY_TO_READ_HISTORY, /* which outlasts deletion */
    FY_TO_CHANGE,       /* for its owner alone */
    FY_TO_ACT,          /* to run, adopt or decide: for its committee too */
} fy_purpose;

/* 404 if the caller can see none of that name; 403 if it is not the caller's to change or act on. */
bool fy_find_assessment(fy_session *session, const char *name, fy_purpose purpose, fy_assessment *assessment);

/* Locks the name until the commit. *version is that of the definition in force, or NULL if there is none. */
bool fy_lock_assessment(fy_session *session, const char *name, const char **version);

/* Checks a definition and makes it the one in force. *changed is false if it already was. A change that would
 * break an assessment which follows this one is a 422 unless it is `forced`, and such a deletion is a 409. */
bool fy_save_assessment(fy_session *session, const fy_context *context, const char *name,
                        const json_t *definition, bool forced, bool *changed);

bool fy_delete_assessment(fy_session *session, const fy_context *context, const char *name, bool forced);

/* The ids of its adopted run and of its newest success. NULL with a problem: 404 if there is none. */
const char *fy_adopted_run_of(fy_session *session, const char *name);
const char *fy_latest_run_of(fy_session *session, const char *name);

/* Ask fy_find_assessment first whether the caller may act. */
bool fy_adopt_run(fy_session *session, const char *run);

/* For the operator, who may act for any agency. *agency is NULL if there is no such name. */
bool fy_find_owner(fy_session *session, const char *name, const char **agency);

/* For the operator and administrators. An owner keeps its first spelling, or else that of --agency, so that
 * "Ohio" and "OHIO" do not become two, each with its own copy of a file. NULL with a problem. */
const char *fy_agency_as_known(fy_session *session, const char *agency, const char *configured);

#endif
