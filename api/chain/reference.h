/* A pointer into an earlier step, checked against its method's declaration and followed through its structs.
 */
#ifndef FYKE_API_REFERENCE_H
#define FYKE_API_REFERENCE_H

#include "api/chain/plan.h"

/* user is the step that holds the reference, or the number of steps. Faults are reported at `at`. It is also
 * false, with no new fault, if the step that is named has no known method. */
bool fy_read_reference(fy_problem *problem, const fy_chain *chain, size_t user, const char *text,
                       const char *at, fy_reference *reference);

static inline const fy_slot *fy_leaf_of(const fy_reference *reference) {
    return &reference->hops[reference->hop_count - 1];
}

/* The rows that are picked; with no table on the way, the result or request as one row. */
typedef FY_TABLE(const char *) fy_found;

fy_found fy_follow(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome);

/* The leaf in one of those rows, or NULL if an object on the way is null. */
const void *fy_leaf_in(const fy_reference *reference, const char *row);

/* The number or estimate that a reference finds in an outcome. NULL unless there is just one, with a value.
 */
const void *fy_one_number(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome);

bool fy_is_numeric(const fy_field *field);
double fy_part_of(const void *value, fy_estimate_part part);

static inline void fy_put_number(void *place, double number) {
    memcpy(place, &number, sizeof number);
}

/* A cell as something to match rows by: a number, a text, or both. */
fy_label fy_key_at(const fy_field *field, const void *value);
bool fy_same_key(fy_label left, fy_label right);
json_t *fy_key_as_json(fy_label key);

/* " Did you mean x?", from the fields of a shape. */
const char *fy_nearest_field(fy_arena *arena, const fy_shape *shape, const char *typed);

#endif
