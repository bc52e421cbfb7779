/* One caller's transaction. The first query begins it, as the caller's agency and at the newest revision:
 * the schema's views then show only what that agency may see. Nothing outlives the transaction, so all of
 * this works through PgBouncer. */
#ifndef FYKE_SERVER_SESSION_H
#define FYKE_SERVER_SESSION_H

#include "server/caller.h"
#include "server/clock.h"
#include "server/store/pool.h"

/* Set the members above `connection`, and leave the rest at zero. */
typedef struct {
    fy_pool *pool; /* NULL under --no-store */
    fy_problem *problem;
    const fy_caller *caller;
    fy_deadline *deadline;
    const char *action; /* for the audit log; without it, a commit leaves no line there */
    bool migrating;     /* the schema may not be there yet */

    PGconn *connection; /* NULL outside a transaction */
    int64_t revision;   /* that the views show */
    char stamp[40];     /* of the store's last change, for the keys of a cache */
    bool paused;
} fy_session;

/* Those that return false or NULL leave a problem in the session: 401 for a caller who may not read, 503
 * if the database is down, 422 past the deadline. Results last as long as the problem's arena. */

/* FY_QUERY(session, "SELECT … $1", text). Parameters are strings, and NULL is SQL's null. */
#define FY_QUERY(session, ...) \
    fy_query_list((session), (const char *const[]){__VA_ARGS__}, \
                  sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

typedef enum { FY_TEXT_RESULTS, FY_BINARY_RESULTS } fy_result_format;

PGresult *fy_query(fy_session *session, const char *sql, const char *const *parameters, size_t n,
                   fy_result_format format);

static inline PGresult *fy_query_list(fy_session *session, const char *const *sql_and_parameters, size_t n) {
    return fy_query(session, sql_and_parameters[0], sql_and_parameters + 1, n - 1, FY_TEXT_RESULTS);
}

/* Several statements, with no parameters. */
bool fy_run_script(fy_session *session, const char *sql);

/* The outcome of a command that was sent on the connection itself, such as the end of a COPY. */
PGresult *fy_await(fy_session *session);

/* Does nothing inside a transaction. */
bool fy_begin(fy_session *session);

/* Shows the store as it was at an earlier revision; a later one is a fault at the pointer. */
bool fy_pin_revision(fy_session *session, int64_t revision, const char *pointer);

/* Each gives the connection back, and does nothing outside a transaction. A later query begins another. */
bool fy_commit(fy_session *session);
void fy_roll_back(fy_session *session);

/* For one that only reads, before long computing: gives the connection back, and a later query goes on at the
 * same revision. */
void fy_pause(fy_session *session);

/* A cell of a text result; NULL for SQL's null. */
static inline const char *fy_cell(const PGresult *result, int row, int column) {
    return PQgetisnull(result, row, column) ? NULL : PQgetvalue(result, row, column);
}

#endif
