#include "server/alerts/run_alerts.h"

#include "api/chain/alert_levels.h"
#include "api/json/reader.h"
#include "server/alerts/doubted.h"
#include "server/alerts/moved.h"
#include "server/alerts/newest_record.h"
#include "server/jobs/disclosure.h"
#include "server/log.h"
#include "server/report/words.h"

#include <inttypes.h>

typedef struct {
    fy_call *call;
    const fy_job *job;
    const fy_ending *ending;
    const char *run, *name;
    const json_t *answer;
    fy_alert_levels levels;
    fy_newest_record newest; /* all zeros if none can be too old */
    bool ended;
} ending_run;

static const char *reason_for_failure(fy_arena *arena, const char *error) {
    const json_t *problem = fy_reread_json(error), *fault = json_array_get(fy_member(problem, "errors"), 0);
    const char *pointer = fy_text_at(fault, "pointer"),
               *detail = fy_text_at(fault ? fault : problem, "detail");
    return pointer && *pointer ? fy_format(arena, "%s (at %s)", detail, pointer) : detail;
}

static fy_alert_condition failure_of(fy_arena *arena, const fy_seen_run *run, const char *error) {
    const char *reason =
        run->whole ? reason_for_failure(arena, error) : "Only the agency that owns it can see why.";
    return fy_condition_of_run(run, "failed", "", fy_format(arena, "Run %s failed. %s", run->id, reason),
                               json_pack("{sO?}", "error", run->whole ? fy_reread_json(error) : NULL));
}

/* False if the database is down. If the dates cannot be read for any other reason, the year stands. */
static bool find_newest_date(ending_run *self) {
    fy_call *call = self->call;
    fy_caller reader = fy_operator(self->job->agency);
    fy_session session = {call->session.pool, &(fy_problem){&call->arena}, &reader, &call->deadline};
    fy_context context = fy_context_of(call->service, &session);
    bool is_down = !fy_find_newest_record(&context, self->answer, self->levels.stale_days, &self->newest) &&
                   !fy_state_of(session.pool).up;
    fy_roll_back(&session);
    call->deadline.at = fy_now() + (double)call->service->settings.max_seconds;
    return !is_down || fy_fail(&call->problem, 503, "The database cannot be reached.");
}

static void find_staleness(const ending_run *self, const fy_seen_run *run, fy_alert_conditions *holding) {
    fy_arena *arena = &self->call->arena;
    double days = self->newest.days;
    if (days < self->levels.stale_days)
        return;
    FY_APPEND(arena, *holding) = fy_condition_of_run(
        run, "stale", "",
        fy_format(arena, "The newest record that was used dates from %s, at least %s days ago.",
                  self->newest.text, fy_figures(arena, days)),
        json_pack("{ss sf}", "newest_record", self->newest.text, "days", days));
}

/* A run says nothing to an agency that cannot see it, nor once a later run has succeeded. */
static const char IS_NEWS[] =
    "SELECT whole, NOT EXISTS (SELECT FROM runs WHERE assessment = $1 AND id > $2 AND has_failed(id)) "
    "FROM runs WHERE id = $2 AND current AND (SELECT deleted_at IS NULL FROM assessments WHERE id = $1) "
    "AND NOT EXISTS (SELECT FROM runs WHERE assessment = $1 AND id > $2 AND status = 'succeeded')";

/* A run that shows its results only says nothing of the age of its records. */
static bool record_as(ending_run *self, const char *assessment, const char *agency) {
    enum { WHOLE, NONE_FAILED_SINCE };
    fy_session *session = &self->call->session;
    fy_arena *arena = &self->call->arena;
    const PGresult *seen =
        fy_look_as(session, agency) ? FY_QUERY(session, IS_NEWS, assessment, self->run) : NULL;
    if (!seen || !PQntuples(seen))
        return seen != NULL;
    fy_seen_run run = {assessment, self->run, fy_same(fy_cell(seen, 0, WHOLE), "t")};
    fy_alert_conditions holding = {0};
    if (!self->answer) {
        FY_APPEND(arena, holding) = failure_of(arena, &run, self->ending->error);
        return fy_record_conditions(session, assessment, "failed", holding);
    }
    run.answer = run.whole ? self->answer : fy_results_only(self->answer);
    if (run.whole)
        find_staleness(self, &run, &holding);
    const char *kinds = fy_format(arena, "moved,doubted%s%s", run.whole ? ",stale" : "",
                                  fy_same(fy_cell(seen, 0, NONE_FAILED_SINCE), "t") ? ",failed" : "");
    return fy_judge_doubts(session, &run, &holding) &&
           fy_judge_move(session, &run, self->levels.moved, &holding) &&
           fy_record_conditions(session, assessment, kinds, holding);
}

/* A committee sees more than others only where there are confidential runs. */
static const char VIEWPOINTS[] =
    "SELECT a.id, v.agency, a.name FROM held_runs r JOIN held_assessments a ON a.id = r.assessment, "
    "LATERAL (SELECT a.agency UNION SELECT '' "
    " UNION SELECT agency FROM held_viewpoints WHERE assessment = a.id AND kind <> 'quota_used' "
    " UNION SELECT insiders_of(a.id) WHERE EXISTS (SELECT FROM held_runs WHERE assessment = a.id "
    " AND confidential)) v (agency) WHERE r.id = $1 ORDER BY v.agency = ''";

static bool record(ending_run *self) {
    fy_session *session = &self->call->session;
    const PGresult *viewpoints = FY_QUERY(session, VIEWPOINTS, self->run);
    if (!viewpoints)
        return false;
    self->name = fy_cell(viewpoints, 0, 2);
    bool recorded = fy_lock_alerts(session, fy_cell(viewpoints, 0, 0));
    for (int row = 0; recorded && row < PQntuples(viewpoints); row++)
        recorded = record_as(self, fy_cell(viewpoints, row, 0), fy_cell(viewpoints, row, 1));
    return recorded;
}

/* While the database lives, a fault in its alerts must not cost the run itself. */
static bool record_or_go_without(ending_run *self) {
    fy_call *call = self->call;
    if (!FY_QUERY(&call->session, "SAVEPOINT alerts"))
        return false;
    if (record(self) || !call->session.connection)
        return !call->problem.status;
    fy_log("error",
           "The alerts of run %s could not be stored. The next run will raise those that still hold.",
           self->run);
    call->problem = (fy_problem){&call->arena};
    return FY_QUERY(&call->session, "ROLLBACK TO alerts") != NULL;
}

static void announce(const ending_run *self) {
    fy_call *call = self->call;
    if (self->answer) {
        call->service->runs_succeeded++;
        fy_log("info", "Run %s succeeded.", self->run);
    } else {
        call->service->runs_failed++;
        fy_log("error", "Run %s of \"%s\" failed. %s", self->run, self->name,
               reason_for_failure(&call->arena, self->ending->error));
    }
}

static void end_run(void *data) {
    ending_run *self = data;
    fy_call *call = self->call;
    if (self->ending->answer) {
        self->answer = fy_reread_json(self->ending->answer);
        self->levels =
            fy_read_alert_levels(&(fy_problem){&call->arena}, fy_reread_json(self->job->definition));
        if (!find_newest_date(self))
            return;
    }
    self->ended = fy_end_run(&call->session, self->job->claim, self->ending) && record_or_go_without(self) &&
                  fy_commit(&call->session);
    if (self->ended)
        announce(self);
}

bool fy_end_run_with_alerts(fy_call *call, const fy_job *job, const fy_ending *ending) {
    ending_run self = {call, job, ending, fy_format(&call->arena, "%" PRId64, job->claim.run), ""};
    return (fy_within_arena(&call->arena, end_run, &self) ||
            fy_fail(&call->problem, 503, "The server is out of memory.")) &&
           self.ended;
}
