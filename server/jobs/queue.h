/* The queue of runs, which is the table of runs itself. A runner claims one under a lease, and renews that
 * while it works; once a lease has lapsed any replica may claim the run again. Every later write names its
 * claim, and does nothing if there is a newer one. None of these commits. Those that return false or NULL
 * leave a problem in the session. */
#ifndef FYKE_SERVER_QUEUE_H
#define FYKE_SERVER_QUEUE_H

#include "server/settings.h"
#include "server/store/session.h"

enum { FY_MOST_ATTEMPTS = 3 };

typedef struct {
    int64_t run, number;
} fy_claim;

typedef struct {
    fy_claim claim;
    const char *agency, *definition;
    const char *cited; /* JSON or NULL: the runs that it cited when it was first run */
    int64_t revision;
    bool names_licensee, has_private_files;
    bool out_of_attempts;
} fy_job;

/* What a run leaves: `error`, or else the rest. All are JSON. */
typedef struct {
    const char *error;
    const char *answer, *results, *headline, *indicators, *warnings;
    const char *revision; /* that was read, which a definition may name */
    bool confidential;
    /* These four may be NULL, and may stand beside an error. The first three are of a definition that follows
     * a template: the whole definition, its title (which is plain text), and the template's name and version.
     */
    const char *resolved, *resolved_title, *resolved_from, *cited;
} fy_ending;

/* Queues a run of the definition in force, on the newest revision, and returns its id. 429 or 503 if too many
 * wait. */
const char *fy_queue_run(fy_session *session, const fy_settings *settings, const char *assessment);

/* Queues a run of one assessment that is due, if any is, and moves its next run to the first time after now.
 * *agency is its owner, or NULL if none was due. */
bool fy_queue_due_run(fy_session *session, const char **agency);

/* False with no problem if there is none to claim. `only` is a run's id, or NULL for any. */
bool fy_claim_run(fy_session *session, const fy_settings *settings, const char *only, fy_job *job);

/* These three are false with no problem if the claim has been lost. */
bool fy_renew_lease(fy_session *session, const fy_settings *settings, fy_claim claim, double progress);
bool fy_hand_back(fy_session *session, fy_claim claim);
bool fy_end_run(fy_session *session, fy_claim claim, const fy_ending *ending);

/* Ends a run that is queued or running, as failed with a 409. Its runner stops when it next renews its lease.
 * One that has ended is left as it is. */
bool fy_cancel_run(fy_session *session, const char *run, const char *by_agency);

/* The job that a run was, whoever asks. It is for running again, and never for showing. */
bool fy_recall_job(fy_session *session, const char *run, fy_job *job);

#endif
