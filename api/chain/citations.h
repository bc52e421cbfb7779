/* `$from` with an `assessment`: a value from a stored run. The run's results are put back into their methods'
 * structs, so that they are picked, checked and converted as an earlier step's are. */
#ifndef FYKE_API_CITATIONS_H
#define FYKE_API_CITATIONS_H

#include "api/chain/plan.h"

/* Finds the run that a `$from` term cites, and reads its pointer into `from`. False with a problem. */
bool fy_read_citation(fy_problem *problem, fy_chain *chain, const fy_term *term, fy_from *from);

/* Adds the serious warnings of the cited runs to an array, each with its `assessment` and `run`. */
void fy_add_cited_doubts(fy_arena *arena, const fy_chain *chain, json_t *warnings);

/* The member `runs`, if any run is cited. */
void fy_write_citations(fy_text *out, const fy_chain *chain);

#endif
