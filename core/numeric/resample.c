#include "core/numeric/resample.h"

#include <pthread.h>
#include <stdatomic.h>

/* Batches are long, so that threads seldom write to one cache line, yet many, so that they end together. */
enum { LONGEST_BATCH = 256, BATCHES_A_THREAD = 16, BETWEEN_CLOCK_CHECKS = 8, MOST_THREADS = 64 };

typedef struct {
    const fy_work *work;
    size_t count, batch, budget;
    uint64_t seed;
    fy_replicate *replicate;
    void *problem;
    atomic_size_t next;
    atomic_bool late, exhausted;
} batch_job;

static void run_batches(batch_job *job, fy_arena *arena) {
    /* Holding one block below the mark saves each replicate a malloc. */
    fy_alloc(arena, 1, 1);
    fy_arena_mark empty = fy_mark(arena);
    for (size_t first = 0; (first = atomic_fetch_add(&job->next, job->batch)) < job->count;) {
        for (size_t index = first; index < first + job->batch && index < job->count; index++) {
            if (index % BETWEEN_CLOCK_CHECKS == 0 && fy_in_time(job->work) != FY_OK)
                job->late = true;
            if (job->late || job->exhausted)
                return;
            fy_work scratch = {.arena = arena, .expired = job->work->expired, .clock = job->work->clock};
            fy_random random = fy_random_stream(job->seed, index);
            job->replicate(&scratch, job->problem, index, &random);
            fy_rewind(arena, empty);
        }
    }
}

static void run_guarded(batch_job *job, fy_arena *arena) {
    jmp_buf exhausted;
    arena->exhausted = &exhausted;
    if (setjmp(exhausted) == 0)
        run_batches(job, arena);
    else
        job->exhausted = true;
    arena->exhausted = NULL;
}

static void *run_thread(void *data) {
    batch_job *job = data;
    fy_arena arena = {.budget = job->budget};
    run_guarded(job, &arena);
    fy_arena_drop(&arena);
    return NULL;
}

fy_status fy_resample(fy_work *work, fy_resampling plan, fy_replicate *replicate, void *problem) {
    double even_batch = plan.resamples / BATCHES_A_THREAD / fy_at_least(work->threads, 1);
    batch_job job = {.work = work,
                     .count = (size_t)plan.resamples,
                     .batch = (size_t)fy_clamp(even_batch, 1, LONGEST_BATCH),
                     .budget = work->arena->budget,
                     .seed = (uint64_t)plan.seed,
                     .replicate = replicate,
                     .problem = problem};
    pthread_t helpers[MOST_THREADS];
    size_t started = 0;
    /* A thread that cannot be started only makes the work slower. */
    while (started + 1 < work->threads && started + 1 < job.count && started < MOST_THREADS &&
           pthread_create(&helpers[started], NULL, run_thread, &job) == 0)
        started++;
    run_thread(&job);
    for (size_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    if (job.exhausted)
        fy_arena_exhaust(work->arena);
    /* A replicate may itself have been cut short by the deadline. */
    return job.late ? FY_TIMEOUT : fy_in_time(work);
}
