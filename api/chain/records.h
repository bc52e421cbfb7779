/* Steps that read stored records. */
#ifndef FYKE_API_CHAIN_RECORDS_H
#define FYKE_API_CHAIN_RECORDS_H

#include "api/chain/plan.h"

/* Sets step->selection and step->filled. The first step to read fixes the chain's revision, unless that is
 * named. False with a problem, which points into the request. */
bool fy_read_step_records(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                          fy_cautions *warnings);

/* The same for a step with group_by, which it also runs. Sets step->grouped_answer. */
bool fy_run_grouped_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step);

/* Whether the tables that records fill may change with the values of the step's terms. */
bool fy_fills_by_terms(const fy_context *context, const fy_step *step);

/* The member `files`: each that any step read, once. */
void fy_write_chain_files(fy_text *out, const fy_chain *chain);

#endif
