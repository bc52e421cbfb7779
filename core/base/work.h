/* What a caller lends to an estimator (memory, time, threads), and what it hears back besides the result. */
#ifndef FYKE_CORE_WORK_H
#define FYKE_CORE_WORK_H

#include "core/base/arena.h"
#include "core/base/types.h"

#include <stdint.h>

typedef enum {
    FY_OK,
    FY_REFUSED, /* the work's faults say why */
    FY_TIMEOUT,
} fy_status;

/* A warning or a reason for refusing: a stable code, and the facts that a message about it needs. */
typedef struct {
    const char *code;
    size_t row; /* in the caller's order, from 0 */
    double value, limit;
    const char *text;
    bool is_serious; /* this time, though the warning is declared as a note */
} fy_note;

enum { FY_MAX_FAULTS = 100, FY_MAX_WARNINGS = 32 };

typedef struct {
    fy_note *rows;
    size_t n;
    size_t dropped; /* past the most that are kept */
} fy_notes;

/* Hears how much of long work is done, from 0 to 1. It is called only on the thread that began the work. */
typedef struct {
    void (*report)(void *listener, double done);
    void *listener;
} fy_progress;

/* Only arena is needed: `fy_work work = {.arena = &arena};`. Results point into it. */
typedef struct {
    fy_arena *arena;
    unsigned threads;             /* for resampling; 0 is 1 */
    bool (*expired)(void *clock); /* asked during long loops, from any thread; may be NULL */
    void *clock;
    fy_notes warnings, faults;
    double (*seconds_left)(void *clock); /* so that hopeless work is refused at once; may be NULL */
    const fy_progress *progress;         /* may be NULL */
} fy_work;

/* Call once, before any thread starts. It stops GSL from aborting on an error. */
void fy_init(void);

#define FY_NEW(work, Type, count) ((Type *)fy_alloc((work)->arena, (count), sizeof(Type)))

/* fy_warn(work, "few_ages", .value = 3). Each code is kept once, with its first facts. */
#define fy_warn(work, ...) fy_add_warning((work), (fy_note){.code = __VA_ARGS__})

/* return fy_refuse(work, "no_recaptures"); or call it for each bad row and return fy_verdict(work). */
#define fy_refuse(work, ...) (fy_add_fault((work), (fy_note){.code = __VA_ARGS__}), fy_refused())

/* Returns from the calling function unless the step gave FY_OK. */
#define FY_TRY(step) \
    do { \
        fy_status fy_tried = (step); \
        if (fy_tried != FY_OK) \
            return fy_tried; \
    } while (0)

void fy_add_warning(fy_work *work, fy_note note);
void fy_add_fault(fy_work *work, fy_note note);
bool fy_noted(const fy_notes *notes, const char *code);

static inline fy_status fy_refused(void) {
    return FY_REFUSED;
}

static inline fy_status fy_verdict(const fy_work *work) {
    return work->faults.n ? FY_REFUSED : FY_OK;
}

/* FY_TRY(fy_in_time(work)) belongs in every loop that can outlast a few milliseconds. */
static inline fy_status fy_in_time(const fy_work *work) {
    return work->expired && work->expired(work->clock) ? FY_TIMEOUT : FY_OK;
}

/* The same memory and deadline with no notes, for an attempt whose refusal is not the caller's. */
static inline fy_work fy_attempt(const fy_work *work) {
    fy_work attempt = *work;
    attempt.warnings = attempt.faults = (fy_notes){0};
    return attempt;
}

#endif
