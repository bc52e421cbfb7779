#ifndef FYKE_SERVER_CLOCK_H
#define FYKE_SERVER_CLOCK_H

#include <stdatomic.h>
#include <stdbool.h>
#include <time.h>

/* Seconds, on a clock that never steps. */
static inline double fy_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static inline struct timespec fy_timespec(double seconds) {
    time_t whole = (time_t)seconds;
    return (struct timespec){whole, (long)((seconds - (double)whole) * 1e9)};
}

static inline void fy_sleep(double seconds) {
    struct timespec span = fy_timespec(seconds);
    nanosleep(&span, NULL);
}

/* When work must stop: at a time, or as soon as the program gives up on draining. */
typedef struct {
    double at;
    const atomic_bool *cancelled; /* may be NULL */
} fy_deadline;

static inline bool fy_is_cancelled(const fy_deadline *deadline) {
    return deadline->cancelled && *deadline->cancelled;
}

/* Takes a fy_deadline, in the form that fy_work asks for. */
static inline bool fy_is_past(void *deadline) {
    return fy_is_cancelled(deadline) || fy_now() > ((const fy_deadline *)deadline)->at;
}

static inline double fy_seconds_left(void *deadline) {
    return ((const fy_deadline *)deadline)->at - fy_now();
}

#endif
