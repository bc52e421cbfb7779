/* One inline request, from parsed JSON to its typed result. */
#ifndef FYKE_API_EVALUATE_H
#define FYKE_API_EVALUATE_H

#include "api/context.h"
#include "api/engine/cautions.h"
#include "api/engine/envelope.h"

typedef struct {
    const fy_method *method;
    fy_envelope envelope;
    void *in, *result;      /* in the method's request and result shapes */
    const char *main_table; /* the one that was sent, or NULL */
    fy_cautions warnings;
} fy_outcome;

/* The method that a request names. NULL with a problem. */
const fy_method *fy_method_of(fy_problem *problem, const char *path, const json_t *request);

/* Validates a request and fills all of the outcome but its result. Each returns false with a problem. */
bool fy_prepare(const fy_context *context, fy_problem *problem, const fy_method *method,
                const json_t *request, fy_outcome *outcome);
bool fy_prepare_filled(const fy_context *context, fy_problem *problem, const fy_method *method,
                       const fy_filled *filled, fy_outcome *outcome);
bool fy_compute(const fy_context *context, fy_problem *problem, fy_outcome *outcome);

/* The members `result` and `warnings`. */
void fy_write_outcome(fy_text *out, const fy_outcome *outcome);

#endif
