#include "api/decisions/use.h"
#include "api/engine/cautions.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/store.h"
#include "server/decisions/decisions.h"

#include <stdlib.h>

#define WHO_DECIDED "d.version, rfc3339(d.decided_at) AS decided_at, d.decided_by, d.agency"

static const char FIND[] =
    "SELECT assessment, name, year, version, decision, has_hidden_landings, (SELECT row_to_json(s) FROM ("
    " SELECT d.name AS assessment, d.title, d.year, " WHO_DECIDED ", d.run, d.advice, d.advice_unit) s) "
    "FROM (SELECT *, row_number() OVER (PARTITION BY assessment ORDER BY first_day > current_date, "
    "  abs(first_day - current_date), year DESC) AS nearness FROM decisions "
    " WHERE coalesce(assessment = $1::int, deleted_at IS NULL) AND coalesce(year = $2::int, true) "
    " AND coalesce(version = $3::bigint, in_force) AND name > coalesce($4, '')) d "
    "WHERE nearness = 1 OR NOT $5::boolean ORDER BY name, year DESC LIMIT nullif($6::int, 0)";

bool fy_find_decisions(fy_session *session, fy_decision_search search, fy_stored_decisions *found) {
    enum { ID, NAME, YEAR, VERSION, SENT, HAS_HIDDEN, SUMMARY };
    fy_arena *arena = session->problem->arena;
    const PGresult *rows =
        FY_QUERY(session, FIND, search.assessment, search.year, search.version, search.after,
                 search.only_current ? "true" : "false", fy_format(arena, "%d", search.limit));
    *found = (fy_stored_decisions){0};
    for (int row = 0; rows && row < PQntuples(rows); row++)
        FY_APPEND(arena, *found) = (fy_stored_decision){fy_cell(rows, row, ID),
                                                        fy_cell(rows, row, NAME),
                                                        fy_cell(rows, row, YEAR),
                                                        fy_cell(rows, row, VERSION),
                                                        fy_cell(rows, row, SUMMARY),
                                                        fy_cell(rows, row, SENT),
                                                        fy_same(fy_cell(rows, row, HAS_HIDDEN), "t")};
    return rows != NULL;
}

typedef struct {
    const fy_context *context;
    fy_session *session;
    const fy_stored_decision *stored;
    bool is_brief;
    fy_arena scratch; /* for the records, which the cache need not keep */
    const char *text;
} order;

static void abridge(json_t *use) {
    const json_t *shares = fy_member(use, "shares");
    json_object_del(use, "provenance");
    json_object_del(use, "running_totals");
    for (size_t i = 0; i < json_array_size(shares); i++)
        json_object_del(json_array_get(shares, i), "running_totals");
}

static void count_landings(void *data) {
    order *asked = data;
    fy_problem problem = {&asked->scratch}, *lasting = asked->session->problem;
    json_t *use =
        fy_quota_use(asked->context, &problem, fy_reread_json(asked->stored->sent),
                     (int)strtol(asked->stored->year, NULL, 10), asked->stored->has_hidden_landings);
    if (use && asked->is_brief)
        abridge(use);
    asked->text = use ? fy_json_text(&asked->scratch, use) : NULL;
    for (size_t i = 0; i < problem.listed; i++)
        fy_fault_at(lasting, "/landings", problem.faults[i].code,
                    "The landings of %s for %s cannot be counted. %s", asked->stored->assessment,
                    asked->stored->year, problem.faults[i].detail);
}

static void drop_scratch(void *data) {
    fy_arena_drop(&((order *)data)->scratch);
}

static const void *make_use(fy_arena *arena, void *data) {
    order *asked = data;
    if (!fy_within_arena(&asked->scratch, count_landings, asked))
        fy_arena_exhaust(arena);
    return asked->text ? fy_copy_text(arena, asked->text, strlen(asked->text)) : NULL;
}

static json_t *with_use(const fy_context *context, fy_session *session, const fy_stored_decision *stored,
                        bool is_brief) {
    fy_arena *arena = session->problem->arena;
    const char *view = context->store->view(context->store);
    if (!view)
        return NULL;
    const char *key = fy_format(arena, "decision %d %s %d %s %s", is_brief, stored->year,
                                stored->has_hidden_landings, stored->sent, view);
    order *asked = fy_copy(arena, &(order){context, session, stored, is_brief, {.budget = arena->budget}}, 1,
                           sizeof *asked);
    fy_defer(arena, drop_scratch, asked);
    const char *use = fy_cached(context->cache, arena, (fy_cache_key){key, strlen(key)}, make_use, asked);
    drop_scratch(asked);
    if (!use)
        return NULL;
    json_t *answer = fy_reread_json(stored->summary);
    json_object_update(answer, fy_reread_json(use));
    if (!is_brief)
        json_object_set(answer, "as_sent", fy_reread_json(stored->sent));
    const char *unit = json_string_value(fy_member(answer, "unit")),
               *advice_unit = json_string_value(fy_member(answer, "advice_unit"));
    fy_cautions notes = {0};
    if (advice_unit && !fy_same(advice_unit, unit))
        fy_add_caution(
            arena, &notes, "advice_in_other_measure",
            fy_format(arena, "The run's advice is in %s, and the quota is in %s.", advice_unit, unit));
    json_array_extend(fy_member(answer, "warnings"), fy_cautions_as_json(arena, &notes));
    return answer;
}

json_t *fy_decision_with_use(const fy_context *context, fy_session *session,
                             const fy_stored_decision *stored) {
    return with_use(context, session, stored, false);
}

json_t *fy_decision_in_brief(const fy_context *context, fy_session *session,
                             const fy_stored_decision *stored) {
    return with_use(context, session, stored, true);
}

json_t *fy_decisions_of_run(const fy_context *context, fy_session *session, const char *assessment,
                            const char *run) {
    /* Most assessments have none, and PostgreSQL takes far longer to plan the next query than this one. */
    const PGresult *any = FY_QUERY(session, "SELECT FROM decisions WHERE name = $1 LIMIT 1", assessment);
    if (!any || PQntuples(any) == 0)
        return any ? json_array() : NULL;
    const PGresult *years = FY_QUERY(
        session,
        "WITH own AS (SELECT d.assessment, d.year, d.run FROM decisions d JOIN runs r USING (assessment) "
        " WHERE r.id = $1 AND r.current AND d.in_force) SELECT assessment, year FROM own "
        "WHERE coalesce(year <= (SELECT max(year) FROM own WHERE run = $1), true) ORDER BY year DESC LIMIT 2",
        run);
    json_t *all = json_array();
    for (int row = 0; years && row < PQntuples(years); row++) {
        fy_stored_decisions found;
        if (!fy_find_decisions(session, (fy_decision_search){fy_cell(years, row, 0), fy_cell(years, row, 1)},
                               &found) ||
            (found.n && json_array_append(all, fy_decision_with_use(context, session, found.rows)) != 0))
            return NULL;
    }
    return years ? all : NULL;
}

json_t *fy_decision_versions(fy_session *session, const fy_stored_decision *stored) {
    const PGresult *found = FY_QUERY(session,
                                     "SELECT json_agg(s ORDER BY version DESC) FROM (SELECT " WHO_DECIDED
                                     ", decision::json->'quota' AS quota, decision::json->'note' AS note, "
                                     "CASE WHEN decision::json->>'quota_in' = 'number' THEN 'fish' "
                                     "ELSE coalesce(decision::json#>>'{units,weight}', 'kg') END AS unit "
                                     "FROM decisions d WHERE assessment = $1 AND year = $2) s",
                                     stored->assessment_id, stored->year);
    if (!found)
        return NULL;
    return fy_cell(found, 0, 0) ? fy_reread_json(fy_cell(found, 0, 0)) : json_array();
}
