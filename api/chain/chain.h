/* A chain of analyses, each of which may use the answers of those before it. Call these under
 * fy_within_arena. */
#ifndef FYKE_API_CHAIN_H
#define FYKE_API_CHAIN_H

#include "api/context.h"

#include <jansson.h>
#include <stdint.h>

/* Finds every fault that can be found without running a step or reading a record: unknown fields and methods,
 * names that come twice, references that lead nowhere or forward, and faults in the steps' literal fields.
 * Pointers start at the definition. `schedule` and `timezone` need only be strings. */
bool fy_check_chain(const fy_context *context, fy_problem *problem, const json_t *definition);

/* All zeros reads the newest records and reports to no one. */
typedef struct {
    /* Every step reads this revision, unless the definition names another. */
    bool has_revision;
    int64_t revision;
    /* Called on the calling thread alone, after each step and each batch of replicates, and never while a
     * query is open. `done` runs from 0 to 1. Returning false abandons the run, with a 503. */
    bool (*progress)(void *listener, double done);
    void *listener;
} fy_chain_options;

static inline bool fy_report_progress(fy_problem *problem, const fy_chain_options *options, double done) {
    return !options->progress || options->progress(options->listener, done) ||
           fy_fail(problem, 503, "The run was stopped before it finished. Ask for it again.");
}

/* Checks a definition, runs it, and writes the answer as one object: `title`, `headline`, `steps`,
 * `uncertainty` (null without `resamples`), `warnings`, `seed` and `provenance` (`version`, `revision`,
 * `files`). The same definition on the same revision gives the same bytes. False with a problem, whose faults
 * point into the definition. */
bool fy_run_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                  const fy_chain_options *options, fy_text *answer);

#endif
