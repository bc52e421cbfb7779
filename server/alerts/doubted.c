#include "server/alerts/doubted.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/report/words.h"

/* For each code, its first serious warning and the steps that have one. A warning is known by its code, since
 * its text holds numbers that change from night to night. */
static json_t *doubts_by_code(const json_t *warnings) {
    json_t *doubts = json_object();
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        json_t *warning = json_array_get(warnings, i), *step = fy_member(warning, "step");
        const char *code = fy_text_at(warning, "code");
        if (!fy_same(fy_text_at(warning, "severity"), "serious"))
            continue;
        if (!fy_member(doubts, code))
            json_object_set(doubts, code, json_pack("{sO s[]}", "warning", warning, "steps"));
        json_t *steps = fy_member(fy_member(doubts, code), "steps");
        if (step && !json_equal(step, json_array_get(steps, json_array_size(steps) - 1)))
            json_array_append(steps, step);
    }
    return doubts;
}

static const char *describe(fy_arena *arena, const json_t *doubt) {
    const json_t *warning = fy_member(doubt, "warning");
    const char *step = fy_text_at(warning, "step"), *text = fy_text_at(warning, "message");
    size_t steps = json_array_size(fy_member(doubt, "steps"));
    if (!step)
        return fy_format(arena, "The assessment has a new serious warning. %s", text);
    if (steps == 1)
        return fy_format(arena, "The step \"%s\" has a new serious warning. %s", step, text);
    return fy_format(arena, "%zu steps have a serious warning of one kind. In \"%s\": %s", steps, step, text);
}

/* An active alert stands for the warning until that reaches a step which it does not list. */
static const char ALERTED[] =
    "SELECT subject FROM alerts WHERE assessment = $1 AND kind = 'doubted' AND cleared_at IS NULL "
    "AND details->'warning'->>'code' = $2 AND (details->'steps')::jsonb @> $3";

bool fy_judge_doubts(fy_session *session, const fy_seen_run *run, fy_alert_conditions *holding) {
    fy_arena *arena = session->problem->arena;
    json_t *doubts = doubts_by_code(fy_member(run->answer, "warnings")), *doubt = NULL;
    const char *code = NULL;
    json_object_foreach (doubts, code, doubt) {
        const char *steps = fy_json_text(arena, fy_member(doubt, "steps"));
        const PGresult *alerted = FY_QUERY(session, ALERTED, run->assessment, code, steps);
        if (!alerted)
            return false;
        const char *subject =
            PQntuples(alerted) ? fy_cell(alerted, 0, 0) : fy_format(arena, "%s %s", code, steps);
        FY_APPEND(arena, *holding) =
            fy_condition_of_run(run, "doubted", subject, describe(arena, doubt), doubt);
    }
    return true;
}
