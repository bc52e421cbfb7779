#include "server/scheduling.h"

#include <sched.h>
#include <stdint.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { USUAL_SLICE = 0, SHORTEST_SLICE_NANOSECONDS = 100000 };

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
    schedule(SCHED_BATCH, USUAL_SLICE);
}
