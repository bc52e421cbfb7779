#include "server/jobs/citing.h"

#include "api/json/reader.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/severities.h"

#include <stdlib.h>

/* The view decides which run the caller may cite. The whole answer is then read, since only a step's request
 * says whether its quota is in fish. As at /latest, a newest run that the caller has lost is not passed over.
 */
static const char FIND[] =
    "SELECT a.deleted_at IS NOT NULL, wanted.id, r.status, r.confidential, r.adopted_at IS NOT NULL, "
    "h.answer "
    "FROM assessments a CROSS JOIN LATERAL (SELECT coalesce("
    " (SELECT min(run) FROM json_to_recordset($3) AS c (assessment text, cited_as text, run bigint) "
    "  WHERE c.assessment = $1 AND c.cited_as = $2), $4::bigint, "
    " CASE WHEN a.deleted_at IS NOT NULL THEN NULL WHEN $2 = 'adopted' THEN a.adopted_run ELSE greatest("
    "  (SELECT max(id) FROM runs WHERE assessment = a.id AND status = 'succeeded' AND current), "
    "  (SELECT max(id) FROM lost_runs WHERE assessment = a.id AND status = 'succeeded' AND current)) END) AS "
    "id) wanted "
    "LEFT JOIN runs r ON r.id = wanted.id AND r.assessment = a.id LEFT JOIN held_runs h ON h.id = r.id "
    "WHERE a.name = $1";

enum { IS_DELETED, ID, STATUS, IS_CONFIDENTIAL, WAS_ADOPTED, ANSWER };

static bool explain_absence(fy_problem *problem, const char *pointer, const fy_cited_run *cited,
                            const PGresult *found) {
    fy_arena *arena = problem->arena;
    const char *name = fy_excerpt(arena, cited->assessment), *at = fy_pointer(arena, pointer, "run");
    if (PQntuples(found) == 0 || (!fy_cell(found, 0, ID) && fy_same(fy_cell(found, 0, IS_DELETED), "t")))
        return fy_fault_at(problem, fy_pointer(arena, pointer, "assessment"), FY_OUT_OF_RANGE,
                           "There is no assessment named \"%s\". GET /assessments lists them.", name);
    if (fy_cell(found, 0, ID))
        return fy_fault_at(problem, at, FY_OUT_OF_RANGE, "\"%s\" has no successful run %s that you may see.",
                           name, fy_cell(found, 0, ID));
    return fy_fault_at(problem, at, FY_OUT_OF_RANGE,
                       fy_same(cited->cited_as, "adopted")
                           ? "No run of \"%s\" has been adopted. Adopt one, or cite its \"latest\"."
                           : "\"%s\" has no successful run that you may see. Run it first.",
                       name);
}

/* They may quote its records, and the run that cites it may be shared. */
static void withhold_warnings(json_t *answer) {
    json_t *shown = fy_results_only(answer), *step = NULL;
    const char *name = NULL;
    json_object_set(answer, "warnings", fy_member(shown, "warnings"));
    json_object_foreach (fy_member(answer, "steps"), name, step)
        json_object_set(step, "warnings", fy_member(fy_member(fy_member(shown, "steps"), name), "warnings"));
}

static bool find(fy_run_finder *finder, fy_problem *problem, const char *pointer, fy_cited_run *cited) {
    fy_citing *self = (fy_citing *)finder;
    bool is_id = !fy_same(cited->cited_as, "adopted") && !fy_same(cited->cited_as, "latest");
    const PGresult *found = FY_QUERY(self->session, FIND, cited->assessment, cited->cited_as, self->earlier,
                                     is_id ? cited->cited_as : NULL);
    if (self->only_reads)
        fy_roll_back(self->session);
    if (!found)
        return false;
    if (PQntuples(found) == 0 || !fy_same(fy_cell(found, 0, STATUS), "succeeded"))
        return explain_absence(problem, pointer, cited, found);
    json_t *answer = fy_reread_json(fy_cell(found, 0, ANSWER));
    fy_supply_severities(answer);
    if (fy_same(fy_cell(found, 0, IS_CONFIDENTIAL), "t")) {
        withhold_warnings(answer);
        self->found_secret |= !fy_same(fy_cell(found, 0, WAS_ADOPTED), "t");
    }
    cited->id = strtod(fy_cell(found, 0, ID), NULL);
    cited->answer = answer;
    self->found = self->found ? self->found : json_array();
    json_array_append(self->found, json_pack("{ss ss sf}", "assessment", cited->assessment, "cited_as",
                                             cited->cited_as, "run", cited->id));
    return true;
}

fy_citing fy_citing_in(fy_session *session) {
    return (fy_citing){{find}, session};
}
