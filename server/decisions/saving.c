#include "api/decisions/decision.h"
#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/decisions/decisions.h"

#include <stdlib.h>

enum { MOST_VERSIONS = 1000 };

typedef struct {
    const char *amount, *unit; /* NULL if the run gives no quota */
} advice;

/* The step of the run's headline if that gives a quota, and else the last that does. */
static const json_t *advising_step(const json_t *answer) {
    const char *headline = json_string_value(fy_member(fy_member(answer, "headline"), "step")), *name = NULL;
    json_t *step = NULL, *last = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step) {
        if (!json_is_number(fy_member(fy_member(step, "result"), "quota")))
            continue;
        last = step;
        if (fy_same(name, headline))
            break;
    }
    return last;
}

/* A weight is put into the decision's unit and form, where it can be. */
static advice advice_of(fy_arena *arena, const json_t *answer, const fy_decision *decision) {
    const json_t *step = advising_step(answer), *result = fy_member(step, "result");
    fy_envelope envelope;
    if (!step || !fy_decode_envelope(&(fy_problem){arena}, step, &envelope))
        return (advice){0};
    double amount = json_number_value(fy_member(result, "quota"));
    fy_decision in_weight = *decision;
    in_weight.quota_in = FY_QUOTA_IN_WEIGHT;
    const char *unit = fy_unit_of_decision(&in_weight);
    if (fy_same(json_string_value(fy_member(result, "quota_in")), "number")) {
        unit = "fish";
    } else {
        const json_t *dressed = fy_member(result, "dressed_quota");
        if (decision->form == FY_DRESSED_WEIGHT && (dressed || fy_given(decision->round_factor)))
            amount = dressed ? json_number_value(dressed) : amount / decision->round_factor;
        else if (decision->form == FY_DRESSED_WEIGHT)
            unit = fy_format(arena, "%s round", unit);
        if (envelope.units->weight != decision->units->weight)
            amount =
                fy_converted(amount * fy_kg_per(envelope.units->weight), fy_kg_per(decision->units->weight));
    }
    return isfinite(amount) ? (advice){fy_json_text(arena, json_real(amount)), unit} : (advice){0};
}

static bool find_advice(fy_session *session, const char *assessment_id, const char *run,
                        const fy_decision *decision, advice *found) {
    const PGresult *rows = FY_QUERY(session,
                                    "SELECT status, coalesce(answer, answer_to_abridge) FROM runs WHERE id = "
                                    "$1 AND assessment = $2 AND current",
                                    run, assessment_id);
    if (!rows)
        return false;
    if (PQntuples(rows) == 0)
        return fy_fault_at(session->problem, "/run", FY_OUT_OF_RANGE,
                           "This assessment has no run %s that you may see. GET its /runs lists them.", run);
    if (!fy_cell(rows, 0, 1))
        return fy_fault_at(session->problem, "/run", FY_CONFLICT,
                           "Only a run that has succeeded gives advice, and the status of run %s is \"%s\".",
                           run, fy_cell(rows, 0, 0));
    *found = advice_of(session->problem->arena, fy_reread_json(fy_cell(rows, 0, 1)), decision);
    return true;
}

bool fy_lock_decisions(fy_session *session, const char *assessment_id) {
    return FY_QUERY(session, "SELECT FROM held_assessments WHERE id = $1 FOR NO KEY UPDATE", assessment_id);
}

static const char SAVE[] =
    "INSERT INTO held_decisions (assessment, year, version, first_version, decision, first_day, last_day, "
    "run, "
    " advice, advice_unit, decided_by, agency) "
    "SELECT id, $2::int, (SELECT coalesce(max(version), 0) + 1 FROM held_decisions WHERE assessment = $1 "
    " AND year = $2), first_version, $3::text, $4, $5, $6, $7, $8, $9, calling_agency() "
    "FROM held_assessments WHERE id = $1 AND NOT EXISTS (SELECT FROM decisions WHERE assessment = $1 "
    " AND year = $2 AND in_force AND decision = $3) RETURNING version";

bool fy_save_decision(fy_session *session, const char *assessment_id, int year, const json_t *sent,
                      bool *changed) {
    fy_arena *arena = session->problem->arena;
    fy_decision decision;
    advice given = {0};
    if (!fy_read_decision(&(fy_dictionary){arena}, session->problem, sent, year, &decision))
        return false;
    const char *run = fy_given(decision.run) ? fy_format(arena, "%.0f", decision.run) : NULL;
    if (run && !find_advice(session, assessment_id, run, &decision, &given))
        return false;
    const PGresult *saved = FY_QUERY(session, SAVE, assessment_id, fy_format(arena, "%d", year),
                                     fy_json_text(arena, sent), decision.from, decision.to, run, given.amount,
                                     given.unit, fy_caller_name(arena, session->caller));
    *changed = saved && PQntuples(saved) > 0;
    if (!*changed)
        return saved != NULL;
    if (strtol(fy_cell(saved, 0, 0), NULL, 10) > MOST_VERSIONS)
        return fy_fault_at(session->problem, "", FY_TOO_LARGE,
                           "A year's decision may have at most %d versions.", MOST_VERSIONS);
    return true;
}
