/* A replica's threads for runs: runners, at a low priority, and a keeper that renews their leases and queues
 * what is due. They have a connection each, apart from the requests' pool, so that a flood cannot cost them a
 * lease. */
#ifndef FYKE_SERVER_RUNNERS_H
#define FYKE_SERVER_RUNNERS_H

#include "server/service.h"

typedef struct fy_runners fy_runners;

/* With `only`, a run's id, they take that run alone and leave schedules be. NULL, with a line in the log. */
fy_runners *fy_start_runners(fy_service *service, const char *only);

/* Hands back the runs in hand, for another replica or the next start. Takes NULL too. */
void fy_stop_runners(fy_runners *runners);

#endif
