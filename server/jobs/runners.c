#include "server/jobs/runners.h"

#include "server/alerts/run_alerts.h"
#include "server/jobs/errands.h"
#include "server/jobs/perform.h"
#include "server/log.h"
#include "server/scheduling.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static const double SECONDS_BETWEEN_POLLS = 1;
enum { RENEWALS_IN_A_LEASE = 3, MOST_QUEUED_IN_A_ROUND = 20, TRIES_TO_STORE = 10 };

typedef struct {
    fy_runners *all;
    pthread_t thread;
    fy_claim claim; /* zeros while idle */
    atomic_bool abandoned;
    _Atomic double progress;
} runner;

struct fy_runners {
    fy_service *service;
    fy_pool *pool;
    const char *only;
    pthread_t keeper;
    bool has_keeper;
    sem_t stop;
    atomic_bool stopping;
    pthread_mutex_t lock; /* over each runner's claim, and changes to its `abandoned` */
    size_t n;
    runner each[];
};

static void start_errand(const fy_runners *all, fy_call *call) {
    fy_start_errand(call, all->service, all->pool);
}

static bool may_take_work(const fy_runners *all) {
    return !all->stopping && fy_may_take_work(all->service);
}

static void hold(runner *self, fy_claim claim) {
    pthread_mutex_lock(&self->all->lock);
    self->claim = claim;
    self->progress = 0;
    self->abandoned = self->all->stopping;
    pthread_mutex_unlock(&self->all->lock);
}

/* NULL hands the run back. False if the database could not be asked. */
static bool store(runner *self, const fy_job *job, const fy_ending *ending) {
    fy_call call;
    start_errand(self->all, &call);
    bool stored = ending ? fy_end_run_with_alerts(&call, job, ending)
                         : fy_hand_back(&call.session, job->claim) && fy_commit(&call.session);
    bool answered = !call.problem.status;
    if (answered && (!stored || !ending))
        fy_log("info", "Run %" PRId64 " %s.", job->claim.run,
               stored ? "is handed back" : "was cancelled, or has passed to another runner");
    fy_end_call(&call);
    return answered;
}

typedef struct {
    fy_call call;
    fy_job job;
    _Atomic double *progress;
    fy_ending ending;
    bool ended;
} attempt;

static void perform(void *data) {
    attempt *self = data;
    if (self->job.out_of_attempts)
        fy_fail(
            &self->call.problem, 503,
            "This run was begun %d times, and each time its server or the database failed before it ended. "
            "Start another; if that fails too, ask Fyke's operator to look in its log.",
            FY_MOST_ATTEMPTS);
    else
        self->ended = fy_perform_job(&self->call, &self->job, self->progress, &self->ending);
}

/* A run that the database cut short is left to lose its lease, which spaces its attempts. */
static void see_through(runner *self, attempt *work) {
    fy_call *call = &work->call;
    fy_claim claim = work->job.claim;
    fy_log("info", "Run %" PRId64 " begins.", claim.run);
    hold(self, claim);
    call->deadline.cancelled = &self->abandoned;
    fy_within_call(call, perform, work);
    if (call->problem.status)
        work->ending = fy_failure_of(&call->arena, &work->job, &call->problem);
    if (work->ended || call->problem.status) {
        for (int tries = 1;
             !store(self, &work->job, &work->ending) && tries < TRIES_TO_STORE && !self->abandoned; tries++)
            fy_sleep(SECONDS_BETWEEN_POLLS);
    } else if (self->abandoned) {
        store(self, &work->job, NULL);
    } else {
        fy_log("warning", "Run %" PRId64 " lost the database, and will be tried again.", claim.run);
    }
    hold(self, (fy_claim){0});
}

static bool take_a_run(runner *self) {
    const fy_runners *all = self->all;
    attempt work = {.progress = &self->progress};
    start_errand(all, &work.call);
    bool claimed = fy_claim_run(&work.call.session, &all->service->settings, all->only, &work.job) &&
                   fy_commit(&work.call.session);
    if (claimed)
        see_through(self, &work);
    fy_end_call(&work.call);
    return claimed;
}

static void *run(void *data) {
    runner *self = data;
    fy_runners *all = self->all;
    fy_schedule_for_long_work();
    while (!all->stopping)
        if (!may_take_work(all) || !take_a_run(self))
            fy_pause_until_posted(&all->service->run_queued, SECONDS_BETWEEN_POLLS);
    return NULL;
}

static void renew(fy_runners *all, runner *one) {
    pthread_mutex_lock(&all->lock);
    fy_claim claim = one->claim;
    double progress = one->progress;
    pthread_mutex_unlock(&all->lock);
    if (!claim.run)
        return;
    fy_call call;
    start_errand(all, &call);
    if (fy_renew_lease(&call.session, &all->service->settings, claim, progress)) {
        fy_commit(&call.session);
    } else if (!call.problem.status) {
        pthread_mutex_lock(&all->lock);
        if (one->claim.run == claim.run && one->claim.number == claim.number)
            one->abandoned = true;
        pthread_mutex_unlock(&all->lock);
    }
    fy_end_call(&call);
}

static bool queue_one_due(fy_runners *all) {
    fy_call call;
    start_errand(all, &call);
    const char *agency = NULL;
    bool queued = fy_queue_due_run(&call.session, &agency) && agency;
    if (queued) {
        call.caller = fy_operator(agency); /* for the audit log */
        queued = fy_commit(&call.session);
    }
    if (queued)
        sem_post(&all->service->run_queued);
    fy_end_call(&call);
    return queued;
}

static void *keep(void *data) {
    fy_runners *all = data;
    double lease = (double)all->service->settings.lease_seconds;
    while (!all->stopping) {
        for (size_t i = 0; i < all->n; i++)
            renew(all, &all->each[i]);
        for (int i = 0; i < MOST_QUEUED_IN_A_ROUND && !all->only && may_take_work(all) && queue_one_due(all);)
            i++;
        fy_pause_until_posted(&all->stop, fmin(SECONDS_BETWEEN_POLLS, lease / RENEWALS_IN_A_LEASE));
    }
    return NULL;
}

fy_runners *fy_start_runners(fy_service *service, const char *only) {
    size_t wanted = only ? 1 : service->settings.runners;
    fy_runners *all = calloc(1, sizeof *all + wanted * sizeof(runner));
    if (!all)
        return NULL;
    all->service = service;
    all->only = only;
    pthread_mutex_init(&all->lock, NULL);
    sem_init(&all->stop, 0, 0);
    all->pool = fy_open_errands_pool(service, wanted + 1);
    for (; all->pool && all->n < wanted; all->n++) {
        runner *next = &all->each[all->n];
        next->all = all;
        if (pthread_create(&next->thread, NULL, run, next))
            break;
    }
    all->has_keeper = all->n == wanted && pthread_create(&all->keeper, NULL, keep, all) == 0;
    if (all->has_keeper)
        return all;
    fy_log("error", "The threads for runs cannot be started. Lower --runners, or raise the system's limits.");
    fy_stop_runners(all);
    return NULL;
}

void fy_stop_runners(fy_runners *runners) {
    if (!runners)
        return;
    pthread_mutex_lock(&runners->lock);
    runners->stopping = true;
    for (size_t i = 0; i < runners->n; i++) {
        runners->each[i].abandoned = true;
        sem_post(&runners->service->run_queued);
    }
    pthread_mutex_unlock(&runners->lock);
    sem_post(&runners->stop);
    for (size_t i = 0; i < runners->n; i++)
        pthread_join(runners->each[i].thread, NULL);
    if (runners->has_keeper)
        pthread_join(runners->keeper, NULL);
    fy_close_pool(runners->pool);
    sem_destroy(&runners->stop);
    pthread_mutex_destroy(&runners->lock);
    free(runners);
}
