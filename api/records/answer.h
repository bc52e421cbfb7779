/* The answer to a request that has `records`. */
#ifndef FYKE_API_RECORDS_ANSWER_H
#define FYKE_API_RECORDS_ANSWER_H

#include "api/records/selection.h"

/* Writes the members result, warnings and inputs, or else groups. The groups' serious warnings are added to
 * `warnings`, each code once, unless that is NULL. False with a problem. */
bool fy_write_from_records(const fy_context *context, fy_problem *problem, const fy_selection *selection,
                           const json_t *request, fy_cautions *warnings, fy_text *answer);

/* Faults from the `first` on that point into what records filled are moved to /records. `inputs` is the
 * inline request. */
void fy_point_at_records(fy_problem *problem, size_t first, const json_t *request, const json_t *inputs);

#endif
