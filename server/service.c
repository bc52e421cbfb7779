#include "server/service.h"

#include "server/log.h"
#include "server/scheduling.h"
#include "server/store/records/store.h"

#include <stdlib.h>

/* Each analysis and import holds a connection while it works, and short queries must still find one. */
enum { SPARE_CONNECTIONS = 8 };

fy_service *fy_open_service(const fy_settings *settings) {
    fy_service *service = calloc(1, sizeof *service);
    if (!service || !(service->cache = fy_open_cache(settings->max_cache))) {
        free(service);
        return NULL;
    }
    service->settings = *settings;
    if (!settings->pool_size)
        service->settings.pool_size = settings->threads + SPARE_CONNECTIONS;
    pthread_mutex_init(&service->tokens.lock, NULL);
    sem_init(&service->run_queued, 0, 0);
    sem_init(&service->quotas_wanted, 0, 0);

    if (settings->no_store)
        return service;
    if (settings->database || fy_start_cluster(&service->cluster, settings->data_dir))
        service->pool = fy_open_pool(settings->database ? settings->database : service->cluster.url,
                                     service->settings.pool_size);
    if (service->pool)
        return service;
    fy_close_service(service);
    return NULL;
}

void fy_close_service(fy_service *service) {
    fy_close_cache(service->cache);
    fy_close_pool(service->pool);
    fy_stop_cluster(&service->cluster);
    pthread_mutex_destroy(&service->tokens.lock);
    sem_destroy(&service->run_queued);
    sem_destroy(&service->quotas_wanted);
    free(service);
}

fy_service *fy_open_stored_service(const fy_settings *settings) {
    if (settings->no_store) {
        fy_log("error", "This command needs a database, so it cannot run with --no-store.");
        return NULL;
    }
    return fy_open_service(settings);
}

fy_service *fy_open_ready_service(const fy_settings *settings) {
    fy_service *service = fy_open_stored_service(settings);
    if (!service || fy_migrate(service->pool) == FY_MIGRATED)
        return service;
    fy_close_service(service);
    return NULL;
}

fy_context fy_context_of(const fy_service *service, fy_session *session) {
    return (fy_context){
        .work = {session->problem->arena, (unsigned)service->settings.threads, fy_give_way_and_check_time,
                 session->deadline, .seconds_left = fy_seconds_left},
        .most_rows = service->settings.max_rows,
        .most_depth = service->settings.max_depth,
        .store = fy_store_of(session, service->cache),
        .cache = service->cache,
    };
}
