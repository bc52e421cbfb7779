/* Reading a definition into a plan, with every fault that can be found without running it. */
#ifndef FYKE_API_DEFINITION_H
#define FYKE_API_DEFINITION_H

#include "api/chain/plan.h"

/* NULL with a problem. */
fy_chain *fy_read_chain(const fy_context *context, fy_problem *problem, const json_t *written,
                        fy_run_finder *runs);

#endif
