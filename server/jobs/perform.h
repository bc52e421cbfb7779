/* Computing a run. Each computation is a call of its own, with a run's limits of time and memory, that uses
 * its parent's pool and is cancelled with it. */
#ifndef FYKE_SERVER_PERFORM_H
#define FYKE_SERVER_PERFORM_H

#include "server/http/call.h"
#include "server/jobs/queue.h"

/* Runs the job as its agency. The call that comes back has an answer or a problem, and ends with the parent.
 * `progress` may be NULL. */
fy_call *fy_compute_job(fy_call *parent, const fy_job *job, _Atomic double *progress);

/* The same, made ready to be stored. False if it was cut short by no fault of its own, and should be tried
 * again. Call it under fy_within_call. */
bool fy_perform_job(fy_call *parent, const fy_job *queued, _Atomic double *progress, fy_ending *ending);

/* The ending of a job that failed before it could be told what it rests on. */
fy_ending fy_failure_of(fy_arena *arena, const fy_job *job, const fy_problem *problem);

#endif
