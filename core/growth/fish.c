#include "core/growth/fish.h"

#include "core/base/order.h"

enum { EVEN_POINTS = 25 };

static int by_measurements(const void *left_row, const void *right_row) {
    const fy_measured_fish *left = left_row, *right = right_row;
    int order = fy_compare_numbers(left->age, right->age);
    order = order ? order : fy_compare_numbers(left->length, right->length);
    order = order ? order : fy_compare_numbers(left->weight, right->weight);
    return order ? order : fy_compare_numbers(left->count, right->count);
}

fy_measured_sample fy_usable_fish(fy_work *work, fy_measured_sample fish, unsigned needs) {
    fy_measured_fish *rows = FY_NEW(work, fy_measured_fish, fish.n);
    size_t n = 0;
    double skipped = 0;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_measured_fish *row = &fish.rows[i];
        if (!(row->count > 0))
            continue;
        fy_measured_fish kept = {needs & FY_NEEDS_AGE ? row->age : 0,
                                 needs & FY_NEEDS_LENGTH ? row->length : 0,
                                 needs & FY_NEEDS_WEIGHT ? row->weight : 0,
                                 row->count,
                                 row->origin,
                                 i};
        if (fy_given(kept.age) && fy_given(kept.length) && fy_given(kept.weight))
            rows[n++] = kept;
        else
            skipped++;
    }
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    return (fy_measured_sample){fy_sorted(work, rows, n, sizeof *rows, by_measurements), n};
}

fy_numbers fy_prediction_points(fy_work *work, fy_numbers asked, double least, double greatest) {
    if (asked.n > 0 || !fy_given(least))
        return fy_distinct(work, asked);
    double *points = FY_NEW(work, double, EVEN_POINTS), step = (greatest - least) / (EVEN_POINTS - 1);
    for (int i = 0; i < EVEN_POINTS; i++)
        points[i] = i < EVEN_POINTS - 1 ? least + i * step : greatest;
    return (fy_numbers){points, EVEN_POINTS};
}
