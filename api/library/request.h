/* From a request of fyke.h to core's input, by the same rules as a request in JSON. */
#ifndef FYKE_API_LIBRARY_REQUEST_H
#define FYKE_API_LIBRARY_REQUEST_H

#include "api/engine/evaluate.h"
#include "api/library/layout.h"

/* A sealed request, row or object in which nothing is given. */
void fy_blank_struct(const fy_shape *shape, fy_head head, void *target);

/* As fy_prepare. The outcome points at nothing of the caller's. */
bool fy_prepare_struct(fy_problem *problem, const fy_method *method, const void *request,
                       fy_outcome *outcome);

#endif
