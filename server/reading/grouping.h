/* Sorting records into groups by the values of some columns. */
#ifndef FYKE_SERVER_READING_GROUPING_H
#define FYKE_SERVER_READING_GROUPING_H

#include "api/records/select/query.h"

/* A code has a code list's spelling, or else the first in the order of bytes, so that the order of rows does
 * not matter. */
typedef struct {
    fy_value values[FY_MOST_GROUPINGS];
} fy_group_values;

/* Starts as {arena, columns, n}. */
typedef struct {
    fy_arena *arena;
    const fy_column *columns;
    size_t n;
    FY_LIST(fy_group_values) groups;
    fy_hash_index index;
    fy_group_values sought;
} fy_grouping;

/* The group of these values, from 0 in the order in which they were met. */
size_t fy_group_of(fy_grouping *grouping, const fy_group_values *values);

/* The groups' numbers in order, blanks last. Codes go by their bytes: as they are spelt, or else in lower
 * case. */
size_t *fy_order_groups(const fy_grouping *grouping, bool as_spelt);

#endif
