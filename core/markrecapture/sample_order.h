/* The order in time of a table's samples. */
#ifndef FYKE_CORE_MARKRECAPTURE_SAMPLE_ORDER_H
#define FYKE_CORE_MARKRECAPTURE_SAMPLE_ORDER_H

#include "core/base/work.h"

/* Numbers by value, and strings by their bytes. */
int fy_compare_samples(fy_label left, fy_label right);

/* The rows' indices in order of time, for rows whose first member is the fy_label of their sample.
 * Rows without labels keep their order. Refuses a mixture of numbers and strings. */
fy_status fy_order_samples(fy_work *work, const void *rows, size_t n, size_t size, const size_t **order);
#define FY_ORDER_SAMPLES(work, table, order) \
    fy_order_samples(work, (table).rows, (table).n, sizeof *(table).rows, order)

/* The sample's own label, or else its place in the order, counted from 1. */
fy_label fy_name_sample(fy_work *work, fy_label sample, size_t index);

#endif
