/* The one number that an assessment is for. */
#ifndef FYKE_API_HEADLINE_H
#define FYKE_API_HEADLINE_H

#include "api/chain/plan.h"

/* Once the steps have run: the number that the definition names, else the last quota, else the last step's
 * main estimate. chain->headline.text stays NULL if there is none. False with a fault if a named one is null.
 */
bool fy_choose_headline(fy_problem *problem, fy_chain *chain);

/* The number or estimate that a reference finds in an outcome. NULL unless there is just one, with a value.
 */
const void *fy_one_number(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome);

/* resampled is its spread over the chain's replicates, or NULL. */
void fy_write_headline(fy_text *out, const fy_chain *chain, const fy_spread *resampled);

#endif
