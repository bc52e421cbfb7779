/* What the threads share that work with no request: runners, and those for alerts. */
#ifndef FYKE_SERVER_ERRANDS_H
#define FYKE_SERVER_ERRANDS_H

#include "server/http/call.h"

/* Apart from the requests' pool, so that a flood of them cannot hold an errand up. NULL as fy_open_pool. */
fy_pool *fy_open_errands_pool(const fy_service *service, size_t size);

/* A call of the operator's, for no agency, which a shutdown does not cut short. */
void fy_start_errand(fy_call *call, fy_service *service, fy_pool *pool);

bool fy_may_take_work(const fy_service *service);

void fy_pause_until_posted(sem_t *signal, double seconds);

#endif
