#include "server/http/lanes.h"

#include "server/scheduling.h"

#include <pthread.h>
#include <stdlib.h>

enum { CHECK_THREADS = 3, WAITING_THREADS = 16, BULK_THREADS = 3 };

typedef struct {
    fy_lane *lane;
    pthread_t thread;
    bool busy;
    int64_t owner;
} worker;

struct fy_lane {
    fy_lane_name name;
    size_t most_waiting, most_waiting_each;
    pthread_mutex_t lock; /* over all that follows */
    pthread_cond_t changed;
    fy_task *queue;
    size_t waiting, threads;
    bool finishing;
    worker workers[];
};

static size_t running_for(const fy_lane *lane, int64_t owner) {
    size_t running = 0;
    for (size_t i = 0; i < lane->threads; i++)
        running += lane->workers[i].busy && lane->workers[i].owner == owner;
    return running;
}

/* No owner ever has every thread, so a flood always leaves one for the others. */
static fy_task *take_fairest(fy_lane *lane) {
    fy_task **fairest = NULL;
    size_t least = lane->threads > 1 ? lane->threads - 1 : 1;
    for (fy_task **link = &lane->queue; *link && least > 0; link = &(*link)->next) {
        size_t running = running_for(lane, (*link)->owner);
        if (running < least) {
            least = running;
            fairest = link;
        }
    }
    if (!fairest)
        return NULL;
    fy_task *task = *fairest;
    *fairest = task->next;
    lane->waiting--;
    return task;
}

static void *work(void *data) {
    worker *self = data;
    fy_lane *lane = self->lane;
    if (lane->name == FY_ANALYSIS || lane->name == FY_BULK)
        fy_schedule_for_long_work();
    pthread_mutex_lock(&lane->lock);
    while (lane->queue || !lane->finishing) {
        fy_task *task = take_fairest(lane);
        if (!task) {
            pthread_cond_wait(&lane->changed, &lane->lock);
            continue;
        }
        self->busy = true;
        self->owner = task->owner;
        pthread_mutex_unlock(&lane->lock);
        task->run(task->data);
        pthread_mutex_lock(&lane->lock);
        self->busy = false;
    }
    pthread_cond_broadcast(&lane->changed);
    pthread_mutex_unlock(&lane->lock);
    return NULL;
}

static size_t threads_of(fy_lane_name name, const fy_settings *settings) {
    switch (name) {
    case FY_CHECKS:
        return CHECK_THREADS;
    case FY_ANALYSIS:
        return settings->threads + 1;
    case FY_BULK:
        return BULK_THREADS;
    case FY_WAITING:
        return WAITING_THREADS;
    default:
        return settings->threads + 2;
    }
}

fy_lane *fy_open_lane(fy_lane_name name, const fy_settings *settings) {
    size_t threads = threads_of(name, settings), half = (settings->max_queue + 1) / 2;
    fy_lane *lane = calloc(1, sizeof *lane + threads * sizeof(worker));
    if (!lane)
        return NULL;
    lane->name = name;
    lane->most_waiting = settings->max_queue;
    lane->most_waiting_each = settings->max_queue_per_token < half ? settings->max_queue_per_token : half;
    if (name == FY_CHECKS) { /* every connection may need a token looked up at once */
        lane->most_waiting = settings->max_connections;
        lane->most_waiting_each = (settings->max_connections + 1) / 2;
    }
    pthread_mutex_init(&lane->lock, NULL);
    pthread_cond_init(&lane->changed, NULL);
    pthread_mutex_lock(&lane->lock);
    for (; lane->threads < threads; lane->threads++) {
        worker *next = &lane->workers[lane->threads];
        next->lane = lane;
        if (pthread_create(&next->thread, NULL, work, next))
            break;
    }
    pthread_mutex_unlock(&lane->lock);
    if (lane->threads == threads)
        return lane;
    fy_close_lane(lane);
    return NULL;
}

void fy_finish_lane(fy_lane *lane) {
    if (!lane)
        return;
    pthread_mutex_lock(&lane->lock);
    size_t threads = lane->finishing ? 0 : lane->threads;
    lane->finishing = true;
    pthread_cond_broadcast(&lane->changed);
    pthread_mutex_unlock(&lane->lock);
    for (size_t i = 0; i < threads; i++)
        pthread_join(lane->workers[i].thread, NULL);
}

void fy_close_lane(fy_lane *lane) {
    if (!lane)
        return;
    fy_finish_lane(lane);
    pthread_cond_destroy(&lane->changed);
    pthread_mutex_destroy(&lane->lock);
    free(lane);
}

int fy_submit(fy_lane *lane, fy_task *task) {
    pthread_mutex_lock(&lane->lock);
    size_t own = 0;
    fy_task **end = &lane->queue;
    for (; *end; end = &(*end)->next)
        own += (*end)->owner == task->owner;
    int refusal = own >= lane->most_waiting_each                           ? 429
                  : lane->finishing || lane->waiting >= lane->most_waiting ? 503
                                                                           : 0;
    if (!refusal) {
        task->next = NULL;
        *end = task;
        lane->waiting++;
        pthread_cond_signal(&lane->changed);
    }
    pthread_mutex_unlock(&lane->lock);
    return refusal;
}

fy_lane_load fy_load_of(fy_lane *lane) {
    pthread_mutex_lock(&lane->lock);
    fy_lane_load load = {.waiting = lane->waiting};
    for (size_t i = 0; i < lane->threads; i++)
        load.running += lane->workers[i].busy;
    pthread_mutex_unlock(&lane->lock);
    return load;
}
