#include "server/jobs/assessments.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/jobs/checking.h"
#include "server/jobs/followers.h"

enum { LONGEST_NAME = 100 };

bool fy_find_assessment(fy_session *session, const char *name, fy_purpose purpose,
                        fy_assessment *assessment) {
    enum { ID, AGENCY, OWN, DELETED_AT, SCHEDULE, TIMEZONE, MAY_ACT };
    const PGresult *found = FY_QUERY(
        session,
        "SELECT id, agency, own, deleted_at, schedule, timezone, may_act FROM assessments WHERE name = $1",
        name);
    if (!found)
        return false;
    fy_problem *problem = session->problem;
    name = fy_excerpt(problem->arena, name);
    if (PQntuples(found) == 0)
        return fy_fail(problem, 404, "There is no assessment named \"%s\". GET /assessments lists them.",
                       name);
    if (fy_cell(found, 0, DELETED_AT) && purpose != FY_TO_READ_HISTORY)
        return fy_fail(problem, 404, "The assessment \"%s\" has been deleted. Its runs can still be read.",
                       name);
    if (purpose == FY_TO_CHANGE && !fy_same(fy_cell(found, 0, OWN), "t"))
        return fy_fail(problem, 403, "Only %s may change \"%s\". Save a copy under a name of your own.",
                       fy_cell(found, 0, AGENCY), name);
    if (purpose == FY_TO_ACT && !fy_same(fy_cell(found, 0, MAY_ACT), "t"))
        return fy_fail(problem, 403,
                       "Only %s and the agencies in its committee may run \"%s\", adopt its runs and record "
                       "its decisions. "
                       "Ask to be listed there, or save a copy under a name of your own.",
                       fy_cell(found, 0, AGENCY), name);
    *assessment =
        (fy_assessment){fy_cell(found, 0, ID), {fy_cell(found, 0, SCHEDULE), fy_cell(found, 0, TIMEZONE)}};
    return true;
}

static bool is_name(const char *name) {
    size_t size = strlen(name);
    return size <= LONGEST_NAME && strspn(name, ". ") < size && *name != ' ' && name[size - 1] != ' ' &&
           !strchr(name, '/');
}

/* Its id, locked until the commit. */
static const char *take_name(fy_session *session, const char *name) {
    if (!is_name(name)) {
        fy_fail(
            session->problem, 422,
            "An assessment's name has 1 to %d bytes, with no slash or outer spaces, such as erie-walleye.",
            LONGEST_NAME);
        return NULL;
    }
    if (!FY_QUERY(session,
                  "INSERT INTO held_assessments (name, agency) SELECT $1::text, calling_agency() "
                  "WHERE NOT EXISTS (SELECT FROM held_assessments WHERE name = $1) ON CONFLICT DO NOTHING",
                  name))
        return NULL;
    const PGresult *own = FY_QUERY(
        session,
        "SELECT id FROM held_assessments WHERE name = $1 AND agency = calling_agency() FOR NO KEY UPDATE",
        name);
    if (own && PQntuples(own) > 0)
        return fy_cell(own, 0, 0);
    if (own)
        fy_fail(session->problem, 403, "The name \"%s\" is another agency's. Choose another.", name);
    return NULL;
}

bool fy_lock_assessment(fy_session *session, const char *name, const char **version) {
    static const char in_force[] =
        "SELECT CASE WHEN deleted_at IS NULL THEN nullif(version, 0) END FROM held_assessments WHERE id = $1";
    const char *id = take_name(session, name);
    const PGresult *found = id ? FY_QUERY(session, in_force, id) : NULL;
    *version = found ? fy_cell(found, 0, 0) : NULL;
    return found != NULL;
}

/* An unchanged schedule keeps its next time, so that saving cannot lose a run that is due. A name that was
 * deleted comes back with no adopted run, and with no latest run either unless its definition is as it was.
 */
static const char SAVE[] =
    "WITH earlier AS (SELECT a.id, a.deleted_at IS NULL AND d.definition = $2 AS same, "
    " a.deleted_at IS NOT NULL AND d.definition <> $2 AS afresh, "
    " a.deleted_at IS NULL AND d.schedule = $4 AND d.timezone = $5 AS same_times FROM held_assessments a "
    " LEFT JOIN held_definitions d ON d.assessment = a.id AND d.version = a.version WHERE a.id = $1), "
    "advanced AS (UPDATE held_assessments a SET version = version + 1, deleted_at = NULL, "
    " adopted_run = CASE WHEN deleted_at IS NULL THEN adopted_run END, "
    " first_version = CASE WHEN afresh THEN version + 1 ELSE first_version END, "
    " next_run = CASE WHEN same_times THEN next_run ELSE $6 END "
    " FROM earlier WHERE a.id = earlier.id AND same IS NOT TRUE RETURNING a.id, version) "
    "INSERT INTO held_definitions (assessment, version, definition, title, schedule, timezone, "
    " names_licensee, selects_records, saved_by, committee, template) "
    "SELECT id, version, $2, $3, $4, $5, $7, $8, $9, ARRAY(SELECT json_array_elements_text($10)), $11 "
    "FROM advanced RETURNING 1";

bool fy_save_assessment(fy_session *session, const fy_context *context, const char *name,
                        const json_t *definition, bool forced, bool *changed) {
    fy_arena *arena = session->problem->arena;
    const char *id = take_name(session, name), *next = NULL;
    if (!id)
        return false;
    fy_schedule schedule;
    fy_followers followers;
    fy_checked checked = fy_check_definition(session, context, session->problem, definition, name);
    if (!checked.plain || session->problem->status == 503 ||
        !fy_read_schedule(session, checked.plain, &schedule, &next) || !checked.is_sound ||
        !fy_find_followers(session, context, name, &followers))
        return false;
    const json_t *committee = fy_member(checked.plain, "committee");
    const PGresult *saved =
        FY_QUERY(session, SAVE, id, fy_json_text(arena, definition),
                 json_string_value(fy_member(checked.plain, "title")), schedule.cron, schedule.timezone, next,
                 checked.names_licensee ? "true" : "false", checked.reads_store ? "true" : "false",
                 fy_caller_name(arena, session->caller), committee ? fy_json_text(arena, committee) : NULL,
                 json_string_value(fy_member(definition, "template")));
    *changed = saved && PQntuples(saved) > 0;
    return saved && (!*changed || fy_review_followers(session, context, &followers, forced));
}

bool fy_delete_assessment(fy_session *session, const fy_context *context, const char *name, bool forced) {
    const char *id = take_name(session, name);
    fy_followers followers;
    return id &&
           (forced || (fy_find_followers(session, context, name, &followers) &&
                       fy_refuse_to_orphan(session, &followers))) &&
           FY_QUERY(session, "UPDATE held_assessments SET deleted_at = now(), next_run = NULL WHERE id = $1",
                    id);
}

/* `sql` takes the assessment's id, and gives the run's. */
static const char *chosen_run(fy_session *session, const char *name, const char *sql, const char *if_none) {
    fy_assessment assessment = {0};
    const PGresult *chosen = fy_find_assessment(session, name, FY_TO_READ, &assessment)
                                 ? FY_QUERY(session, sql, assessment.id)
                                 : NULL;
    if (chosen && PQntuples(chosen) == 0)
        fy_fail(session->problem, 404, "%s", if_none);
    return chosen && PQntuples(chosen) ? fy_cell(chosen, 0, 0) : NULL;
}

const char *fy_adopted_run_of(fy_session *session, const char *name) {
    return chosen_run(session, name,
                      "SELECT adopted_run FROM assessments WHERE id = $1 AND adopted_run IS NOT NULL",
                      "No run of this assessment has been adopted. POST /runs/ID/adopt adopts one.");
}

/* Where the caller has lost its own newest run it is told so, and not given an older one. */
const char *fy_latest_run_of(fy_session *session, const char *name) {
    return chosen_run(
        session, name,
        "SELECT id FROM (SELECT id, assessment, status FROM runs WHERE current UNION ALL "
        "SELECT id, assessment, status FROM lost_runs WHERE current) r "
        "WHERE assessment = $1 AND status = 'succeeded' ORDER BY id DESC LIMIT 1",
        "This assessment has no successful run that you may see. POST to its /runs starts one.");
}

/* Adopting the adopted run again keeps its time. */
bool fy_adopt_run(fy_session *session, const char *run) {
    return FY_QUERY(
               session,
               "WITH chosen AS (UPDATE held_assessments SET adopted_run = $1 "
               " WHERE id = (SELECT a.id FROM runs r JOIN assessments a ON a.id = r.assessment "
               "  WHERE r.id = $1 AND a.may_act) "
               " AND adopted_run IS DISTINCT FROM $1 RETURNING adopted_run) "
               "UPDATE held_runs SET adopted_at = now(), adopted_by = $2 FROM chosen WHERE id = adopted_run",
               run, fy_caller_name(session->problem->arena, session->caller)) != NULL;
}

bool fy_find_owner(fy_session *session, const char *name, const char **agency) {
    const PGresult *found = FY_QUERY(session, "SELECT agency FROM held_assessments WHERE name = $1", name);
    *agency = found && PQntuples(found) > 0 ? fy_cell(found, 0, 0) : NULL;
    return found != NULL;
}

const char *fy_agency_as_known(fy_session *session, const char *agency, const char *configured) {
    static const char first_spelling[] =
        "SELECT agency FROM (SELECT agency, 1 AS rank, id FROM tokens "
        "UNION ALL SELECT agency, 2, id FROM held_files UNION ALL SELECT agency, 3, id FROM held_assessments "
        "UNION ALL VALUES ($2::text, 4, 0), ($1::text, 5, 0)) known "
        "WHERE code(agency) = code($1) ORDER BY rank, id LIMIT 1";
    const PGresult *found = FY_QUERY(session, first_spelling, agency, configured);
    return found ? fy_cell(found, 0, 0) : NULL;
}
