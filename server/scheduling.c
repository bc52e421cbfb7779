#include "server/scheduling.h"

#include "server/clock.h"

#include <sched.h>
#include <stdint.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { SHORTEST_SLICE_NANOSECONDS = 100000, BATCH_SLICE_NANOSECONDS = 700000 };

/* The first version of struct sched_attr (sched_setattr(2)), which glibc declares only from 2.41. */
typedef struct {
    uint32_t size, policy;
    uint64_t flags;
    int32_t niceness;
    uint32_t priority;
    uint64_t slice, deadline, period;
} attributes;

/* Niceness, which sets a thread's share, stays as the operator set it, and so does any special policy. */
static void schedule(uint32_t policy, uint64_t slice) {
    int present = sched_getscheduler(0);
    attributes wanted = {sizeof wanted, policy, .niceness = getpriority(PRIO_PROCESS, 0), .slice = slice};
    if (present == SCHED_OTHER)
        syscall(SYS_sched_setattr, 0, &wanted, 0);
}

/* From Linux 6.12, a thread that asks for short turns interrupts one with longer turns as soon as it wakes.
 * Earlier kernels ignore the request. */
void fy_schedule_for_short_work(void) {
    schedule(SCHED_OTHER, SHORTEST_SLICE_NANOSECONDS);
}

/* A batch thread never interrupts another. */
void fy_schedule_for_long_work(void) {
    schedule(SCHED_BATCH, BATCH_SLICE_NANOSECONDS);
}

/* The kernel sees that a turn has ended only at its next tick, up to 4 ms later, or when it is asked how long
 * the thread has run. Unlike sched_yield, asking gives up none of the thread's share. */
bool fy_give_way_and_check_time(void *deadline) {
    static _Thread_local double next_question;
    double now = fy_now();
    if (now > next_question) {
        next_question = now + BATCH_SLICE_NANOSECONDS / 2e9;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &(struct timespec){0});
    }
    return fy_is_past(deadline);
}
