/* The groups of group_by. */
#ifndef FYKE_API_GROUPS_H
#define FYKE_API_GROUPS_H

#include "api/records/reading.h"

/* A value for each field of group_by. */
typedef struct {
    fy_value values[FY_MOST_GROUPINGS];
    const fy_wanted *wanted;
} fy_group_key;

typedef FY_TABLE(fy_group_key) fy_groups;

/* In order. With a list of tows, each group of them is crossed with each species, so that one which they did
 * not catch gets its zero. False with a fault if there are too many. */
bool fy_list_groups(fy_problem *problem, const fy_readings *readings, fy_groups *groups);

#endif
