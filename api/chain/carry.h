/* Taking a value from one step's struct to another step's request, in the units of the second. */
#ifndef FYKE_API_CARRY_H
#define FYKE_API_CARRY_H

#include "api/chain/reference.h"

/* Powers of the base quantities. A field that declares no unit may still hold a weight, as `cpue` can. */
typedef struct {
    bool known;
    int weight, length, area, time;
} fy_dimension;

fy_dimension fy_dimension_of(const fy_step *step, const fy_field *field);

/* False with a fault at `at` if both are known and differ. `what` names the value. */
bool fy_check_dimension(fy_problem *problem, const char *at, const char *what, fy_dimension given,
                        const fy_step *step, const fy_field *field);

typedef struct {
    fy_problem *problem;
    const char *at;
    const fy_step *from, *to;
} fy_crossing;

/* field is the receiving one, or NULL for an operand of arithmetic. False with a fault. */
bool fy_plan_carry(const fy_crossing *crossing, const fy_reference *reference, const fy_field *field,
                   fy_carry *carry);

/* NULL if the value is null. For a table, value is one of its rows. */
json_t *fy_carried(const fy_carry *carry, const void *value);

#endif
