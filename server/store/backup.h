/* The schema fyke as one file in pg_dump's custom format, which any later PostgreSQL can restore.
 * The path "-" is standard output or input. Both log what went wrong. */
#ifndef FYKE_SERVER_BACKUP_H
#define FYKE_SERVER_BACKUP_H

#include "server/store/pool.h"

/* One consistent moment, while replicas go on working. It migrates nothing, and replaces no file. */
bool fy_back_up(fy_pool *pool, const char *path);

/* All or nothing, and only into a database that Fyke has never used. Then migrates it. */
bool fy_restore(fy_pool *pool, const char *path);

#endif
