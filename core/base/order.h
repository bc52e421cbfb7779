/* Ordering and finding rows, without moving the caller's. */
#ifndef FYKE_CORE_ORDER_H
#define FYKE_CORE_ORDER_H

#include "core/base/work.h"

typedef int fy_comparison(const void *left_row, const void *right_row);

/* FY_NONE sorts first and equals itself. */
static inline int fy_compare_numbers(double left, double right) {
    if (isnan(left) || isnan(right))
        return !isnan(left) - !isnan(right);
    return (left > right) - (left < right);
}

/* As text, by bytes. No label sorts first. */
int fy_compare_labels(fy_label left, fy_label right);

/* The rows' indices in ascending order; equal rows keep theirs. */
size_t *fy_order(fy_work *work, const void *rows, size_t n, size_t size, fy_comparison *compare);
#define FY_ORDER(work, table, compare) fy_order(work, (table).rows, (table).n, sizeof *(table).rows, compare)

/* A copy of the rows in that order. */
void *fy_sorted(fy_work *work, const void *rows, size_t n, size_t size, fy_comparison *compare);
#define FY_SORTED(work, table, compare) \
    fy_sorted(work, (table).rows, (table).n, sizeof *(table).rows, compare)

void fy_sort_numbers(double *values, size_t n);

/* A sorted copy without repeats. */
fy_numbers fy_distinct(fy_work *work, fy_numbers values);

/* The start of the class that holds a length. The 1e-9 keeps 0.3 out of the class that starts at 0.2. */
static inline double fy_class_start(double length, double bin_width) {
    return floor(length / bin_width + 1e-9) * bin_width;
}

#endif
