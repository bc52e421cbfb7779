#include "server/store/session.h"

#include "server/log.h"

#include <inttypes.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>

/* A database that takes longer than this over BEGIN or ROLLBACK is taken for dead. */
static const double PROMPT_SECONDS = 2;
static const double SECONDS_FOR_A_CONNECTION = 5;
/* COMMIT waits for ever on a synchronous standby that has gone. */
static const double SECONDS_TO_COMMIT = 30;

static bool fail_unreachable(fy_session *session) {
    return fy_fail(session->problem, 503,
                   "The database cannot be reached just now. Try again shortly; inline analyses still work.");
}

static bool fail_late(fy_session *session) {
    return fy_fault_at(session->problem, "", FY_TOO_LARGE,
                       "The database ran past this request's time limit. Select or send fewer records.");
}

static bool is_ready_by(PGconn *connection, fy_deadline deadline) {
    struct pollfd socket = {.fd = PQsocket(connection), .events = POLLIN};
    while (PQisBusy(connection)) {
        if (fy_is_past(&deadline))
            return false;
        if (poll(&socket, 1, 100) > 0 && !PQconsumeInput(connection))
            break;
    }
    return true;
}

static bool is_copying(const PGresult *result) {
    return PQresultStatus(result) == PGRES_COPY_IN || PQresultStatus(result) == PGRES_COPY_OUT;
}

static bool has_failed(const PGresult *result) {
    return PQresultStatus(result) == PGRES_FATAL_ERROR;
}

/* The first error or else the last result, for the caller to clear. NULL if the deadline came first. */
static PGresult *collect(PGconn *connection, fy_deadline deadline) {
    PGresult *kept = NULL;
    while (is_ready_by(connection, deadline)) {
        PGresult *next = PQgetResult(connection);
        if (!next)
            return kept ? kept : PQmakeEmptyPGresult(connection, PGRES_FATAL_ERROR);
        bool keep_first = kept && has_failed(kept);
        PQclear(keep_first ? next : kept);
        kept = keep_first ? kept : next;
        if (is_copying(kept) || PQstatus(connection) != CONNECTION_OK)
            return kept;
    }
    PQclear(kept);
    return NULL;
}

static bool succeeds_promptly(PGconn *connection, const char *sql) {
    PGresult *result =
        PQsendQuery(connection, sql) ? collect(connection, (fy_deadline){fy_now() + PROMPT_SECONDS}) : NULL;
    bool succeeded = result && !has_failed(result);
    PQclear(result);
    return succeeded;
}

/* Without a rollback, so that the pool closes the connection. */
static void abandon(fy_session *session) {
    fy_give_back(session->pool, session->connection);
    session->connection = NULL;
}

static void report(fy_session *session, const PGresult *result) {
    const char *state = PQresultErrorField(result, PG_DIAG_SQLSTATE);
    if (fy_same(state, "57014")) {
        fail_late(session);
        return;
    }
    /* Only the primary message: the detail and context may quote an agency's data. */
    const char *message = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
    bool lost = !state || fy_same(state, "25006") || !strncmp(state, "08", 2) || !strncmp(state, "57P", 3);
    fy_log("error", "A query failed (%s): %s", state ? state : "no connection",
           message ? message : PQerrorMessage(session->connection));
    if (lost) {
        abandon(session);
        fy_close_idle(session->pool);
        fail_unreachable(session);
    } else if (fy_same(state, "55P03")) {
        fy_fail(session->problem, 503,
                "Another change is holding this one up, and nothing was changed. Try again shortly.");
    } else if (!strncmp(state, "54", 2) || !strncmp(state, "22", 2)) {
        fy_fault_at(session->problem, "", FY_OUT_OF_RANGE,
                    "A value is too long, too large or too small for the database (SQLSTATE %s).", state);
    } else {
        fy_fail(
            session->problem, 503,
            "The database refused this request (SQLSTATE %s), and nothing was changed. If that goes on, ask "
            "Fyke's operator to look in its log.",
            state);
    }
}

static void clear(void *result) {
    PQclear(result);
}

PGresult *fy_await(fy_session *session) {
    PGresult *result = collect(session->connection, *session->deadline);
    if (!result) {
        abandon(session);
        fail_late(session);
        return NULL;
    }
    fy_defer(session->problem->arena, clear, result);
    if (!has_failed(result))
        return result;
    report(session, result);
    return NULL;
}

/* A failure to send shows as a failed result. */
static PGresult *execute(fy_session *session, const char *sql, const char *const *parameters, size_t n,
                         fy_result_format format) {
    PQsendQueryParams(session->connection, sql, (int)n, NULL, parameters, NULL, NULL, (int)format);
    return fy_await(session);
}

/* A pooled connection may have died while idle; BEGIN is safe to try again on a new one. */
static bool connect_and_begin(fy_session *session) {
    static const char begin[] = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL search_path = fyke; "
                                "SET LOCAL jit = off; SET LOCAL extra_float_digits = 1; "
                                "SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = ISO";
    for (int attempt = 0; attempt < 2; attempt++) {
        bool busy = false;
        session->connection = fy_borrow(session->pool, fy_now() + SECONDS_FOR_A_CONNECTION, &busy);
        if (busy)
            return fy_fail(session->problem, 503,
                           "Every connection to the database is busy. Try again shortly.");
        if (!session->connection)
            break;
        if (succeeds_promptly(session->connection, begin))
            return true;
        abandon(session);
        fy_close_idle(session->pool);
    }
    return fail_unreachable(session);
}

static void note_stamp(fy_session *session, const PGresult *store) {
    snprintf(session->stamp, sizeof session->stamp, "%s", PQgetvalue(store, 0, PQnfields(store) - 1));
}

bool fy_begin(fy_session *session) {
    if (session->connection)
        return true;
    if (!session->pool)
        return fy_fail(
            session->problem, 503,
            "This Fyke runs with no store, and answers only analyses that bring their own tables.");
    if (!fy_permit(session->problem, session->caller, FY_READ))
        return false;
    if (session->migrating)
        return connect_and_begin(session);
    if (!fy_is_migrated(session->pool))
        return fail_unreachable(session);
    if (!connect_and_begin(session))
        return false;
    double milliseconds = fmin(fmax(1000 * (session->deadline->at - fy_now()), 1), INT32_MAX);
    const char *parameters[] = {session->caller->agency,
                                fy_format(session->problem->arena, "%.0f", milliseconds)};
    /* The timeout on idleness frees the locks of a replica that has frozen or been cut off. */
    const PGresult *set = execute(
        session,
        "SELECT set_config('fyke.revision', revision::text, true), "
        "set_config('fyke.agency', $1, true), set_config('statement_timeout', $2, true), "
        "set_config('idle_in_transaction_session_timeout', "
        "least($2::bigint + 10000, 2147483647)::text, true), set_config('lock_timeout', '60s', true), "
        "stamp FROM store",
        parameters, 2, FY_TEXT_RESULTS);
    if (!set)
        return false;
    if (!PQntuples(set)) /* as while a backup is being restored */
        return fail_unreachable(session);
    if (session->paused) {
        session->paused = false;
        return fy_pin_revision(session, session->revision, "");
    }
    session->revision = strtoll(PQgetvalue(set, 0, 0), NULL, 10);
    note_stamp(session, set);
    return true;
}

PGresult *fy_query(fy_session *session, const char *sql, const char *const *parameters, size_t n,
                   fy_result_format format) {
    return fy_begin(session) ? execute(session, sql, parameters, n, format) : NULL;
}

bool fy_run_script(fy_session *session, const char *sql) {
    if (!fy_begin(session))
        return false;
    PQsendQuery(session->connection, sql);
    return fy_await(session) != NULL;
}

bool fy_pin_revision(fy_session *session, int64_t revision, const char *pointer) {
    const PGresult *pinned =
        FY_QUERY(session,
                 "SELECT revision, CASE WHEN $1::bigint BETWEEN 0 AND revision "
                 "THEN set_config('fyke.revision', $1::bigint::text, true) END, stamp FROM store",
                 fy_format(session->problem->arena, "%" PRId64, revision));
    if (!pinned)
        return false;
    if (!fy_cell(pinned, 0, 1))
        return fy_fault_at(session->problem, pointer, FY_OUT_OF_RANGE,
                           "The store has no revision %" PRId64 ". Its newest is %s.", revision,
                           fy_cell(pinned, 0, 0));
    session->revision = revision;
    note_stamp(session, pinned);
    return true;
}

static bool audit(fy_session *session) {
    return FY_QUERY(session,
                    "INSERT INTO audit (agency, actor, action) SELECT $1, $2, $3 "
                    "WHERE pg_current_xact_id_if_assigned() IS NOT NULL",
                    session->caller->agency, fy_caller_name(session->problem->arena, session->caller),
                    session->action) != NULL;
}

/* Once COMMIT is sent, only its answer says what became of the change, so the request's deadline and a
 * shutdown do not cut it short. */
static bool send_commit(fy_session *session) {
    PQsendQuery(session->connection, "COMMIT");
    PGresult *result = collect(session->connection, (fy_deadline){fy_now() + SECONDS_TO_COMMIT});
    if (result) {
        fy_defer(session->problem->arena, clear, result);
        if (!has_failed(result))
            return true;
    }
    if (session->action && PQtransactionStatus(session->connection) != PQTRANS_IDLE)
        fy_fail(session->problem, 503,
                "The database did not confirm this change, so it is either stored whole or not at all. "
                "Send it again.");
    if (result)
        report(session, result);
    else
        abandon(session);
    return fail_unreachable(session);
}

bool fy_commit(fy_session *session) {
    if (!session->connection)
        return true;
    /* COMMIT of a failed transaction is a silent rollback. */
    bool sound = PQtransactionStatus(session->connection) == PQTRANS_INTRANS || fail_unreachable(session);
    bool committed = sound && (!session->action || audit(session)) && send_commit(session);
    fy_roll_back(session);
    return committed;
}

void fy_roll_back(fy_session *session) {
    if (!session->connection)
        return;
    PGTransactionStatusType status = PQtransactionStatus(session->connection);
    if (status == PQTRANS_INTRANS || status == PQTRANS_INERROR)
        succeeds_promptly(session->connection, "ROLLBACK");
    abandon(session);
}

void fy_pause(fy_session *session) {
    session->paused = session->paused || session->connection;
    fy_roll_back(session);
}
