/* How much of a decision's quota has been taken: in all, by share, by period and by date. */
#ifndef FYKE_API_DECISIONS_USE_H
#define FYKE_API_DECISIONS_USE_H

#include "api/context.h"
#include "api/method.h"

#include <jansson.h>

/* The numbers and tables of the answer. */
extern const fy_shape fy_quota_use_shape;

/* The decision that was sent for a year, with the landings that the context's store shows against it.
 * `has_hidden_landings` says that the store holds others, which may count too. NULL with a problem. */
json_t *fy_quota_use(const fy_context *context, fy_problem *problem, const json_t *sent, int year,
                     bool has_hidden_landings);

#endif
