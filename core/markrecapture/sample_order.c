#include "core/markrecapture/sample_order.h"

#include "core/base/order.h"

#include <stdio.h>

int fy_compare_samples(fy_label left, fy_label right) {
    return left.is_number && right.is_number ? fy_compare_numbers(left.number, right.number)
                                             : fy_compare_labels(left, right);
}

static int by_sample(const void *left, const void *right) {
    return fy_compare_samples(*(const fy_label *)left, *(const fy_label *)right);
}

fy_status fy_order_samples(fy_work *work, const void *rows, size_t n, size_t size, const size_t **order) {
    const fy_label *first = rows;
    fy_status status = FY_OK;
    for (size_t i = 1; i < n; i++) {
        const fy_label *sample = (const void *)((const char *)rows + i * size);
        if (sample->is_number != first->is_number)
            status =
                fy_refuse(work, "mixed_samples", .row = i, .text = first->is_number ? "number" : "string");
    }
    FY_TRY(status);
    *order = fy_order(work, rows, n, size, by_sample);
    return FY_OK;
}

fy_label fy_name_sample(fy_work *work, fy_label sample, size_t index) {
    if (sample.text)
        return sample;
    char digits[24];
    int length = snprintf(digits, sizeof digits, "%zu", index + 1);
    return (fy_label){fy_copy_text(work->arena, digits, (size_t)length), (double)(index + 1), true};
}
