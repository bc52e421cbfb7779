/* The answer to a POST on an analysis endpoint. */
#ifndef FYKE_API_ANALYSE_H
#define FYKE_API_ANALYSE_H

#include "api/context.h"

#include <jansson.h>

/* Writes the whole answer, or returns false with a problem. Call it under fy_within_arena. */
bool fy_analyse(const fy_context *context, fy_problem *problem, const char *path, const json_t *request,
                fy_text *answer);

/* Whether a small request can be answered without holding up others: no store, no long search. */
bool fy_is_quick(const char *path, const json_t *request);

#endif
