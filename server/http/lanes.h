/* Workers for what must not run on the event loop. Each lane has its own threads and bounded queue, so that
 * one kind of work cannot starve another; within a lane, the caller with the least running goes next. */
#ifndef FYKE_SERVER_LANES_H
#define FYKE_SERVER_LANES_H

#include "server/settings.h"

#include <stdint.h>

typedef enum {
    FY_IN_PLACE, /* no lane: the event loop itself */
    FY_CHECKS,   /* of tokens and readiness, which no other work may hold up */
    FY_BRIEF,    /* short queries */
    FY_ANALYSIS, /* long computing */
    FY_BULK,     /* imports and exports */
    FY_WAITING,  /* requests that sleep until a run ends */
    FY_LANES,
} fy_lane_name;

typedef struct fy_task {
    void (*run)(void *data);
    void *data;
    int64_t owner;
    struct fy_task *next;
} fy_task;

typedef struct fy_lane fy_lane;

/* NULL if its threads cannot be started. */
fy_lane *fy_open_lane(fy_lane_name name, const fy_settings *settings);

/* Runs what is queued and refuses more, then ends the threads. */
void fy_finish_lane(fy_lane *lane);
void fy_close_lane(fy_lane *lane);

/* 0, or the HTTP status of the refusal: 429 if the owner has its share waiting, else 503. */
int fy_submit(fy_lane *lane, fy_task *task);

typedef struct {
    size_t running, waiting;
} fy_lane_load;

fy_lane_load fy_load_of(fy_lane *lane);

#endif
