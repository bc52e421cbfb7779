#include "core/catchcurve/lengths.h"

#include "core/base/order.h"

/* Counts break ties, so that sums do not depend on the order in which rows were sent. */
static int by_length(const void *left, const void *right) {
    const fy_length_tally *a = left, *b = right;
    int order = fy_compare_numbers(a->length, b->length);
    return order ? order : fy_compare_numbers(a->count, b->count);
}

fy_status fy_sort_lengths(fy_work *work, const fy_length_sample *sample, fy_length_tallies *sorted) {
    if (sample->lengths.n) {
        *sorted = (fy_length_tallies){FY_SORTED(work, sample->lengths, by_length), sample->lengths.n};
        return FY_OK;
    }
    fy_length_tally *fish = FY_SORTED(work, sample->fish, by_length);
    size_t n = 0, skipped = 0;
    for (size_t i = 0; i < sample->fish.n; i++) {
        if (fish[i].count > 0 && fy_given(fish[i].length))
            fish[n++] = fish[i];
        else
            skipped += fish[i].count > 0;
    }
    if (skipped)
        fy_warn(work, "rows_skipped", .value = (double)skipped);
    *sorted = (fy_length_tallies){fish, n};
    return n ? FY_OK : fy_refuse(work, "no_measured_fish");
}
