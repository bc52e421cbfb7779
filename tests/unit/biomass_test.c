#include "core/biomass/propagation.h"
#include "core/biomass/schaefer.h"
#include "core/numeric/stratified.h"
#include "tests/unit/check.h"

#include <gsl/gsl_cdf.h>

/* x²/(x + y) at 3 and 1 has slopes 15/16 and −9/16. */
static void an_input_used_twice_is_one_source_of_error(void **state) {
    fy_error_sources sources = {0};
    fy_uncertain_input x = fy_add_error_source(&sources, 3, 0.2), y = fy_add_error_source(&sources, 1, 0.1);
    fy_close_error_sources(*state, &sources, 0.95);
    fy_amount_with_errors amount = fy_new_amount(*state, &sources), sum = fy_new_amount(*state, &sources);
    fy_amount_set(&amount, x);
    fy_amount_set(&sum, y);
    fy_amount_add(&sum, &amount, 1);
    fy_amount_multiply(&amount, x);
    fy_amount_divide(&amount, &sum);
    fy_estimate result = fy_amount_estimate(&sources, &amount);
    assert_close(result.estimate, 2.25, 1e-14);
    assert_close(result.se, hypot(0.2 * 15 / 16, 0.1 * 9 / 16), 1e-14);
}

/* The stock is fished almost to nothing, so a slightly smaller K collapses. */
static void schaefer_finds_a_fit_beside_the_collapse(void **state) {
    enum { YEARS = 14 };
    double catches[YEARS], log_index[YEARS], r = 0.3, k = 3, biomass = k;
    for (int y = 0; y < YEARS; y++) {
        log_index[y] = log(0.5 * biomass);
        catches[y] = biomass * fmin(0.1 + 0.07 * y, 0.7);
        biomass += r * biomass * (1 - biomass / k) - catches[y];
    }
    fy_schaefer_fit fit;
    assert_int_equal(
        fy_fit_schaefer(*state, &(fy_schaefer_series){catches, log_index, YEARS, 1}, YEARS - 3, &fit), FY_OK);
    assert_close(exp(fit.parameters[FY_SCHAEFER_LOG_R]), r, 1e-6);
    assert_close(exp(fit.parameters[FY_SCHAEFER_LOG_K]), k, 1e-6);
}

static fy_estimate bootstrap_on(fy_work *work, unsigned threads) {
    double values[] = {0, 1.5, 2.25, 7.1, 9.7, 31.3, 4.9, 0.3};
    fy_estimate mean;
    work->threads = threads;
    assert_int_equal(
        fy_sample_mean(work, values, 8, &(fy_limit_plan){FY_INTERVAL_BOOTSTRAP, 0.9, {1000, 7}}, &mean),
        FY_OK);
    return mean;
}

static void the_bootstrap_is_the_same_on_any_thread_count(void **state) {
    fy_estimate alone = bootstrap_on(*state, 1), shared = bootstrap_on(*state, 3);
    assert_true(alone.lower < alone.estimate && alone.estimate < alone.upper);
    assert_true(alone.lower == shared.lower && alone.upper == shared.upper);
}

/* Of values that are 0 or 1, a resample's sum is binomial. The sizes take each way of drawing. */
static void bootstrap_limits_of_a_share_are_binomial_quantiles(void **state) {
    double values[70];
    for (unsigned n = 2; n <= 70; n++) {
        unsigned ones = (n + 2) / 3;
        for (unsigned i = 0; i < n; i++)
            values[i] = i < ones;
        fy_estimate mean;
        fy_limit_plan plan = {FY_INTERVAL_BOOTSTRAP, 0.6, {20001, n}};
        assert_int_equal(fy_sample_mean(*state, values, n, &plan, &mean), FY_OK);
        for (int upper = 0; upper < 2; upper++) {
            unsigned sum = (unsigned)lround((upper ? mean.upper : mean.lower) * (n - 1));
            double share = (double)ones / n, tail = upper ? 0.8 : 0.2, four_errors = 0.0114;
            assert_true(gsl_cdf_binomial_P(sum, share, n - 1) > tail - four_errors);
            assert_true(sum == 0 || gsl_cdf_binomial_P(sum - 1, share, n - 1) < tail + four_errors);
        }
    }
}

RUN_TESTS(TEST(bootstrap_limits_of_a_share_are_binomial_quantiles),
          TEST(an_input_used_twice_is_one_source_of_error), TEST(schaefer_finds_a_fit_beside_the_collapse),
          TEST(the_bootstrap_is_the_same_on_any_thread_count))
