/* Bringing a database's schema up to this program's. */
#ifndef FYKE_SERVER_MIGRATE_H
#define FYKE_SERVER_MIGRATE_H

#include "server/store/pool.h"

typedef enum {
    FY_MIGRATED,
    FY_UNREACHABLE, /* worth trying again */
    FY_UNUSABLE,    /* the log says why */
} fy_migration;

/* Applies what is missing of migrations/, all or nothing, under a lock that other replicas wait for. */
fy_migration fy_migrate(fy_pool *pool);

#endif
