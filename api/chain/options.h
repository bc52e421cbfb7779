/* What the caller of a chain may set. */
#ifndef FYKE_API_CHAIN_OPTIONS_H
#define FYKE_API_CHAIN_OPTIONS_H

#include "api/context.h"

#include <jansson.h>

/* A stored run that a definition cites. */
typedef struct {
    const char *assessment;
    const char *cited_as; /* "adopted", "latest" or an id */
    double id;
    const json_t *answer;
} fy_cited_run;

typedef struct fy_run_finder {
    /* Fills in the id and the answer, or returns false with a fault within the term at `pointer`. */
    bool (*find)(struct fy_run_finder *self, fy_problem *problem, const char *pointer, fy_cited_run *cited);
} fy_run_finder;

/* All zeros reads the newest records and reports to no one. */
typedef struct {
    /* Every step reads this revision, unless the definition names another. */
    bool has_revision;
    int64_t revision;
    /* Called on the calling thread alone, during a long step, after each step and each batch of replicates,
     * and never while a query is open. `done` runs from 0 to 1. Returning false abandons the run, with a 503.
     */
    bool (*progress)(void *listener, double done);
    void *listener;
    fy_run_finder *runs; /* NULL if none can be cited */
    bool is_unsaved;     /* so what only a saved assessment uses has no effect */
} fy_chain_options;

static inline bool fy_report_progress(fy_problem *problem, const fy_chain_options *options, double done) {
    return !options->progress || options->progress(options->listener, done) ||
           fy_fail(problem, 503, "The run was stopped before it finished. Ask for it again.");
}

#endif
