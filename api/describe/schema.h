/* JSON Schemas (2020-12) from declarations. Call these under fy_within_arena. */
#ifndef FYKE_API_SCHEMA_H
#define FYKE_API_SCHEMA_H

#include "api/method.h"

#include <jansson.h>

/* Rules between fields are only described, in x-excludes, x-needs, x-unless(-all) and x-unique. */
json_t *fy_input_schema(const fy_shape *shape);
json_t *fy_request_schema(const fy_method *method);

/* With a reference, estimates point to schemas of that prefix and are not spelt out each time. */
json_t *fy_result_schema(const fy_shape *shape, const char *reference);
json_t *fy_estimate_schema(fy_kind kind);

#endif
