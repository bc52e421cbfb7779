#include "server/store/session.h"

#include "server/log.h"
#include "server/store/wire.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The time that BEGIN and ROLLBACK are given even when the request has none left. */
static const double PROMPT_SECONDS = 2;
/* In Fyke's own pool, and again in PgBouncer's, where the wait falls on BEGIN. */
static const double SECONDS_FOR_A_CONNECTION = 5;
/* COMMIT waits for ever on a synchronous standby that has gone. A request with a long deadline, such as an
 * import, may have much for the standby to catch up on. */
static const double LEAST_SECONDS_TO_COMMIT = 10, MOST_SECONDS_TO_COMMIT = 30, SHARE_OF_TIME_TO_COMMIT = 0.1;

static bool fail_unreachable(fy_session *session) {
    return fy_fail(session->problem, 503,
                   "The database cannot be reached just now. Try again shortly; inline analyses still work.");
}

static bool fail_late(fy_session *session) {
    return fy_fault_at(session->problem, "", FY_TOO_LARGE,
                       "The database ran past this request's time limit. Select or send fewer records.");
}

static bool fail_busy(fy_session *session) {
    return fy_fail(session->problem, 503, "Every connection to the database is busy. Try again shortly.");
}

static bool fail_held_up(fy_session *session) {
    fy_log("error", "A change was refused, because earlier ones are still waiting to be committed. "
                    "See whether the database's synchronous standby is up.");
    return fy_fail(session->problem, 503,
                   "The database has not yet confirmed earlier changes, perhaps because its standby is away. "
                   "Nothing was changed, and reading still works. Try again shortly.");
}

typedef enum { SUCCEEDED, FAILED, UNANSWERED } outcome;

static outcome command_within(PGconn *connection, const char *sql, double seconds) {
    if (!PQsendQuery(connection, sql))
        return FAILED;
    PGresult *result = fy_collect_by(connection, (fy_deadline){fy_now() + seconds});
    outcome ending = !result ? UNANSWERED : fy_has_failed(result) ? FAILED : SUCCEEDED;
    PQclear(result);
    return ending;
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
    PGresult *result = fy_collect_by(session->connection, *session->deadline);
    if (!result) {
        abandon(session);
        fail_late(session);
        return NULL;
    }
    fy_defer(session->problem->arena, clear, result);
    if (!fy_has_failed(result))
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
                                "SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = ISO; "
                                "SET LOCAL client_min_messages = warning";
    for (int attempt = 0; attempt < 2; attempt++) {
        bool busy = false;
        session->connection = fy_borrow(session->pool, fy_now() + SECONDS_FOR_A_CONNECTION, &busy);
        if (busy)
            return fail_busy(session);
        if (!session->connection)
            break;
        double seconds =
            fmax(PROMPT_SECONDS, fmin(SECONDS_FOR_A_CONNECTION, session->deadline->at - fy_now()));
        outcome begun = command_within(session->connection, begin, seconds);
        if (begun == SUCCEEDED)
            return true;
        abandon(session);
        fy_close_idle(session->pool);
        if (begun == UNANSWERED) {
            fy_log(
                "warning",
                "The database did not begin a transaction in %.0f seconds. It is overloaded or cut off, or "
                "PgBouncer has no connection free.",
                seconds);
            return fail_busy(session);
        }
    }
    return fail_unreachable(session);
}

static void note_stamp(fy_session *session, const PGresult *store) {
    snprintf(session->stamp, sizeof session->stamp, "%s", PQgetvalue(store, 0, PQnfields(store) - 1));
}

/* Asked of the database, so that every replica knows. A change that went on would only hold a worker while it
 * waited for the standby, or for the locks of those that wait already. */
static bool is_standby_keeping_up(fy_session *session) {
    const PGresult *waiting = execute(session,
                                      "SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep' "
                                      "AND query_start < clock_timestamp() - interval '5 seconds'",
                                      NULL, 0, FY_TEXT_RESULTS);
    return waiting && (PQntuples(waiting) == 0 || fail_held_up(session));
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
        "current_setting('synchronous_standby_names') <> '' AS has_standby, stamp FROM store",
        parameters, 2, FY_TEXT_RESULTS);
    if (!set)
        return false;
    if (!PQntuples(set)) /* as while a backup is being restored */
        return fail_unreachable(session);
    bool has_standby = fy_same(fy_cell(set, 0, PQfnumber(set, "has_standby")), "t");
    if (session->action && has_standby && !is_standby_keeping_up(session))
        return false;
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

static void note_warning(void *warned, const PGresult *notice) {
    if (warned && fy_same(PQresultErrorField(notice, PG_DIAG_SEVERITY_NONLOCALIZED), "WARNING"))
        *(bool *)warned = true;
}

/* Once COMMIT is sent, only its answer says what became of the change, so the request's deadline and a
 * shutdown do not cut it short. If someone cancels its wait for a standby, it succeeds with a warning. */
static bool send_commit(fy_session *session) {
    PGconn *connection = session->connection;
    double seconds =
        fmax(LEAST_SECONDS_TO_COMMIT,
             fmin(MOST_SECONDS_TO_COMMIT, SHARE_OF_TIME_TO_COMMIT * (session->deadline->at - fy_now())));
    bool warned = false;
    PQsetNoticeReceiver(connection, note_warning, &warned);
    PQsendQuery(connection, "COMMIT");
    PGresult *result = fy_collect_by(connection, (fy_deadline){fy_now() + seconds});
    PQsetNoticeReceiver(connection, note_warning, NULL);
    bool is_committed = result && !fy_has_failed(result);
    if (session->action && (is_committed ? warned : PQtransactionStatus(connection) != PQTRANS_IDLE))
        fy_fail(session->problem, 503,
                "The database did not confirm this change, so it is either stored whole or not at all. "
                "Send it again.");
    if (!result) {
        fy_log("error",
               "A commit has had no answer in %.0f seconds. See whether the database's synchronous standby "
               "is up.",
               seconds);
        fy_set_aside(session->pool, connection);
        session->connection = NULL;
    } else if (!is_committed) {
        report(session, result);
    } else if (warned) {
        fy_log("error", "The database warned during a commit, so its standby may lack the change.");
    }
    PQclear(result);
    return (is_committed && !warned) || fail_unreachable(session);
}

static bool commit_change(fy_session *session) {
    if (!audit(session))
        return false;
    if (!fy_take_turn_to_commit(session->pool, fy_now() + SECONDS_FOR_A_CONNECTION))
        return fail_held_up(session);
    bool committed = send_commit(session);
    fy_end_turn_to_commit(session->pool);
    return committed;
}

bool fy_commit(fy_session *session) {
    if (!session->connection)
        return true;
    /* COMMIT of a failed transaction is a silent rollback. */
    bool sound = PQtransactionStatus(session->connection) == PQTRANS_INTRANS || fail_unreachable(session);
    bool committed = sound && (session->action ? commit_change(session) : send_commit(session));
    fy_roll_back(session);
    return committed;
}

void fy_roll_back(fy_session *session) {
    if (!session->connection)
        return;
    PGTransactionStatusType status = PQtransactionStatus(session->connection);
    if (status == PQTRANS_INTRANS || status == PQTRANS_INERROR)
        command_within(session->connection, "ROLLBACK", PROMPT_SECONDS);
    abandon(session);
}

void fy_pause(fy_session *session) {
    session->paused = session->paused || session->connection;
    fy_roll_back(session);
}
