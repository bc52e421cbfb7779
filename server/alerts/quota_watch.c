#include "server/alerts/quota_watch.h"

#include "api/chain/alert_levels.h"
#include "api/json/reader.h"
#include "server/alerts/quota_used.h"
#include "server/decisions/decisions.h"
#include "server/jobs/errands.h"
#include "server/log.h"

#include <stdlib.h>

static const double SECONDS_BETWEEN_POLLS = 1, LONGEST_WAIT = 3, SECONDS_BETWEEN_LOOKS = 0.05;

struct fy_quota_watch {
    fy_service *service;
    fy_pool *pool;
    pthread_t thread;
    atomic_bool stopping;
};

typedef struct {
    fy_call call;
    const char *assessment, *name, *state, *definition;
} check;

/* The lock keeps other replicas off the assessment until the commit; its first number is "quot" in ASCII. The
 * stamp is the one with which the transaction began, and so that of the records which it reads. */
static const char TAKE[] =
    "SELECT assessment, name, state, definition FROM (SELECT c.*, definition FROM due_quota_checks c "
    " JOIN held_definitions USING (assessment, version) WHERE starts_with(state, $1) "
    " ORDER BY last_begun_at NULLS FIRST OFFSET 0) due WHERE pg_try_advisory_xact_lock(1903521652, "
    "assessment) LIMIT 1";

/* Only an agency with private files can count other landings than everyone does. An assessment that names a
 * licensee may be hidden from all but its owner and committee. */
static const char VIEWPOINTS[] =
    "SELECT agency FROM (SELECT '' "
    " UNION SELECT agency FROM held_viewpoints WHERE assessment = $1 AND kind = 'quota_used' "
    " UNION SELECT agency FROM held_files WHERE visibility = 'agency' AND ended IS NULL "
    " AND kind NOT IN ('strata', 'stockings') UNION SELECT insiders_of($1) WHERE EXISTS ("
    " SELECT FROM held_definitions WHERE assessment = $1 AND names_licensee)) v (agency) ORDER BY agency = "
    "''";

/* Late reports still count against a season, until a later one is well under way. */
static const char WATCHED_YEARS[] =
    "SELECT year FROM decisions d WHERE assessment = $1 AND in_force AND NOT EXISTS (SELECT FROM decisions "
    "WHERE assessment = $1 AND in_force AND year > d.year AND first_day < current_date - 90 "
    "AND d.last_day < current_date - 90) ORDER BY year";

static bool check_as(check *self, const char *agency, double level) {
    fy_call *call = &self->call;
    fy_session *session = &call->session;
    call->caller = fy_operator(agency);
    const PGresult *years =
        fy_look_as(session, agency) ? FY_QUERY(session, WATCHED_YEARS, self->assessment) : NULL;
    fy_context context = fy_context_of(call->service, session);
    fy_alert_conditions holding = {0};
    for (int row = 0; years && row < PQntuples(years); row++) {
        fy_stored_decisions found;
        if (!fy_find_decisions(session, (fy_decision_search){self->assessment, fy_cell(years, row, 0)},
                               &found))
            return false;
        for (size_t i = 0; i < found.n; i++) {
            const json_t *decision = fy_decision_with_use(&context, session, &found.rows[i]);
            if (!decision)
                return false;
            fy_judge_quota_use(&call->arena, decision, level, &holding);
        }
    }
    return years && fy_record_conditions(session, self->assessment, "quota_used", holding);
}

static void report_failure(check *self) {
    fy_problem *problem = &self->call.problem;
    fy_log("error", "Landings could not be checked against the decisions of \"%s\". %s", self->name,
           problem->listed ? problem->faults[0].detail : problem->detail);
    *problem = (fy_problem){problem->arena};
}

/* Landings that one agency cannot count, as when there are too many, leave its alerts as they were. */
static void check_for_all(void *data) {
    check *self = data;
    fy_call *call = &self->call;
    double level = fy_read_alert_levels(&(fy_problem){&call->arena}, fy_reread_json(self->definition)).used;
    const PGresult *viewpoints = FY_QUERY(&call->session, VIEWPOINTS, self->assessment);
    for (int row = 0; viewpoints && row < PQntuples(viewpoints); row++) {
        fy_arena_mark mark = fy_mark(&call->arena);
        if (!check_as(self, fy_cell(viewpoints, row, 0), level)) {
            if (call->problem.status != 422 ||
                PQtransactionStatus(call->session.connection) != PQTRANS_INTRANS)
                return;
            report_failure(self);
        }
        fy_rewind(&call->arena, mark);
    }
}

static bool note_checked(check *self, const char *state) {
    return FY_QUERY(&self->call.session,
                    "INSERT INTO held_quota_checks VALUES ($1, $2, now()) ON CONFLICT (assessment) "
                    "DO UPDATE SET state = $2, begun_at = now()",
                    self->assessment, state) &&
           fy_commit(&self->call.session);
}

/* Another replica may have checked it between the snapshot and the lock, and on newer records. */
static bool take(check *self) {
    fy_session *session = &self->call.session;
    const PGresult *due = fy_begin(session) ? FY_QUERY(session, TAKE, session->stamp) : NULL;
    if (!due || !PQntuples(due))
        return false;
    self->assessment = fy_cell(due, 0, 0);
    self->name = fy_cell(due, 0, 1);
    self->state = fy_cell(due, 0, 2);
    self->definition = fy_cell(due, 0, 3);
    const PGresult *still =
        FY_QUERY(session, "SELECT FROM due_quota_checks WHERE assessment = $1 AND state = $2",
                 self->assessment, self->state);
    return still && PQntuples(still);
}

/* One that the database cut short goes to the back of the line. One that is past a limit would be so again,
 * and waits for the next change. */
static bool check_one(fy_quota_watch *watch) {
    check self = {0};
    fy_call *call = &self.call;
    fy_start_errand(call, watch->service, watch->pool);
    call->deadline =
        (fy_deadline){fy_now() + (double)watch->service->settings.max_run_seconds, &watch->stopping};
    bool taken = take(&self), checked = taken && fy_within_call(call, check_for_all, &self) &&
                                        !call->problem.status && note_checked(&self, self.state);
    if (taken && !checked && !watch->stopping) {
        const char *state = call->problem.status == 422 ? self.state : "";
        report_failure(&self);
        fy_roll_back(&call->session);
        call->deadline.at = fy_now() + (double)watch->service->settings.max_seconds;
        note_checked(&self, state);
    }
    fy_end_call(call);
    return checked;
}

static void *watch_quotas(void *data) {
    fy_quota_watch *watch = data;
    while (!watch->stopping)
        if (!fy_may_take_work(watch->service) || !check_one(watch))
            fy_pause_until_posted(&watch->service->quotas_wanted, SECONDS_BETWEEN_POLLS);
    return NULL;
}

fy_quota_watch *fy_start_quota_watch(fy_service *service) {
    fy_quota_watch *watch = calloc(1, sizeof *watch);
    if (watch) {
        watch->service = service;
        watch->pool = fy_open_errands_pool(service, 1);
        if (watch->pool && !pthread_create(&watch->thread, NULL, watch_quotas, watch))
            return watch;
        fy_close_pool(watch->pool);
    }
    fy_log("error", "The thread that checks quotas cannot be started. Raise the system's limits.");
    free(watch);
    return NULL;
}

void fy_stop_quota_watch(fy_quota_watch *watch) {
    if (!watch)
        return;
    watch->stopping = true;
    sem_post(&watch->service->quotas_wanted);
    pthread_join(watch->thread, NULL);
    fy_close_pool(watch->pool);
    free(watch);
}

bool fy_await_quota_checks(fy_call *call, const char *assessment) {
    const char *asked_at = NULL;
    for (fy_deadline until = {fy_now() + LONGEST_WAIT, &call->service->draining}; !fy_is_past(&until);) {
        const PGresult *due =
            FY_QUERY(&call->session,
                     "SELECT now() FROM due_quota_checks WHERE coalesce(assessment = $1, true) "
                     "AND coalesce(last_begun_at < $2, true) LIMIT 1",
                     assessment, asked_at);
        if (!due || !PQntuples(due))
            return due != NULL;
        if (!asked_at) {
            asked_at = fy_cell(due, 0, 0);
            sem_post(&call->service->quotas_wanted);
        }
        fy_roll_back(&call->session);
        fy_sleep(SECONDS_BETWEEN_LOOKS);
        call->deadline.at += SECONDS_BETWEEN_LOOKS;
    }
    return true;
}
