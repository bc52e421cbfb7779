/* "R" is R 4.2.2, and "NIST" its Statistical Reference Datasets. */
#include "core/numeric/intervals.h"
#include "core/numeric/line.h"
#include "core/numeric/matrix.h"
#include "core/numeric/rates.h"
#include "core/numeric/search.h"
#include "core/numeric/summary.h"
#include "tests/unit/check.h"

#define assert_none(value) assert_false(fy_given(value))

static const double z_95 = 1.959963984540054;

/* R shares libRmath's code, so closed forms stand beside its values: df 1 is Cauchy's distribution. */
static void quantiles_match_closed_forms_and_r(void **state) {
    (void)state;
    assert_close(fy_t(0.95, 1), tan(0.475 * M_PI), 1e-13);
    assert_close(fy_t(0.9, 2), 0.9 * sqrt(2 / (1 - 0.81)), 1e-13);
    assert_close(fy_t(0.95, 2.5), 3.574654842003692, 1e-13);
    assert_close(erf(fy_t(0.95, FY_INFINITE_DF) / M_SQRT2), 0.95, 1e-15);
    assert_close(fy_normal_quantile(1e-10), -6.361340902404056, 1e-14);
    assert_close(fy_gamma_quantile(0.975, 1), -log(0.025), 1e-13);
    assert_close(fy_gamma_quantile(0.975, 1160), 1227.6960140257, 1e-13);
    assert_close(fy_gamma_quantile(0.025, 0.1), 5.791710245521441e-17, 1e-12);
    assert_close(fy_gamma_quantile(0.975, 1e6), 1001960.91096545, 1e-13);
    assert_close(fy_gamma_quantile(0.025, 0), 0, 0);
}

static void tails_match_closed_forms_and_r(void **state) {
    (void)state;
    assert_close(fy_t_two_sided_p(-1, 1), 0.5, 1e-14);
    assert_close(fy_t_two_sided_p(2.5, 7), 0.04099221858575287, 1e-13);
    assert_close(fy_normal_cdf(-1.5), erfc(1.5 / M_SQRT2) / 2, 1e-14);
    assert_close(fy_chi_square_upper_tail(200, 2), exp(-100), 1e-13);
    assert_close(fy_log_gamma(0.5), log(M_PI) / 2, 1e-14);
    assert_close(fy_log_beta(2, 3), -log(12), 1e-14);
    assert_close(fy_log_beta_cdf(0.3, 2.5, 4, true), -1.043562937268431, 1e-13);
    assert_close(fy_log_beta_cdf(0.5, 1, 2000, false), 2000 * log(0.5), 1e-13);
}

/* For whole shapes, I(x; a, b) is the chance of fewer than b failures in a + b − 1 trials. */
static double log_binomial_tail(double x, double a, int b) {
    double sum = 0, log_term = (a + b - 1) * log(x), log_last = log_term;
    for (int k = 1; k < b; k++)
        log_last += log((a + b - k) / k * (1 - x) / x);
    for (int k = 1; k <= b; k++) {
        sum += exp(log_term - log_last);
        log_term += log((a + b - k) / k * (1 - x) / x);
    }
    return log_last + log(sum);
}

static void the_far_tail_of_the_beta_function_does_not_underflow(void **state) {
    (void)state;
    static const double shapes[] = {500, 2000, 1e4, 1e5, 1e8}, places[] = {0.125, 0.5, 0.75, 0.875};
    for (int b = 1; b < 60; b += 3) {
        for (size_t i = 0; i < 20; i++) {
            double a = shapes[i / 4], x = places[i % 4], due = log_binomial_tail(x, a, b);
            assert_close(fy_log_beta_cdf(x, a, b, true), due, 1e-11);
            assert_close(fy_log_beta_cdf(1 - x, b, a, false), due, 1e-11);
        }
    }
    assert_close(fy_log_beta_cdf(0.95, 1e8, 30, false), 0, 0);
}

static void distributions_give_none_outside_their_domains(void **state) {
    (void)state;
    assert_none(fy_t(0.95, 0));
    assert_none(fy_t(1, 5));
    assert_none(fy_t(0.95, FY_NONE));
    assert_none(fy_t_two_sided_p(1, -1));
    assert_none(fy_normal_quantile(1.5));
    assert_none(fy_chi_square_upper_tail(-1, 3));
    assert_none(fy_gamma_quantile(0.5, INFINITY));
    assert_none(fy_log_gamma(0));
    assert_none(fy_log_beta(0, 1));
    assert_none(fy_log_beta(1, 1e308));
    assert_none(fy_log_beta_cdf(0.5, 0, 1, true));
}

static void assert_estimate(fy_estimate got, fy_estimate due) {
    assert_close(got.estimate, due.estimate, 1e-13);
    assert_close(got.se, due.se, 1e-13);
    assert_close(got.lower, due.lower, 1e-13);
    assert_close(got.upper, due.upper, 1e-13);
}

/* R's qlnorm and prop.test(correct = FALSE). */
static void limits_match_r(void **state) {
    (void)state;
    assert_estimate(fy_normal_limits(10, 2, 3), (fy_estimate){10, 2, 4, 16});
    assert_estimate(fy_log_limits(10, log(2), 2), (fy_estimate){10, 10 * log(2), 2.5, 40});
    assert_estimate(fy_lognormal_limits(100, 30, z_95),
                    (fy_estimate){100, 30, 56.24979605850975, 177.77842233593589});
    assert_estimate(fy_lognormal_limits(0, 0, z_95), (fy_estimate){0, 0, 0, 0});
    assert_estimate(fy_wilson(7, 25, z_95),
                    (fy_estimate){0.28, sqrt(0.28 * 0.72 / 25), 0.1428385385095657, 0.4757660519036158});
    assert_estimate(fy_wilson(0, 10, z_95), (fy_estimate){0, 0, 0, 0.2775327998628891});
    assert_true(fy_wilson(10, 10, z_95).upper == 1);
    assert_estimate(fy_scale((fy_estimate){1, 2, 3, 4}, 2), (fy_estimate){2, 4, 6, 8});
}

static void no_degrees_of_freedom_leave_only_the_estimate(void **state) {
    (void)state;
    fy_estimate kinds[] = {fy_normal_limits(5, 1, FY_NONE), fy_lognormal_limits(5, FY_NONE, 2),
                           fy_log_limits(5, 1, FY_NONE)};
    for (size_t i = 0; i < 3; i++)
        assert_true(kinds[i].estimate == 5 && isnan(kinds[i].se) && isnan(kinds[i].lower) &&
                    isnan(kinds[i].upper));
}

static void only_a_negative_limit_is_clipped(void **state) {
    fy_work *work = *state;
    assert_true(fy_amount_limits(work, FY_INTERVAL_LOGNORMAL, 1, 1, 2).lower > 0);
    assert_int_equal(work->warnings.n, 0);
    assert_estimate(fy_amount_limits(work, FY_INTERVAL_NORMAL, 1, 1, 2), (fy_estimate){1, 1, 0, 3});
    assert_true(fy_noted(&work->warnings, "lower_limit_clipped"));
}

/* NIST's NoInt1. */
static void a_line_through_the_origin_matches_nist(void **state) {
    (void)state;
    double x[11], y[11];
    for (int i = 0; i < 11; i++) {
        x[i] = 60 + i;
        y[i] = 130 + i;
    }
    fy_line line = fy_fit_line((fy_points){x, y, .n = 11, .through_origin = true});
    assert_close(line.slope, 2.07438016528926, 1e-14);
    assert_close(line.slope_se, 0.0165289256198347, 1e-13);
    assert_close(line.residual_sd, 3.56753034006338, 1e-13);
    assert_close(line.r_squared, 0.999365492298663, 1e-14);
    assert_true(line.intercept == 0 && line.df == 10);
}

static const double xs[] = {1, 2, 4, 5, 7, 9}, ys[] = {2.1, 2.9, 5.4, 5.8, 8.9, 10.2},
                    ws[] = {3, 1, 2, 5, 1, 4};

static void assert_line(fy_line line, const double due[5]) {
    const double got[] = {line.intercept, line.slope, line.intercept_se, line.slope_se, line.r_squared};
    for (size_t i = 0; i < 5; i++)
        assert_close(got[i], due[i], 1e-12);
}

/* R's lm: plain, with weights, and with each point repeated. */
static void lines_match_r(void **state) {
    (void)state;
    assert_line(fy_fit_line((fy_points){xs, ys, .n = 6}),
                (double[]){0.955882352941178, 1.055882352941176, 0.323455873995427, 0.0597219986941804,
                           0.987364997768716});
    fy_line weighted = fy_fit_line((fy_points){xs, ys, ws, 6});
    assert_line(weighted, (double[]){0.978877400295421, 1.025160019694732, 0.289625269460519,
                                     0.0499930115667623, 0.990577122135522});
    assert_close(fy_line_se_at(&weighted, 12), 0.3743221524758492, 1e-12);
    assert_line(fy_fit_line((fy_points){xs, ys, ws, 6, .weights_are_counts = true}),
                (double[]){0.978877400295421, 1.025160019694732, 0.154811218410478, 0.0267223887165502,
                           0.990577122135522});
}

static void a_line_far_from_the_origin_keeps_its_digits(void **state) {
    (void)state;
    double x[6];
    for (size_t i = 0; i < 6; i++)
        x[i] = xs[i] + 1e9;
    assert_close(fy_fit_line((fy_points){x, ys, .n = 6}).slope, 1.055882352941176, 1e-12);
}

static void a_line_gives_none_for_what_the_points_do_not_settle(void **state) {
    (void)state;
    const double same[] = {0.1, 0.1, 0.1};
    assert_none(fy_fit_line((fy_points){same, ys, .n = 3}).slope);
    assert_none(fy_fit_line((fy_points){xs, same, .n = 3}).r_squared);
    assert_none(fy_fit_line((fy_points){xs, ys, .n = 2}).slope_se);
    assert_none(fy_fit_line((fy_points){0}).slope);
}

/* The Hilbert matrix of order 4 has a whole inverse. Its columns are here in very different units. */
static void inversion_does_not_depend_on_units(void **state) {
    (void)state;
    static const double due[4][4] = {{16, -120, 240, -140},
                                     {-120, 1200, -2700, 1680},
                                     {240, -2700, 6480, -4200},
                                     {-140, 1680, -4200, 2800}};
    static const double units[] = {1e-60, 1, 1e9, 1e70};
    fy_matrix hilbert = {.n = 4}, inverse;
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            hilbert.at[i][j] = units[i] * units[j] / (i + j + 1);
    assert_true(fy_invert(&hilbert, &inverse));
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            assert_close(inverse.at[i][j] * units[i] * units[j], due[i][j], 1e-11);
}

static void a_matrix_with_no_usable_inverse_is_refused(void **state) {
    (void)state;
    fy_matrix collinear = {.n = 2}, inverse;
    for (size_t i = 0; i < 6; i++)
        fy_add_outer(&collinear, (double[]){ys[i], 0.3 * ys[i]}, ws[i]);
    assert_false(fy_invert(&collinear, &inverse));
    assert_false(fy_invert(&(fy_matrix){2, {{1, 2}, {2, 1}}}, &inverse));
    assert_false(fy_invert(&(fy_matrix){2, {{1, FY_NONE}, {FY_NONE, 1}}}, &inverse));
    assert_false(fy_invert(&(fy_matrix){2, {{INFINITY, 0}, {0, 1}}}, &inverse));
    assert_false(fy_invert(&(fy_matrix){1, {{1e-320}}}, &inverse));
}

static void the_delta_method_counts_covariance(void **state) {
    (void)state;
    fy_matrix covariance = {2, {{2, 0.5}, {0.5, 4.5}}};
    double gradient[] = {1, -2}, product[2];
    fy_scale_matrix(&covariance, 2);
    fy_multiply(&covariance, gradient, product);
    assert_true(product[0] == 2 && product[1] == -17);
    assert_close(fy_delta_se(&covariance, gradient), 6, 1e-15);
}

static double cosine_gap(double x, void *data) {
    (void)data;
    return cos(x) - x;
}

static double log_gap(double x, void *data) {
    return log(x) - log(*(const double *)data);
}

static double cube(double x, void *data) {
    (void)data;
    return x * x * x;
}

static void roots_are_found_at_any_scale(void **state) {
    (void)state;
    assert_close(fy_root((fy_function){cosine_gap}, 0, 1, 1e-15), 0.7390851332151607, 1e-15);
    double roots[] = {1e-200, 1e-5, 3, 1e200};
    for (size_t i = 0; i < 4; i++)
        assert_close(fy_root((fy_function){log_gap, &roots[i]}, 0, 1e300, 1e-12), roots[i], 1e-11);
    assert_close(fy_root((fy_function){cube}, -1, 2, 1e-12), 0, 1e-100);
    assert_close(fy_root((fy_function){log_gap, &roots[2]}, 3, 4, 1e-12), 3, 0);
    assert_close(fy_root((fy_function){log_gap, &roots[2]}, 2, 3, 1e-12), 3, 0);
}

static void a_root_needs_a_change_of_sign(void **state) {
    (void)state;
    double root = 3;
    assert_none(fy_root((fy_function){log_gap, &root}, 4, 5, 1e-12));
    assert_none(fy_root((fy_function){log_gap, &root}, -1, 5, 1e-12));
    assert_none(fy_root((fy_function){log_gap, &root}, 5, 1, 1e-12));
}

static double x_log_x(double x, void *data) {
    (void)data;
    return x * log(x);
}

static void a_minimum_needs_a_guess_below_both_ends(void **state) {
    (void)state;
    assert_close(fy_minimum((fy_function){x_log_x}, 0.01, 0.5, 3, 1e-9), 1 / M_E, 1e-7);
    assert_close(fy_minimum((fy_function){x_log_x}, 1, 2, 3, 1e-9), 2, 0);
}

static bool reaches(double x, void *data) {
    return x >= *(const double *)data;
}

static void the_first_whole_number_is_exact(void **state) {
    (void)state;
    double thresholds[] = {2, 2.5, 1234567.2, 1e15 + 1};
    for (size_t i = 0; i < 4; i++)
        assert_close(fy_first_whole(reaches, &thresholds[i], 2, 1e300), ceil(thresholds[i]), 0);
    assert_none(fy_first_whole(reaches, &thresholds[2], 2, 1000));
}

/* NIST's NumAcc4: 10000000.2, then 500 pairs a tenth to each side, which doubles hold to 8 digits. */
static void moments_match_nist(void **state) {
    (void)state;
    double values[1001] = {10000000.2};
    for (size_t i = 1; i < 1001; i++)
        values[i] = i % 2 ? 10000000.1 : 10000000.3;
    fy_moments running = {0};
    for (size_t i = 0; i < 3; i++)
        fy_observe(&running, values[i], i ? 500 : 1);
    fy_moments both[] = {fy_moments_of(values, 1001), running};
    for (size_t i = 0; i < 2; i++) {
        assert_close(both[i].mean, 10000000.2, 1e-15);
        assert_close(sqrt(fy_variance(both[i])), 0.1, 2e-8);
        assert_close(fy_se_of_mean(both[i]), 0.1 / sqrt(1001), 2e-8);
    }
    assert_none(fy_variance(fy_moments_of(values, 1)));
    assert_true(fy_variance(fy_moments_of((double[]){0.1, 0.1, 0.1}, 3)) == 0);
}

/* R's quantile and sd. */
static void percentiles_match_r(void **state) {
    (void)state;
    double values[] = {9, 1, 4, 7, 7, 2, 15, 3};
    fy_spread spread = fy_percentile_limits(6, values, 8, 0.95);
    assert_estimate((fy_estimate){spread.median, spread.se, spread.lower, spread.upper},
                    (fy_estimate){5.5, 4.566962103755937, 1.175, 13.95});
    assert_true(fy_percentile(values, 8, 0) == 1 && fy_percentile(values, 8, 1) == 15);
    assert_none(fy_percentile(values, 0, 0.5));
    assert_none(fy_percentile_limits(6, values, 1, 0.95).lower);
}

static void percentiles_of_a_shuffled_run_are_exact(void **state) {
    (void)state;
    for (size_t step = 1; step < 101; step++) {
        double values[101], p = (double)step / 101;
        for (size_t i = 0; i < 101; i++)
            values[i] = (double)(i * step % 101);
        assert_close(fy_percentile(values, 101, p), 100 * p, 1e-14);
    }
}

/* As in R. A replicate with no upper bound is infinite. */
static void percentiles_allow_infinite_values(void **state) {
    (void)state;
    assert_close(fy_percentile((double[]){INFINITY, 2, 1}, 3, 0.5), 2, 0);
    assert_true(fy_percentile((double[]){INFINITY, 2, 1}, 3, 0.75) == INFINITY);
    assert_true(fy_percentile((double[]){-INFINITY, 2, 1}, 3, 0.25) == -INFINITY);
}

/* svyratio, of R's survey package. */
static void a_ratio_of_sums_matches_r(void **state) {
    (void)state;
    fy_ratio_estimate ratio = fy_ratio_of_sums(ys, xs, 6);
    assert_close(ratio.ratio, 1.260714285714286, 1e-14);
    assert_close(ratio.se, 0.06245948291023881, 1e-13);
    assert_none(fy_ratio_of_sums(ys, xs, 1).se);
    assert_none(fy_ratio_of_sums(ys, (double[]){0, 0}, 2).ratio);
}

static void a_rate_set_mirrors_its_limits(void **state) {
    (void)state;
    fy_rate_set rates = fy_rate_set_of((fy_estimate){log(4), 0.2, log(2), log(10)});
    assert_estimate(rates.survival, (fy_estimate){0.25, 0.05, 0.1, 0.5});
    assert_estimate(rates.annual_mortality, (fy_estimate){0.75, 0.05, 0.5, 0.9});
    assert_true(fy_rate_set_of((fy_estimate){1, 1, 0.5, FY_NONE}).survival.lower == 0);
    assert_none(fy_rate_set_of(fy_exact(1)).survival.lower);
}

static double baranov(double z, double m) {
    return (z - m) / z * (1 - exp(-z));
}

static void splitting_z_follows_baranov(void **state) {
    fy_work *work = *state;
    assert_close(1000 * fy_exploitation_rate(0.3, 0.2), 236.08, 1e-5);
    assert_close(fy_mean_alive(1e-12), 1 - 0.5e-12, 1e-15);
    fy_fishing split = fy_split_z(work, (fy_estimate){0.5, 0.2, 0.1, 0.9}, 0.2);
    assert_estimate(split.f, (fy_estimate){0.3, 0.2, 0, 0.7});
    assert_close(split.exploitation.upper, baranov(0.9, 0.2), 1e-14);
    assert_close(split.exploitation.se, 0.2 * (baranov(0.50001, 0.2) - baranov(0.49999, 0.2)) / 2e-5, 1e-9);
    assert_none(fy_split_z(work, fy_exact(0.5), FY_NONE).f.estimate);
    assert_int_equal(work->warnings.n, 0);

    split = fy_split_z(work, (fy_estimate){0.15, 0.1, 0, 0.35}, 0.2);
    assert_true(split.f.estimate == 0 && isnan(split.f.se) && isnan(split.exploitation.se));
    assert_true(fy_noted(&work->warnings, "m_exceeds_z"));
}

RUN_TESTS(TEST(quantiles_match_closed_forms_and_r), TEST(tails_match_closed_forms_and_r),
          TEST(the_far_tail_of_the_beta_function_does_not_underflow),
          TEST(distributions_give_none_outside_their_domains), TEST(limits_match_r),
          TEST(no_degrees_of_freedom_leave_only_the_estimate), TEST(only_a_negative_limit_is_clipped),
          TEST(a_line_through_the_origin_matches_nist), TEST(lines_match_r),
          TEST(a_line_far_from_the_origin_keeps_its_digits),
          TEST(a_line_gives_none_for_what_the_points_do_not_settle), TEST(inversion_does_not_depend_on_units),
          TEST(a_matrix_with_no_usable_inverse_is_refused), TEST(the_delta_method_counts_covariance),
          TEST(roots_are_found_at_any_scale), TEST(a_root_needs_a_change_of_sign),
          TEST(a_minimum_needs_a_guess_below_both_ends), TEST(the_first_whole_number_is_exact),
          TEST(moments_match_nist), TEST(percentiles_match_r), TEST(percentiles_of_a_shuffled_run_are_exact),
          TEST(percentiles_allow_infinite_values), TEST(a_ratio_of_sums_matches_r),
          TEST(a_rate_set_mirrors_its_limits), TEST(splitting_z_follows_baranov))
