#include "server/jobs/concealing.h"

#define WITH_DEFINITION \
    "held_assessments a ON a.id = r.assessment " \
    "JOIN held_definitions d ON d.assessment = r.assessment AND d.version = r.version AND d.selects_records"

/* A run that is under way may have read the file already, so it loses its claim and starts again. */
static const char RESTART[] =
    "UPDATE held_runs SET status = 'queued', claim = claim + 1, attempts = attempts - (status = "
    "'running')::int, "
    "progress = 0, started_at = NULL, leased_until = NULL, confidential = confidential OR unfinished.own "
    "FROM (SELECT r.id, a.agency = calling_agency() AS own FROM held_runs r JOIN " WITH_DEFINITION
    " WHERE r.finished_at IS NULL) unfinished WHERE held_runs.id = unfinished.id";

/* An answer lists its files. An error does not: it is withheld if it names the file, or if it is of the
 * agency's own run, since it may quote the records. The search for the name spares parsing most answers. */
static const char WITHHOLD[] =
    "INSERT INTO concealed_runs (run, file) SELECT r.id, f.id FROM held_runs r JOIN " WITH_DEFINITION
    " JOIN held_files f ON f.concealed = $1 AND f.added <= r.revision WHERE CASE "
    "WHEN r.error IS NOT NULL THEN a.agency = f.agency OR strpos(r.error, f.kind || '/' || f.name) > 0 "
    "WHEN strpos(r.answer, to_json(f.name)::text) > 0 THEN EXISTS ("
    " SELECT FROM json_to_recordset(r.answer::json->'provenance'->'files') "
    " AS used(agency text, kind text, name text, revision bigint) "
    " WHERE (used.agency, used.kind, used.name, used.revision) = (f.agency, f.kind, f.name, f.added)) END";

/* A run that cites one of those rests on the file too, unless adoption has shown everyone what it cites. */
static const char WITHHOLD_CITING[] =
    "WITH RECURSIVE resting (run, file) AS (SELECT c.run, c.file FROM concealed_runs c "
    " JOIN held_files f ON f.id = c.file WHERE f.concealed = $1 "
    " UNION SELECT link.citing, resting.file FROM resting JOIN held_runs base ON base.id = resting.run "
    " JOIN (SELECT r.id AS citing, c.run FROM held_runs r, json_to_recordset(r.cited::json) AS c (run "
    "bigint) "
    "  WHERE r.cited IS NOT NULL) link ON link.run = base.id WHERE base.adopted_at IS NULL) "
    "INSERT INTO concealed_runs (run, file) SELECT run, file FROM resting ON CONFLICT DO NOTHING";

/* The lock keeps any run from being queued, claimed or ended until the file is hidden. */
const char *fy_conceal_runs(fy_session *session, const char *revision) {
    if (!FY_QUERY(session, "LOCK held_runs IN EXCLUSIVE MODE") || !FY_QUERY(session, RESTART) ||
        !FY_QUERY(session, WITHHOLD, revision) || !FY_QUERY(session, WITHHOLD_CITING, revision))
        return NULL;
    const PGresult *withheld = FY_QUERY(
        session,
        "SELECT coalesce(array_to_json(array_agg(id ORDER BY id)), '[]') FROM runs WHERE id IN ("
        "SELECT run FROM concealed_runs c JOIN held_files f ON f.id = c.file WHERE f.concealed = $1)",
        revision);
    return withheld ? fy_cell(withheld, 0, 0) : NULL;
}
