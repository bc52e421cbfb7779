/* A bounded pool of connections to PostgreSQL, which fails fast while the database is down. */
#ifndef FYKE_SERVER_POOL_H
#define FYKE_SERVER_POOL_H

#include <libpq-fe.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct fy_pool fy_pool;

/* Connects to nothing yet. NULL, with a line in the log, if the URL cannot be one. */
fy_pool *fy_open_pool(const char *url, size_t size);
void fy_close_pool(fy_pool *pool);

/* NULL if the database cannot be reached, or with *busy if no connection came free by the time `until`. */
PGconn *fy_borrow(fy_pool *pool, double until, bool *busy);

/* One that is broken or inside a transaction is closed. */
void fy_give_back(fy_pool *pool, PGconn *connection);

/* A COMMIT can wait for ever on a synchronous standby, and its backend does not notice that the connection is
 * closed. So only half of the connections may commit changes at once, which leaves the others for reading.
 * False if no turn came by the time `until`. */
bool fy_take_turn_to_commit(fy_pool *pool, double until);
void fy_end_turn_to_commit(fy_pool *pool);

/* In place of fy_give_back, for a connection whose COMMIT has had no answer. It keeps its place in the pool,
 * and counts as a turn, until the answer comes. */
void fy_set_aside(fy_pool *pool, PGconn *connection);

/* After one connection is found dead, its idle fellows very likely are. */
void fy_close_idle(fy_pool *pool);

typedef struct {
    bool up;
    size_t lent;
} fy_pool_state;

fy_pool_state fy_state_of(fy_pool *pool);

/* Until the schema is known to be this program's, only migrations may use the pool. */
void fy_mark_migrated(fy_pool *pool);
bool fy_is_migrated(const fy_pool *pool);

#endif
