#include "core/numeric/curve_fit.h"
#include "tests/unit/check.h"

/* NIST StRD, BoxBOD: y = b1 (1 − exp(−b2 x)). */
static bool box_bod(const double *b, const void *data, fy_residual_sums *sums) {
    static const double x[] = {1, 2, 3, 5, 7, 10}, y[] = {109, 149, 149, 191, 213, 224};
    (void)data;
    for (size_t i = 0; i < 6; i++) {
        double left = exp(-b[1] * x[i]);
        double gradient[FY_MAX_PARAMETERS] = {1 - left, b[0] * x[i] * left};
        fy_add_residual(sums, y[i] - b[0] * (1 - left), gradient, 1);
    }
    return b[1] > 0;
}

/* y = b1 + b2 x through (0, 1), (1, 3) and (2, 5), the last with weight 2. */
static bool line(const double *b, const void *data, fy_residual_sums *sums) {
    (void)data;
    for (int x = 0; x < 3; x++)
        fy_add_residual(sums, 1 + 2 * x - b[0] - b[1] * x, (double[FY_MAX_PARAMETERS]){1, x}, x == 2 ? 2 : 1);
    return true;
}

static void meets_certified_values(void **state) {
    (void)state;
    fy_least_squares problem = {.residuals = box_bod, .n = 2};
    fy_curve_fit fit = fy_fit_curve(&problem, (double[]){100, 0.75});
    assert_true(fit.converged);
    assert_close(fit.parameters[0], 213.80940889, 1e-9);
    assert_close(fit.parameters[1], 0.54723748542, 1e-9);
    assert_close(fit.sums.rss, 1168.0088766, 1e-9);
    fy_matrix covariance;
    assert_true(fy_curve_covariance(&problem, &fit, fit.sums.rss / 4, &covariance));
    assert_close(sqrt(covariance.at[0][0]), 12.354515176, 1e-8);
    assert_close(sqrt(covariance.at[1][1]), 0.10455993237, 1e-8);
}

/* With a slope of 1 the intercept is the weighted mean of y − x: (1 + 2 + 2 × 3)/4. */
static void stops_on_a_bound(void **state) {
    (void)state;
    fy_least_squares problem = {.residuals = line, .n = 2, .upper = (double[]){INFINITY, 1}};
    fy_curve_fit fit = fy_fit_curve(&problem, (double[]){0, 0});
    assert_true(fit.converged);
    assert_close(fit.parameters[0], 2.25, 1e-9);
    assert_close(fit.parameters[1], 1, 0);

    problem.lower = (double[]){-INFINITY, 1};
    fy_matrix covariance;
    assert_true(fy_curve_covariance(&problem, &fit, 1, &covariance));
    assert_close(covariance.at[0][0], 0.25, 1e-12);
    assert_close(covariance.at[1][1], 0, 0);
}

static void reports_an_impossible_start(void **state) {
    (void)state;
    fy_curve_fit fit = fy_fit_curve(&(fy_least_squares){.residuals = box_bod, .n = 2}, (double[]){100, -1});
    assert_false(fit.converged);
    assert_true(isinf(fit.sums.rss));
}

RUN_TESTS(TEST(meets_certified_values), TEST(stops_on_a_bound), TEST(reports_an_impossible_start))
