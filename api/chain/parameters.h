/* A definition's `parameters`, and the `$parameter` and `{name}` that stand for them. They are put in before
 * anything else is read, so they may stand anywhere. Call these under fy_within_arena. */
#ifndef FYKE_API_PARAMETERS_H
#define FYKE_API_PARAMETERS_H

#include "api/problem.h"
#include "core/base/list.h"

#include <jansson.h>

typedef struct {
    const char *name, *pointer;
    bool is_printed; /* in a title or description */
} fy_parameter_use;

typedef struct {
    json_t
        *definition; /* with the values in place, and no `parameters`. It shares parts with the given one. */
    FY_LIST(fy_parameter_use) uses;
} fy_substitution;

/* Its definition is NULL with a problem. */
fy_substitution fy_substitute_parameters(fy_problem *problem, const json_t *definition);

/* A copy of the definition whose parameters have these values, each held to its min and max. `values` may be
 * NULL. NULL with faults under /values. */
json_t *fy_with_values(fy_problem *problem, const json_t *definition, const json_t *values);

/* Faults in a whole definition are made to point into what was sent, which is that definition itself, or has
 * `values` for it, or names it as its `template`. Each that lies in a parameter's value says so. */
void fy_trace_faults(fy_problem *problem, const json_t *definition, const json_t *sent);

#endif
