#include "core/base/order.h"
#include "core/numeric/random.h"
#include "core/numeric/summary.h"
#include "tests/unit/check.h"

static double drawn(fy_random *random, int shape) {
    double normal = fy_random_normal(random);
    const double shapes[] = {normal,          exp(8 * normal),      round(normal),  7,
                             fmin(normal, 0), 8e307 * tanh(normal), 1e-320 * normal};
    return shapes[shape];
}

/* Even, skewed, tied, constant, capped, vast, and too narrow to bin. */
static void percentiles_are_those_of_the_sorted_values(void **state) {
    fy_work *work = *state;
    const double p[] = {0, 0.025, 0.5, 0.5001, 0.975, 1};
    const size_t sizes[] = {1, 2, 3, 200, 5001};
    for (int trial = 0; trial < 35; trial++) {
        size_t n = sizes[trial % 5];
        fy_random random = fy_random_stream(1, trial);
        double *values = FY_NEW(work, double, n), found[6];
        for (size_t i = 0; i < n; i++)
            values[i] = drawn(&random, trial / 5);
        double *sorted = fy_copy(work->arena, values, n, sizeof *values);
        fy_sort_numbers(sorted, n);
        fy_percentiles(values, n, p, 6, found);
        for (size_t k = 0; k < 6; k++) {
            double place = p[k] * (double)(n - 1), below = sorted[(size_t)place];
            double above = sorted[(size_t)ceil(place)];
            assert_true(found[k] == below + (place - floor(place)) * (above - below));
        }
        fy_sort_numbers(values, n);
        for (size_t i = 0; i < n; i++)
            assert_true(values[i] == sorted[i]);
    }
}

RUN_TESTS(TEST(percentiles_are_those_of_the_sorted_values))
