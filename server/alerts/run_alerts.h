/* The alerts that the end of a run raises and clears: failed, moved, doubted and stale. */
#ifndef FYKE_SERVER_ALERTS_RUN_ALERTS_H
#define FYKE_SERVER_ALERTS_RUN_ALERTS_H

#include "server/http/call.h"
#include "server/jobs/queue.h"

/* As fy_end_run, with the run's alerts in the same transaction, so that no crash can part them. It commits,
 * and then logs and counts the outcome. */
bool fy_end_run_with_alerts(fy_call *call, const fy_job *job, const fy_ending *ending);

#endif
