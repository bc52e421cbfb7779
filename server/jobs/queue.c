#include "server/jobs/queue.h"

#include "api/context.h"
#include "server/jobs/schedule.h"
#include "server/log.h"

#include <inttypes.h>
#include <stdlib.h>

#define RUN_AND_DEFINITION \
    "held_runs r JOIN held_assessments a ON a.id = r.assessment " \
    "JOIN held_definitions d ON d.assessment = r.assessment AND d.version = r.version"
#define IN_FORCE "held_assessments a JOIN held_definitions d ON d.assessment = a.id AND d.version = a.version"
#define HAS_PRIVATE_FILES \
    "EXISTS (SELECT FROM held_files f WHERE f.agency = a.agency AND f.visibility = 'agency')"
/* A run's own agency, unless another has since concealed a file that it read. */
#define READER \
    "CASE WHEN NOT r.confidential AND EXISTS (SELECT FROM concealed_runs c JOIN held_files f " \
    "ON f.id = c.file WHERE c.run = r.id AND f.agency <> a.agency) THEN reader_for_run(r.id) ELSE a.agency " \
    "END"
#define STILL_CLAIMED " WHERE id = $1 AND claim = $2 AND status = 'running' "

/* Evaluated once a row is locked, so that a replica that freezes before its commit cannot keep the lock. */
#define LET_GO_IF_FROZEN "set_config('idle_in_transaction_session_timeout', '10s', true)"

static const char *number_text(fy_session *session, int64_t number) {
    return fy_format(session->problem->arena, "%" PRId64, number);
}

static int64_t number_in(const PGresult *result, int column) {
    return strtoll(PQgetvalue(result, 0, column), NULL, 10);
}

static bool has_row(const PGresult *result) {
    return result && PQntuples(result) > 0;
}

static const char *insert_run(fy_session *session, const char *assessment, const char *scheduled_for) {
    const PGresult *made = FY_QUERY(
        session,
        "INSERT INTO held_runs (assessment, version, revision, scheduled_for, confidential) "
        "SELECT a.id, a.version, (SELECT revision FROM store), $2, d.names_licensee OR " HAS_PRIVATE_FILES
        " FROM " IN_FORCE " WHERE a.id = $1 RETURNING id",
        assessment, scheduled_for);
    return made ? fy_cell(made, 0, 0) : NULL;
}

/* Scheduled runs do not count: each assessment has at most one waiting. The lock is "runs" in ASCII. */
static bool has_room(fy_session *session, const fy_settings *settings, const char *assessment) {
    if (!FY_QUERY(session, "SELECT pg_advisory_xact_lock(1920298611), " LET_GO_IF_FROZEN))
        return false;
    const PGresult *waiting =
        FY_QUERY(session,
                 "SELECT count(*), count(*) FILTER (WHERE a.agency = "
                 " (SELECT agency FROM held_assessments WHERE id = $1)) "
                 "FROM held_runs r JOIN held_assessments a ON a.id = r.assessment "
                 "WHERE finished_at IS NULL AND status = 'queued' AND scheduled_for IS NULL",
                 assessment);
    if (!waiting)
        return false;
    int64_t most = (int64_t)settings->max_queued_runs;
    if (number_in(waiting, 1) >= (most + 1) / 2)
        return fy_fail(
            session->problem, 429,
            "This assessment's agency has too many runs waiting. Let some finish before you start more.");
    return number_in(waiting, 0) < most ||
           fy_fail(session->problem, 503, "Too many runs are waiting. Try again shortly.");
}

const char *fy_queue_run(fy_session *session, const fy_settings *settings, const char *assessment) {
    return has_room(session, settings, assessment) ? insert_run(session, assessment, NULL) : NULL;
}

/* A zone can vanish with an upgrade of the database's tzdata. That must stop neither this schedule nor those
 * behind it, so it falls back on UTC. */
static const PGresult *next_time(fy_session *session, const char *name, fy_schedule schedule) {
    if (!FY_QUERY(session, "SAVEPOINT zone"))
        return NULL;
    const PGresult *next = fy_due_times(session, &schedule, NULL, 1);
    if (next || !session->connection || session->problem->status != 422)
        return next;
    fy_log("error", "The database does not know the time zone of %s, so its schedule is read as UTC.", name);
    *session->problem = (fy_problem){session->problem->arena};
    schedule.timezone = "UTC";
    return FY_QUERY(session, "ROLLBACK TO zone") ? fy_due_times(session, &schedule, NULL, 1) : NULL;
}

/* The run and the new time are one transaction under the row's lock, which makes it exactly once. */
bool fy_queue_due_run(fy_session *session, const char **agency) {
    enum { ID, NAME, AGENCY, DUE, SCHEDULE, TIMEZONE };
    *agency = NULL;
    const PGresult *due = FY_QUERY(
        session,
        "SELECT a.id, a.name, a.agency, a.next_run, d.schedule, d.timezone, " LET_GO_IF_FROZEN
        " FROM " IN_FORCE " WHERE a.next_run <= now() AND d.schedule IS NOT NULL AND NOT EXISTS ("
        "SELECT FROM held_runs WHERE assessment = a.id AND finished_at IS NULL AND status = 'queued' "
        "AND scheduled_for IS NOT NULL) ORDER BY a.next_run LIMIT 1 FOR NO KEY UPDATE OF a SKIP LOCKED");
    if (!has_row(due))
        return due != NULL;
    const char *id = fy_cell(due, 0, ID), *name = fy_cell(due, 0, NAME);
    const PGresult *next =
        next_time(session, name, (fy_schedule){fy_cell(due, 0, SCHEDULE), fy_cell(due, 0, TIMEZONE)});
    if (!next || !insert_run(session, id, fy_cell(due, 0, DUE)) ||
        !FY_QUERY(session, "UPDATE held_assessments SET next_run = $2 WHERE id = $1", id,
                  has_row(next) ? fy_cell(next, 0, 0) : NULL))
        return false;
    session->action = fy_format(session->problem->arena, "POST /assessments/%s/runs, by its schedule", name);
    *agency = fy_cell(due, 0, AGENCY);
    return true;
}

bool fy_recall_job(fy_session *session, const char *run, fy_job *job) {
    const PGresult *found = FY_QUERY(
        session,
        "SELECT r.id, r.claim, " READER ", coalesce(r.resolved, d.definition), r.revision, d.names_licensee, "
        "" HAS_PRIVATE_FILES ", r.attempts, r.cited FROM " RUN_AND_DEFINITION " WHERE r.id = $1",
        run);
    if (!has_row(found))
        return false;
    *job = (fy_job){.claim = {number_in(found, 0), number_in(found, 1)},
                    .agency = fy_cell(found, 0, 2),
                    .definition = fy_cell(found, 0, 3),
                    .cited = fy_cell(found, 0, 8),
                    .revision = number_in(found, 4),
                    .names_licensee = fy_same(fy_cell(found, 0, 5), "t"),
                    .has_private_files = fy_same(fy_cell(found, 0, 6), "t"),
                    .out_of_attempts = number_in(found, 7) > FY_MOST_ATTEMPTS};
    return true;
}

/* The agency with the fewest runs under way goes first, and then the oldest run. */
bool fy_claim_run(fy_session *session, const fy_settings *settings, const char *only, fy_job *job) {
    const PGresult *claimed = FY_QUERY(
        session,
        "WITH busy AS MATERIALIZED (SELECT agency, count(*) AS runs FROM held_runs r JOIN held_assessments a "
        " ON a.id = r.assessment WHERE finished_at IS NULL AND leased_until >= now() GROUP BY agency) "
        "UPDATE held_runs SET status = 'running', claim = claim + 1, attempts = attempts + 1, progress = 0, "
        " started_at = now(), leased_until = now() + make_interval(secs => $1) "
        "WHERE id = (SELECT r.id FROM held_runs r JOIN held_assessments a ON a.id = r.assessment "
        " LEFT JOIN busy USING (agency) WHERE finished_at IS NULL AND (status = 'queued' OR leased_until < "
        "now()) "
        " AND ($2::bigint IS NULL OR r.id = $2) ORDER BY busy.runs NULLS FIRST, r.id LIMIT 1 "
        " FOR NO KEY UPDATE OF r SKIP LOCKED) RETURNING id, " LET_GO_IF_FROZEN,
        number_text(session, (int64_t)settings->lease_seconds), only);
    return has_row(claimed) && fy_recall_job(session, fy_cell(claimed, 0, 0), job);
}

bool fy_renew_lease(fy_session *session, const fy_settings *settings, fy_claim claim, double progress) {
    return has_row(FY_QUERY(session,
                            "UPDATE held_runs SET leased_until = now() + make_interval(secs => $3), "
                            "progress = $4" STILL_CLAIMED "RETURNING " LET_GO_IF_FROZEN,
                            number_text(session, claim.run), number_text(session, claim.number),
                            number_text(session, (int64_t)settings->lease_seconds),
                            fy_format(session->problem->arena, "%.3f", progress)));
}

bool fy_hand_back(fy_session *session, fy_claim claim) {
    return has_row(FY_QUERY(session,
                            "UPDATE held_runs SET status = 'queued', attempts = attempts - 1, progress = 0, "
                            "started_at = NULL, leased_until = NULL" STILL_CLAIMED
                            "RETURNING " LET_GO_IF_FROZEN,
                            number_text(session, claim.run), number_text(session, claim.number)));
}

bool fy_end_run(fy_session *session, fy_claim claim, const fy_ending *ending) {
    return has_row(FY_QUERY(
        session,
        "UPDATE held_runs SET status = $3, progress = CASE WHEN $3 = 'succeeded' THEN 1 ELSE progress END, "
        "finished_at = now(), leased_until = NULL, attempts = least(attempts, $4), program = $5, error = $6, "
        "answer = $7, results = $8, headline = $9, warnings = $10, confidential = $11, "
        "resolved = $13, resolved_title = $14, resolved_from = $15, cited = $16, indicators = $17, "
        "revision = coalesce($12, revision)" STILL_CLAIMED "RETURNING " LET_GO_IF_FROZEN,
        number_text(session, claim.run), number_text(session, claim.number),
        ending->error ? "failed" : "succeeded", number_text(session, FY_MOST_ATTEMPTS), FY_VERSION,
        ending->error, ending->answer, ending->results, ending->headline, ending->warnings,
        ending->confidential ? "true" : "false", ending->revision, ending->resolved, ending->resolved_title,
        ending->resolved_from, ending->cited, ending->indicators));
}

/* Clients wait for "succeeded" or "failed", and would wait for ever on a status of its own. */
bool fy_cancel_run(fy_session *session, const char *run, const char *by_agency) {
    fy_arena *arena = session->problem->arena;
    fy_problem reason = {arena};
    fy_fail(&reason, 409, "This run was cancelled by %s before it finished.", by_agency);
    fy_text error = {arena};
    fy_write_problem(&error, NULL, &reason);
    return FY_QUERY(session,
                    "UPDATE held_runs SET status = 'failed', finished_at = now(), leased_until = NULL, "
                    "program = $2, error = $3 WHERE id = $1 AND finished_at IS NULL "
                    "RETURNING " LET_GO_IF_FROZEN,
                    run, FY_VERSION, fy_text_string(&error)) != NULL;
}
