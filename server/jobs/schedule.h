/* When assessments fall due. PostgreSQL keeps the clock and the time zones, so that all replicas agree. */
#ifndef FYKE_SERVER_SCHEDULE_H
#define FYKE_SERVER_SCHEDULE_H

#include "server/store/session.h"

#include <jansson.h>

typedef struct {
    const char *cron; /* NULL for no schedule */
    const char *timezone;
} fy_schedule;

/* Those that return false or NULL leave a problem in the session. */

/* A definition's `schedule` and `timezone`, and when it is next due (NULL with no schedule). */
bool fy_read_schedule(fy_session *session, const json_t *definition, fy_schedule *schedule,
                      const char **next);

/* A column of the first `count` times after a moment, in RFC 3339. `after` is NULL for now. */
const PGresult *fy_due_times(fy_session *session, const fy_schedule *schedule, const char *after, int count);

#endif
