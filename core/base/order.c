#include "core/base/order.h"

#include <stdlib.h>
#include <string.h>

/* Up to so many, insertion beats the calls that qsort makes. */
enum { FEW_TO_SORT = 32 };

int fy_compare_labels(fy_label left, fy_label right) {
    if (!left.text || !right.text)
        return (left.text != NULL) - (right.text != NULL);
    return strcmp(left.text, right.text);
}

typedef struct {
    const char *rows;
    size_t size;
    fy_comparison *compare;
} ordering;

static int compare_indices(const void *left, const void *right, void *context) {
    const ordering *by = context;
    size_t i = *(const size_t *)left, j = *(const size_t *)right;
    int order = by->compare(by->rows + i * by->size, by->rows + j * by->size);
    return order ? order : (i > j) - (i < j);
}

size_t *fy_order(fy_work *work, const void *rows, size_t n, size_t size, fy_comparison *compare) {
    size_t *order = FY_NEW(work, size_t, n);
    for (size_t i = 0; i < n; i++)
        order[i] = i;
    qsort_r(order, n, sizeof *order, compare_indices, &(ordering){rows, size, compare});
    return order;
}

void *fy_sorted(fy_work *work, const void *rows, size_t n, size_t size, fy_comparison *compare) {
    const size_t *order = fy_order(work, rows, n, size, compare);
    char *sorted = fy_alloc_unset(work->arena, n, size);
    for (size_t i = 0; i < n; i++)
        memcpy(sorted + i * size, (const char *)rows + order[i] * size, size);
    return sorted;
}

static int by_value(const void *left, const void *right) {
    return fy_compare_numbers(*(const double *)left, *(const double *)right);
}

void fy_sort_numbers(double *values, size_t n) {
    if (n > FEW_TO_SORT) {
        qsort(values, n, sizeof *values, by_value);
        return;
    }
    for (size_t i = 1; i < n; i++) {
        double value = values[i];
        size_t place = i;
        for (; place > 0 && fy_compare_numbers(values[place - 1], value) > 0; place--)
            values[place] = values[place - 1];
        values[place] = value;
    }
}

fy_numbers fy_distinct(fy_work *work, fy_numbers values) {
    double *sorted = fy_copy(work->arena, values.rows, values.n, sizeof *sorted);
    fy_sort_numbers(sorted, values.n);
    size_t n = 0;
    for (size_t i = 0; i < values.n; i++)
        if (n == 0 || fy_compare_numbers(sorted[i], sorted[n - 1]) != 0)
            sorted[n++] = sorted[i];
    return (fy_numbers){sorted, n};
}
