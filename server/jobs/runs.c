#include "server/jobs/runs.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/http/call.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/severities.h"

#include <math.h>

static const double FIRST_PAUSE = 0.005, LONGEST_PAUSE = 0.25;

static void explain_absence(fy_session *session, const char *id) {
    const PGresult *lost =
        FY_QUERY(session, "SELECT min(concealed_by) FROM lost_runs WHERE id::text = $1", id);
    if (lost && fy_cell(lost, 0, 0))
        fy_fail(session->problem, 404,
                "Run %s rests on a file that %s has since concealed, so you may no longer see it. Start "
                "another run.",
                id, fy_cell(lost, 0, 0));
    else if (lost)
        fy_fail(session->problem, 404,
                "There is no run %s that you may see. GET /assessments/NAME/runs lists an assessment's runs.",
                fy_excerpt(session->problem->arena, id));
}

#define HEADING "SELECT id, name, agency, status, revision, program, own, whole, "

static bool load(fy_session *session, const char *sql, const char *id, fy_run *run) {
    int64_t number = 0;
    const PGresult *found = FY_QUERY(session, sql, fy_read_id(id, &number) ? id : NULL);
    if (!found)
        return false;
    if (PQntuples(found) == 0) {
        explain_absence(session, id);
        return false;
    }
    *run = (fy_run){.id = fy_cell(found, 0, 0),
                    .assessment = fy_cell(found, 0, 1),
                    .agency = fy_cell(found, 0, 2),
                    .status = fy_cell(found, 0, 3),
                    .revision = fy_cell(found, 0, 4),
                    .program = fy_cell(found, 0, 5),
                    .own = fy_same(fy_cell(found, 0, 6), "t"),
                    .whole = fy_same(fy_cell(found, 0, 7), "t"),
                    .summary = fy_cell(found, 0, 8),
                    .definition = fy_cell(found, 0, 9),
                    .answer = fy_cell(found, 0, 10),
                    .error = fy_cell(found, 0, 11)};
    if (fy_cell(found, 0, 12))
        run->answer =
            fy_json_text(session->problem->arena, fy_results_only(fy_reread_json(fy_cell(found, 0, 12))));
    return true;
}

bool fy_load_run(fy_session *session, const char *id, fy_run *run) {
    return load(session,
                HEADING FY_RUN_SUMMARY
                ", definition, answer, error, answer_to_abridge FROM runs r WHERE id = $1",
                id, run);
}

bool fy_load_run_heading(fy_session *session, const char *id, fy_run *run) {
    return load(session, HEADING "NULL, NULL, NULL, NULL, NULL FROM runs r WHERE id = $1", id, run);
}

bool fy_load_failed_since(fy_session *session, fy_run *run) {
    const PGresult *found =
        FY_QUERY(session, "SELECT max(failed_since(id)) FROM assessments WHERE name = $1", run->assessment);
    run->failed_since = found ? fy_cell(found, 0, 0) : NULL;
    return found != NULL;
}

bool fy_wait_for_run(fy_session *session, fy_run *run, fy_deadline until) {
    fy_arena *arena = session->problem->arena;
    double pause = FIRST_PAUSE;
    for (bool ended = false; !ended && !fy_is_past(&until);) {
        fy_roll_back(session);
        fy_sleep(pause);
        pause = fmin(1.5 * pause, LONGEST_PAUSE);
        fy_arena_mark mark = fy_mark(arena);
        const PGresult *status = FY_QUERY(session, "SELECT status FROM runs WHERE id = $1", run->id);
        if (!status)
            return false;
        ended = PQntuples(status) == 0 || fy_has_ended(fy_cell(status, 0, 0));
        fy_rewind(arena, mark);
    }
    return fy_load_run(session, run->id, run);
}

bool fy_require_success(fy_problem *problem, const fy_run *run, const char *used) {
    return fy_same(run->status, "succeeded") ||
           fy_fail(problem, 409, "Only a run that has succeeded can be %s, and run %s %s %s.", used, run->id,
                   fy_has_ended(run->status) ? "has" : "is still", run->status);
}

static void write_members(fy_text *out, json_t *object) {
    const char *name = NULL;
    json_t *member = NULL;
    json_object_foreach (object, name, member)
        fy_write_json(out, name, member);
}

/* As a chain reads it: a number or an estimate, and 1 unless given. */
static json_t *seed_in(const json_t *definition) {
    json_t *seed = fy_member(definition, "seed");
    const char *parameter = json_string_value(fy_member(seed, "$parameter"));
    seed = parameter ? fy_member(fy_member(fy_member(definition, "parameters"), parameter), "value") : seed;
    return json_is_object(seed) ? fy_member(seed, "estimate") : seed ? seed : json_real(1);
}

json_t *fy_answer_of(const fy_run *run) {
    json_t *answer = fy_reread_json(run->answer);
    fy_supply_severities(answer);
    return answer;
}

json_t *fy_members_of_run(const fy_run *run) {
    json_t *members = fy_reread_json(run->summary);
    if (run->answer)
        json_object_update_missing(members, fy_answer_of(run));
    else if (run->definition && !fy_member(fy_reread_json(run->definition), "template"))
        json_object_set(members, "seed", seed_in(fy_reread_json(run->definition)));
    return members;
}

void fy_write_run(fy_text *out, const char *key, const fy_run *run) {
    fy_open_object(out, key);
    write_members(out, fy_members_of_run(run));
    fy_write_string(out, "failed_since", run->failed_since);
    fy_write_raw(out, "error", run->error);
    fy_write_raw(out, "definition", run->definition);
    fy_close_object(out);
}

void fy_write_page(fy_text *out, const char *key, const PGresult *rows, int limit) {
    fy_open_object(out, NULL);
    fy_open_array(out, key);
    for (int row = 0; row < PQntuples(rows) && row < limit; row++)
        fy_write_raw(out, NULL, fy_cell(rows, row, 0));
    fy_close_array(out);
    fy_write_string(out, "next", PQntuples(rows) > limit ? fy_cell(rows, limit - 1, 1) : NULL);
    fy_close_object(out);
}
