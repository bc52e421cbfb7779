/* A chain of analyses, each of which may use the answers of those before it. Call these under
 * fy_within_arena. */
#ifndef FYKE_API_CHAIN_H
#define FYKE_API_CHAIN_H

#include "api/chain/options.h"

#include <jansson.h>

/* Finds every fault that can be found without running a step or reading a record: unknown fields and methods,
 * names that come twice, references that lead nowhere or forward, and faults in the steps' literal fields.
 * Pointers start at the definition. `schedule` and `timezone` need only be strings. */
bool fy_check_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                    const fy_chain_options *options);

/* Checks a definition, runs it, and writes the answer as one object: `title`, `headline`, `steps`,
 * `uncertainty` (null without `resamples`), `warnings`, `seed`, any `parameters`, and `provenance`
 * (`version`, `revision`, `files`, any cited `runs`). The same definition on the same revision gives the same
 * bytes. False with a problem, whose faults point into the definition. */
bool fy_run_chain(const fy_context *context, fy_problem *problem, const json_t *definition,
                  const fy_chain_options *options, fy_text *answer);

#endif
