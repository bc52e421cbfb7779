#include "server/store/pool.h"

#include "server/clock.h"
#include "server/log.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>

static const double SECONDS_BETWEEN_ATTEMPTS = 0.25, SECONDS_BETWEEN_LOOKS = 0.1;

struct fy_pool {
    char *url;
    size_t size;
    atomic_bool migrated;
    pthread_mutex_t lock; /* over all that follows */
    pthread_cond_t freed;
    bool down, probing; /* while down, one thread at a time tries to connect */
    double next_attempt;
    size_t lent, idle, committing, aside; /* those set aside are among the lent */
    PGconn *connections[];                /* the idle from the first, and those set aside from the last */
};

static bool is_connection_string(const char *url) {
    PQconninfoOption *options = PQconninfoParse(url, NULL);
    PQconninfoFree(options);
    return options != NULL;
}

fy_pool *fy_open_pool(const char *url, size_t size) {
    if (!is_connection_string(url)) {
        /* libpq's own message would quote the password. */
        fy_log("error", "The database must be given as a URL such as postgresql://USER:PASSWORD@HOST/NAME.");
        return NULL;
    }
    fy_pool *pool = calloc(1, sizeof *pool + size * sizeof(PGconn *));
    if (!pool || !(pool->url = strdup(url))) {
        free(pool);
        return NULL;
    }
    pool->size = size;
    pthread_mutex_init(&pool->lock, NULL);
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&pool->freed, &monotonic);
    pthread_condattr_destroy(&monotonic);
    return pool;
}

void fy_close_idle(fy_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    while (pool->idle)
        PQfinish(pool->connections[--pool->idle]);
    pthread_mutex_unlock(&pool->lock);
}

void fy_close_pool(fy_pool *pool) {
    if (!pool)
        return;
    fy_close_idle(pool);
    for (size_t i = 1; i <= pool->aside; i++)
        PQfinish(pool->connections[pool->size - i]);
    pthread_cond_destroy(&pool->freed);
    pthread_mutex_destroy(&pool->lock);
    free(pool->url);
    free(pool);
}

void fy_mark_migrated(fy_pool *pool) {
    pool->migrated = true;
}

bool fy_is_migrated(const fy_pool *pool) {
    return pool->migrated;
}

fy_pool_state fy_state_of(fy_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    fy_pool_state state = {pool->migrated && !pool->down, pool->lent};
    pthread_mutex_unlock(&pool->lock);
    return state;
}

static void ignore_notice(void *unused, const char *message) {
    (void)unused;
    (void)message;
}

/* The URL overrides what stands before it, and not what stands after. */
static PGconn *connect_to(const char *url) {
    static const char *const keys[] = {"connect_timeout", "target_session_attrs", "keepalives_count",
                                       "keepalives_idle", "keepalives_interval",  "application_name",
                                       "dbname",          "client_encoding",      NULL};
    const char *const values[] = {"2", "read-write", "3", "5", "2", "fyke", url, "UTF8", NULL};
    PGconn *connection = PQconnectdbParams(keys, values, 1);
    PQsetNoticeProcessor(connection, ignore_notice, NULL);
    PQsetnonblocking(connection, 1);
    return connection;
}

static PGconn *connect_anew(fy_pool *pool) {
    PGconn *connection = connect_to(pool->url);
    bool failed = PQstatus(connection) != CONNECTION_OK;
    pthread_mutex_lock(&pool->lock);
    bool changed = pool->down != failed;
    pool->down = failed;
    pool->probing = false;
    pool->next_attempt = fy_now() + SECONDS_BETWEEN_ATTEMPTS;
    pthread_mutex_unlock(&pool->lock);
    if (changed && failed)
        fy_log("error", "The database cannot be reached: %s", PQerrorMessage(connection));
    else if (changed)
        fy_log("info", "The database can be reached again.");
    if (!failed)
        return connection;
    fy_give_back(pool, connection);
    return NULL;
}

/* Under the lock. */
static void close_answered(fy_pool *pool) {
    for (size_t at = pool->size - pool->aside; at < pool->size; at++) {
        PGconn *connection = pool->connections[at];
        if (PQconsumeInput(connection) && PQisBusy(connection))
            continue;
        PQfinish(connection);
        pool->connections[at] = pool->connections[pool->size - pool->aside--];
        pool->lent--;
    }
}

static bool has_free_connection(const fy_pool *pool) {
    return pool->lent < pool->size;
}

static bool has_free_turn(const fy_pool *pool) {
    return pool->committing + pool->aside < (pool->size + 1) / 2;
}

/* Under the lock. Nothing signals that a connection which was set aside has had its answer. */
static bool wait_until(fy_pool *pool, bool (*holds)(const fy_pool *pool), double until) {
    for (close_answered(pool); !holds(pool) && fy_now() < until; close_answered(pool)) {
        struct timespec limit = fy_timespec(fmin(until, fy_now() + SECONDS_BETWEEN_LOOKS));
        pthread_cond_timedwait(&pool->freed, &pool->lock, &limit);
    }
    return holds(pool);
}

bool fy_take_turn_to_commit(fy_pool *pool, double until) {
    pthread_mutex_lock(&pool->lock);
    bool taken = wait_until(pool, has_free_turn, until);
    pool->committing += taken;
    pthread_mutex_unlock(&pool->lock);
    return taken;
}

void fy_end_turn_to_commit(fy_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->committing--;
    pthread_cond_broadcast(&pool->freed);
    pthread_mutex_unlock(&pool->lock);
}

void fy_set_aside(fy_pool *pool, PGconn *connection) {
    pthread_mutex_lock(&pool->lock);
    pool->connections[pool->size - ++pool->aside] = connection;
    pthread_mutex_unlock(&pool->lock);
}

PGconn *fy_borrow(fy_pool *pool, double until, bool *busy) {
    pthread_mutex_lock(&pool->lock);
    *busy = !wait_until(pool, has_free_connection, until);
    bool refused = *busy || (!pool->idle && pool->down && (pool->probing || fy_now() < pool->next_attempt));
    PGconn *connection = !refused && pool->idle ? pool->connections[--pool->idle] : NULL;
    if (!refused)
        pool->lent++;
    if (!refused && !connection)
        pool->probing = pool->down;
    pthread_mutex_unlock(&pool->lock);
    return refused || connection ? connection : connect_anew(pool);
}

void fy_give_back(fy_pool *pool, PGconn *connection) {
    bool reusable = PQtransactionStatus(connection) == PQTRANS_IDLE;
    if (!reusable)
        PQfinish(connection);
    pthread_mutex_lock(&pool->lock);
    if (reusable)
        pool->connections[pool->idle++] = connection;
    pool->lent--;
    pthread_cond_broadcast(&pool->freed);
    pthread_mutex_unlock(&pool->lock);
}
