/* The one number that an assessment is for. */
#ifndef FYKE_API_HEADLINE_H
#define FYKE_API_HEADLINE_H

#include "api/chain/reference.h"

/* Once the steps have run: the number that the definition names, else the last that an endpoint concludes
 * with, else the last step's main one. chain->headline.text stays NULL if there is none. False with a fault
 * if a named one is null.
 */
bool fy_choose_headline(fy_problem *problem, fy_chain *chain);

/* resampled is its spread over the chain's replicates, or NULL. */
void fy_write_headline(fy_text *out, const fy_chain *chain, const fy_spread *resampled, size_t doubts);

#endif
