#include "server/jobs/errands.h"

fy_pool *fy_open_errands_pool(const fy_service *service, size_t size) {
    fy_pool *pool =
        fy_open_pool(service->settings.database ? service->settings.database : service->cluster.url, size);
    if (pool)
        fy_mark_migrated(pool); /* fy_may_take_work waits for the service's own */
    return pool;
}

void fy_start_errand(fy_call *call, fy_service *service, fy_pool *pool) {
    fy_start_call(call, service);
    call->caller = fy_operator("");
    call->session.pool = pool;
    call->deadline.cancelled = NULL;
}

bool fy_may_take_work(const fy_service *service) {
    return !service->draining && fy_is_migrated(service->pool);
}

void fy_pause_until_posted(sem_t *signal, double seconds) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until = fy_timespec((double)until.tv_sec + (double)until.tv_nsec / 1e9 + seconds);
    sem_timedwait(signal, &until);
}
