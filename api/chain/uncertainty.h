/* Resampling a whole chain, and what the replicates say. */
#ifndef FYKE_API_UNCERTAINTY_H
#define FYKE_API_UNCERTAINTY_H

#include "api/chain/options.h"
#include "api/chain/plan.h"

typedef struct fy_uncertainty fy_uncertainty;

/* After the steps have run and the headline is chosen. Progress runs on from `done`, and warnings go to the
 * chain. NULL with a problem. */
fy_uncertainty *fy_resample_chain(const fy_context *context, fy_problem *problem, fy_chain *chain,
                                  const fy_chain_options *options, double done);

/* NULL if the chain has no headline. */
const fy_spread *fy_headline_spread(const fy_uncertainty *uncertainty);

void fy_write_uncertainty(fy_text *out, const fy_uncertainty *uncertainty);

#endif
