#include "server/jobs/runs.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/http/call.h"

bool fy_load_run(fy_session *session, const char *id, fy_run *run) {
    int64_t number = 0;
    const PGresult *found =
        FY_QUERY(session,
                 "SELECT id, name, agency, status, revision, program, own, whole, " FY_RUN_SUMMARY
                 ", definition, answer, error FROM runs r WHERE id = $1",
                 fy_read_id(id, &number) ? id : NULL);
    if (!found)
        return false;
    if (PQntuples(found) == 0) {
        fy_fail(session->problem, 404,
                "There is no run %s that you may see. GET /assessments/NAME/runs lists an assessment's runs.",
                fy_excerpt(session->problem->arena, id));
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
    return true;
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

void fy_write_run(fy_text *out, const char *key, const fy_run *run) {
    json_t *members = fy_reread_json(run->summary);
    if (run->answer)
        json_object_update_missing(members, fy_reread_json(run->answer));
    fy_open_object(out, key);
    write_members(out, members);
    fy_write_raw(out, "error", run->error);
    fy_write_raw(out, "definition", run->definition);
    fy_close_object(out);
}
