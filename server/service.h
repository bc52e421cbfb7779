/* What all of a process's requests share. None of it is needed by another replica. */
#ifndef FYKE_SERVER_SERVICE_H
#define FYKE_SERVER_SERVICE_H

#include "api/context.h"
#include "server/cache.h"
#include "server/settings.h"
#include "server/store/cluster.h"
#include "server/store/migrate.h"
#include "server/store/tokens.h"

#include <semaphore.h>

typedef struct {
    fy_settings settings;
    fy_cluster cluster;
    fy_pool *pool; /* NULL under --no-store */
    fy_cache *cache;
    fy_token_memory tokens;
    struct fy_traffic *traffic; /* NULL unless it serves HTTP */
    bool on_loopback;
    atomic_size_t runs_succeeded, runs_failed;
    sem_t run_queued;      /* spares this replica's runners the wait for their next poll */
    sem_t quotas_wanted;   /* the same for its check of quotas */
    atomic_bool draining;  /* take no new work */
    atomic_bool cancelled; /* and drop what is in hand */
} fy_service;

/* Starts or joins the private PostgreSQL if no other is named. NULL, with a line in the log. */
fy_service *fy_open_service(const fy_settings *settings);
void fy_close_service(fy_service *service);

/* The same for a command, which refuses --no-store. The second also needs the database at once, and migrates
 * it. */
fy_service *fy_open_stored_service(const fy_settings *settings);
fy_service *fy_open_ready_service(const fy_settings *settings);

/* What an analysis may use: the service's limits, and the session's arena, deadline and view of the store. */
fy_context fy_context_of(const fy_service *service, fy_session *session);

#endif
