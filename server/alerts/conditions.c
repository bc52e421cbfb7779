#include "server/alerts/conditions.h"

#include "api/json/writer.h"

#include <stdlib.h>

bool fy_look_as(fy_session *session, const char *agency) {
    return FY_QUERY(session, "SELECT set_config('fyke.agency', $1, true)", agency) != NULL;
}

/* The first number is "alrt" in ASCII. */
bool fy_lock_alerts(fy_session *session, const char *assessment) {
    return FY_QUERY(session, "SELECT pg_advisory_xact_lock(1634497140, $1)", assessment) != NULL;
}

/* An agency's own viewpoint starts from the shared one, so that it is not told again what it has been told.
 */
static const char TAKE_VIEWPOINT[] =
    "WITH new AS (INSERT INTO held_viewpoints SELECT $1, unnest(string_to_array($2, ',')), calling_agency() "
    " WHERE calling_agency() <> '' ON CONFLICT DO NOTHING RETURNING *) "
    "INSERT INTO held_alert_states SELECT l.id, new.agency, s.cleared_at FROM new "
    "JOIN held_alerts l USING (assessment, kind) JOIN held_alert_states s ON s.alert = l.id AND s.viewpoint "
    "= ''";

/* An alert that concealing has hidden is cleared too, and so is raised again from what can still be seen. */
static const char CLEAR_THE_REST[] =
    "WITH kept AS (SELECT l.id, c.place FROM alerts l JOIN ROWS FROM (json_to_recordset($3) AS (kind text, "
    " subject text)) WITH ORDINALITY c (kind, subject, place) USING (kind, subject) "
    " WHERE l.assessment = $1 AND l.cleared_at IS NULL), "
    "cleared AS (UPDATE held_alert_states s SET cleared_at = now() FROM held_alerts l WHERE l.id = s.alert "
    " AND l.assessment = $1 AND l.kind = ANY (string_to_array($2, ',')) AND s.viewpoint = calling_agency() "
    " AND s.cleared_at IS NULL AND l.id NOT IN (SELECT id FROM kept)) "
    "SELECT place - 1 FROM kept";

/* Viewpoints that see the same share one alert, and so one id. */
static const char RAISE[] =
    "WITH same AS (SELECT id FROM held_alerts WHERE assessment = $1 AND at = now() "
    " AND (kind, subject, message, details::text, results_only) = ($2, $3, $4, $5::text, $9) LIMIT 1), "
    "new AS (INSERT INTO held_alerts (assessment, kind, subject, message, details, run, quoted_runs, "
    " results_only, quoted_files) SELECT $1, $2, $3, $4, $5::json, $6, "
    " coalesce(string_to_array($7, ',')::bigint[], '{}'), $9, "
    " ARRAY(SELECT DISTINCT f.id FROM json_to_recordset($8) AS used (agency text, kind text, name text, "
    " revision bigint) JOIN held_files f ON (f.agency, f.kind, f.name, f.added) = (used.agency, used.kind, "
    " used.name, used.revision)) WHERE NOT EXISTS (SELECT FROM same) RETURNING id), "
    "raised AS (INSERT INTO held_alert_states (alert, viewpoint) SELECT id, calling_agency() "
    " FROM (TABLE same UNION ALL TABLE new) alert ON CONFLICT DO NOTHING RETURNING alert) "
    "INSERT INTO held_deliveries (subscription, alert) SELECT s.id, alert FROM raised, held_subscriptions s "
    "WHERE coalesce(s.assessment = $1, true) AND coalesce($2 = ANY (s.kinds), true) "
    "AND viewpoint_of(s.agency, $1, $2) = calling_agency() FOR KEY SHARE OF s";

static const char *subjects_of(fy_arena *arena, fy_alert_conditions conditions) {
    fy_text list = {arena};
    fy_open_array(&list, NULL);
    for (size_t i = 0; i < conditions.n; i++) {
        fy_open_object(&list, NULL);
        fy_write_string(&list, "kind", conditions.rows[i].kind);
        fy_write_string(&list, "subject", conditions.rows[i].subject);
        fy_close_object(&list);
    }
    fy_close_array(&list);
    return fy_text_string(&list);
}

bool fy_record_conditions(fy_session *session, const char *assessment, const char *kinds,
                          fy_alert_conditions holding) {
    fy_arena *arena = session->problem->arena;
    const PGresult *known =
        FY_QUERY(session, TAKE_VIEWPOINT, assessment, kinds)
            ? FY_QUERY(session, CLEAR_THE_REST, assessment, kinds, subjects_of(arena, holding))
            : NULL;
    if (!known)
        return false;
    bool *is_known = fy_alloc(arena, holding.n, sizeof(bool));
    for (int row = 0; row < PQntuples(known); row++)
        is_known[strtoul(fy_cell(known, row, 0), NULL, 10)] = true;
    for (size_t i = 0; i < holding.n; i++) {
        const fy_alert_condition *one = &holding.rows[i];
        if (!is_known[i] && !FY_QUERY(session, RAISE, assessment, one->kind, one->subject, one->message,
                                      fy_json_text(arena, one->details), one->run, one->quoted_runs,
                                      one->quoted_files ? fy_json_text(arena, one->quoted_files) : "[]",
                                      one->results_only ? "true" : "false"))
            return false;
    }
    return true;
}
