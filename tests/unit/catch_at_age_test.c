/* The exact derivatives against central differences, on a small invented stock with every option. Values are
 * held to TMB's in tests/http/methods/test_catch_at_age.py. */
#include "core/catchatage/statistical/catch_at_age.h"
#include "core/catchatage/statistical/checks.h"
#include "core/catchatage/statistical/derivatives.h"
#include "core/catchatage/statistical/errors.h"
#include "core/catchatage/statistical/start.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/distributions.h"
#include "core/numeric/newton.h"
#include "core/numeric/rising.h"
#include "tests/unit/check.h"

#include <gsl/gsl_sf_psi.h>

enum { YEARS = 7, AGES = 5, SERIES = 5 };
static const double STEP = 1e-5;

static fy_scaa_series_row series_row(const char *name, fy_series_kind kind, fy_scaa_form form) {
    return (fy_scaa_series_row){.common = {{name}, kind, FY_MEASURE_COUNT, FY_NONE, FY_NONE, 0.4},
                                .selectivity = form,
                                .selectivity_by = FY_SCAA_OF_AGE,
                                .composition = FY_SCAA_DIRICHLET,
                                .effort_model = FY_SCAA_EFFORT_WALK,
                                .full_age = FY_NONE,
                                .cv = FY_NONE,
                                .sample_size = 60,
                                .effort_sd = 0.2,
                                .catchability = FY_NONE,
                                .added_variance = true};
}

static const fy_scaa_series_row *every_kind_of_series(fy_work *work) {
    fy_scaa_series_row rows[SERIES] = {series_row("nets", FY_SERIES_FLEET, FY_SCAA_LOGNORMAL),
                                       series_row("sport", FY_SERIES_FLEET, FY_SCAA_LOGISTIC),
                                       series_row("traps", FY_SERIES_FLEET, FY_SCAA_BY_AGE),
                                       series_row("trawl", FY_SERIES_SURVEY, FY_SCAA_BY_AGE),
                                       series_row("index", FY_SERIES_SURVEY, FY_SCAA_LOGISTIC)};
    rows[0].selectivity_by = FY_SCAA_OF_LENGTH;
    rows[1].effort_model = FY_SCAA_EFFORT_DEVIATIONS;
    rows[1].composition = FY_SCAA_MULTINOMIAL;
    rows[3].common.measure = FY_MEASURE_WEIGHT;
    rows[3].catchability_sd = 0.1;
    rows[4].catchability = 0.2;
    rows[4].catchability_cv = 1;
    return fy_copy(work->arena, rows, SERIES, sizeof *rows);
}

static fy_scaa_in invented(fy_work *work, fy_recruitment recruitment, double first_age, bool misread) {
    static const fy_scaa_selectivity_row blocks[] = {{{"sport"}, 2004, FY_NONE, FY_NONE}};
    static const fy_scaa_misreading misreadings[] = {{2, 2, 8}, {2, 3, 2}, {3, 2, 1}, {3, 3, 6}, {3, 4, 2}};
    fy_random random = fy_random_stream(1, 0);
    const fy_scaa_series_row *series = every_kind_of_series(work);
    fy_aged_total_row *totals = FY_NEW(work, fy_aged_total_row, (size_t)SERIES * YEARS), *total = totals;
    fy_aged_count_row *counts = FY_NEW(work, fy_aged_count_row, (size_t)SERIES * YEARS * AGES),
                      *count = counts;
    fy_aged_biology_row *ages = FY_NEW(work, fy_aged_biology_row, (size_t)YEARS * AGES);
    fy_scaa_stocking *stockings = FY_NEW(work, fy_scaa_stocking, YEARS);
    for (int y = 0; y < YEARS; y++) {
        stockings[y] = (fy_scaa_stocking){2000 + y, 1e4 * fy_random_lognormal(&random, 0.3)};
        for (int a = 0; a < AGES; a++)
            ages[y * AGES + a] =
                (fy_aged_biology_row){first_age + a, 2000 + y,      0.3 - 0.03 * a,       0.5 + a,
                                      FY_NONE,       0.1 + 0.2 * a, 200 + 80 * a - 5 * y, 0.01 * y};
        for (int s = 0; s < SERIES; s++) {
            double amount = s == 2 && y == 3 ? 0 : 500 * fy_random_lognormal(&random, 0.2);
            *total++ = (fy_aged_total_row){series[s].common.name,
                                           2000 + y,
                                           s == 0 || s > 2 ? FY_NONE : amount,
                                           s == 0 ? amount : FY_NONE,
                                           y == 2 ? FY_NONE : 10 + y,
                                           s > 2 ? amount : FY_NONE,
                                           FY_NONE,
                                           FY_NONE};
            for (int a = s == 2; a < AGES - (s == 3); a++)
                *count++ = (fy_aged_count_row){
                    series[s].common.name, 2000 + y, first_age + a,
                    floor(30 * exp(-fy_square(a - 1.5) / 2) * fy_random_lognormal(&random, 0.4)), FY_NONE};
        }
    }
    return (fy_scaa_in){.series = {series, SERIES},
                        .tables = {.totals = {totals, total - totals},
                                   .at_age = {counts, count - counts},
                                   .ages = {ages, (size_t)YEARS * AGES},
                                   .spawning_time = 0.3,
                                   .f_min_age = 2,
                                   .f_max_age = 3,
                                   .recent_years = 3,
                                   .confidence = 0.95,
                                   .plus_group = true},
                        .recruitment = recruitment,
                        .recruitment_sd = 0.6,
                        .initial_sd = 0.8,
                        .m_cv = 0.2,
                        .stockings = {stockings, YEARS},
                        .selectivities = ROWS(blocks),
                        .misreadings = {misreadings, misread ? sizeof misreadings / sizeof *misreadings : 0}};
}

static void assert_near(double got, double due, const char *what, size_t i, size_t j) {
    if (!(fabs(got - due) <= 2e-6 * (1 + fabs(due))))
        fail_msg("%s %zu, %zu is %.10g, and by differences %.10g", what, i, j, got, due);
}

static void check_derivatives(fy_work *work, const fy_scaa_in *in) {
    fy_aged_stock stock;
    fy_scaa_model model;
    assert_int_equal(fy_aged_lay_out(work, &in->tables, FY_AGED_SERIES_TABLE(in->series), in->recruitment,
                                     FY_END_WITH_FLEETS, &stock),
                     FY_OK);
    assert_int_equal(fy_scaa_check(work, in, &stock), FY_OK);
    assert_int_equal(fy_scaa_build(work, in, &stock, &model), FY_OK);
    size_t n = model.parameters.n;
    fy_scaa_state state = fy_scaa_new_state(work, &model);
    fy_scaa_sweep *sweep = fy_scaa_new_sweep(work, &model);
    double *x = FY_NEW(work, double, n), *hessian = FY_NEW(work, double, n *n),
           *unread = FY_NEW(work, double, n *n);
    double *gradient = FY_NEW(work, double, n),
           *sides[2] = {FY_NEW(work, double, n), FY_NEW(work, double, n)};
    fy_scaa_start(&model, 0.3, &state, x);
    fy_random random = fy_random_stream(2, 0);
    for (size_t i = 0; i < n; i++)
        x[i] += 0.2 * fy_random_normal(&random);
    fy_scaa_objective(&model, x, &state);
    fy_scaa_derivatives(sweep, &state, gradient, hessian);
    for (size_t i = 0; i < n; i++) {
        double middle = x[i], values[2];
        for (int side = 0; side < 2; side++) {
            x[i] = middle + (side ? STEP : -STEP);
            values[side] = fy_scaa_objective(&model, x, &state);
            fy_scaa_derivatives(sweep, &state, sides[side], unread);
        }
        x[i] = middle;
        assert_near(gradient[i], (values[1] - values[0]) / (2 * STEP), "gradient", i, i);
        for (size_t j = 0; j <= i; j++)
            assert_near(hessian[i * n + j], (sides[1][j] - sides[0][j]) / (2 * STEP), "Hessian", i, j);
    }
}

static void derivatives_hold_for_each_recruitment(void **state) {
    for (fy_recruitment recruitment = FY_RECRUITMENT_MEAN; recruitment <= FY_RECRUITMENT_STOCKED;
         recruitment++) {
        fy_scaa_in in = invented(*state, recruitment, 2, recruitment % 2);
        check_derivatives(*state, &in);
    }
}

static void derivatives_hold_for_recruits_of_age_0_and_no_plus_group(void **state) {
    fy_scaa_in in = invented(*state, FY_RECRUITMENT_BEVERTON_HOLT, 0, true);
    in.tables.plus_group = false;
    in.m_cv = 0;
    check_derivatives(*state, &in);
}

static void derivatives_hold_where_hardly_a_fish_dies(void **state) {
    fy_work *work = *state;
    fy_scaa_in in = invented(work, FY_RECRUITMENT_MEAN, 2, false);
    fy_aged_biology_row *ages = (fy_aged_biology_row *)in.tables.ages.rows;
    for (size_t i = 0; i < in.tables.ages.n; i += AGES) {
        ages[i].m = ages[i].other_mortality = 0.001;
        ages[i].length = 20;
    }
    fy_scaa_series_row *series = (fy_scaa_series_row *)in.series.rows;
    series[1].common.min_age = 3;
    check_derivatives(work, &in);
}

/* ln of each year's quantities, then of every abundance. */
static void logs_at(fy_work *work, const fy_scaa_model *model, const double *x, double *logs) {
    fy_scaa_state state = fy_scaa_new_state(work, model);
    fy_scaa_predict(model, x, &state);
    fy_aged_history history = fy_scaa_history(work, model, &state);
    for (size_t y = 0; y < YEARS; y++)
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            *logs++ = log(fy_aged_quantity_of(model->stock, &history, y, q, NULL));
    for (int i = 0; i < (YEARS + 1) * AGES; i++)
        *logs++ = log(history.abundance[i]);
}

static void check_errors(fy_work *work, const fy_scaa_in *in) {
    enum { QUANTITIES = YEARS * FY_AGED_QUANTITIES, NEXT = QUANTITIES + YEARS * AGES, ALL = NEXT + AGES };
    fy_scaa_out out;
    assert_int_equal(fy_catch_at_age(work, in, &out), FY_OK);
    size_t n = out.fit->model->parameters.n;
    double *x = FY_NEW(work, double, n), *slopes = FY_NEW(work, double, ALL *n), logs[2][ALL];
    for (size_t k = 0; k < n; k++) {
        for (int side = 0; side < 2; side++) {
            for (size_t i = 0; i < n; i++)
                x[i] = out.fit->x[i] + (side ? STEP : -STEP) * out.root[i * n + k];
            logs_at(work, out.fit->model, x, logs[side]);
        }
        for (size_t i = 0; i < ALL; i++)
            slopes[i * n + k] = (logs[1][i] - logs[0][i]) / (2 * STEP);
    }
    fy_aged_history history = fy_scaa_history(work, out.fit->model, &out.fit->state);
    fy_aged_errors errors = fy_scaa_errors(work, out.fit, &history, out.root);
    for (size_t i = 0; i < NEXT; i++)
        assert_near(i < QUANTITIES ? errors.quantity_se[i] : errors.abundance_se[i - QUANTITIES],
                    sqrt(fy_dot(slopes + i * n, slopes + i * n, n)), "se", i, i);
    for (size_t a = 0; a < AGES; a++)
        for (size_t b = 0; b < AGES; b++)
            assert_near(errors.next_covariance[a * AGES + b],
                        fy_dot(slopes + (NEXT + a) * n, slopes + (NEXT + b) * n, n) +
                            (a + b == 0 ? 0.6 * 0.6 : 0),
                        "covariance", a, b);
}

static void standard_errors_follow_the_slopes_of_what_they_are_of(void **state) {
    for (fy_recruitment recruitment = FY_RECRUITMENT_MEAN; recruitment <= FY_RECRUITMENT_STOCKED;
         recruitment++) {
        fy_scaa_in in = invented(*state, recruitment, recruitment == FY_RECRUITMENT_RICKER ? 0 : 2, true);
        check_errors(*state, &in);
    }
}

static bool at_third_asking(void *asked) {
    return ++*(int *)asked >= 3;
}

static void a_fit_stops_at_the_deadline(void **state) {
    fy_work *work = *state;
    fy_scaa_in in = invented(work, FY_RECRUITMENT_MEAN, 2, false);
    int asked = 0;
    work->expired = at_third_asking;
    work->clock = &asked;
    assert_int_equal(fy_catch_at_age(work, &in, &(fy_scaa_out){0}), FY_TIMEOUT);
    assert_in_range(asked, 3, 5);
}

/* Against libRmath's lnΓ, and GSL's digamma and trigamma. */
static void the_rising_factorial_is_a_difference_of_log_gammas(void **state) {
    (void)state;
    const double xs[] = {1e-7, 0.3, 1, 7.99, 8, 55.5}, ks[] = {0.02, 1, 13.4, 900};
    for (size_t i = 0; i < sizeof xs / sizeof *xs; i++)
        for (size_t j = 0; j < sizeof ks / sizeof *ks; j++) {
            double x = xs[i], k = ks[j];
            assert_true(fabs(fy_log_rising(x, k) - (fy_log_gamma(x + k) - fy_log_gamma(x))) < 1e-11);
            assert_close(fy_log_rising_derivatives(x, k).first, gsl_sf_psi(x + k) - gsl_sf_psi(x), 1e-10);
            assert_close(fy_log_rising_derivatives(x, k).second, gsl_sf_psi_1(x + k) - gsl_sf_psi_1(x),
                         1e-10);
        }
    /* x (x + 1), where a difference would have lost every digit. */
    assert_close(fy_log_rising(1e15, 2), log(1e15) + log(1e15 + 1), 1e-14);
    assert_close(fy_log_rising_derivatives(1e15, 2).first, 2e-15, 1e-12);
}

static double rosenbrock(void *model, const double *x) {
    (void)model;
    return fy_square(1 - x[0]) + 100 * fy_square(x[1] - x[0] * x[0]);
}

static void rosenbrock_derivatives(void *model, const double *x, double *gradient, double *hessian) {
    (void)model;
    gradient[0] = 2 * (x[0] - 1) - 400 * x[0] * (x[1] - x[0] * x[0]);
    gradient[1] = 200 * (x[1] - x[0] * x[0]);
    hessian[0] = 2 - 400 * x[1] + 1200 * x[0] * x[0];
    hessian[2] = -400 * x[0];
    hessian[3] = 200;
}

static void newton_finds_the_floor_of_rosenbrocks_valley_or_a_bound(void **state) {
    double x[2] = {-1.2, 3}, gradient[2], hessian[4];
    fy_smooth_function function = {2, NULL, rosenbrock, rosenbrock_derivatives};
    fy_descent descent = {x, gradient, hessian};
    const fy_descent_goal goal = {.gradient = 1e-9, .most_steps = 100};
    assert_int_equal(fy_descend(*state, &function, goal, &descent), FY_OK);
    assert_true(descent.settled);
    assert_close(x[0], 1, 1e-8);
    assert_close(x[1], 1, 1e-8);

    function.lower = (const double[]){-INFINITY, -INFINITY};
    function.upper = (const double[]){0.5, INFINITY};
    x[0] = -1.2;
    assert_int_equal(fy_descend(*state, &function, goal, &descent), FY_OK);
    assert_true(descent.settled);
    assert_close(x[0], 0.5, 0);
    assert_close(x[1], 0.25, 1e-8);
}

RUN_TESTS(TEST(derivatives_hold_for_each_recruitment),
          TEST(derivatives_hold_for_recruits_of_age_0_and_no_plus_group),
          TEST(derivatives_hold_where_hardly_a_fish_dies),
          TEST(standard_errors_follow_the_slopes_of_what_they_are_of), TEST(a_fit_stops_at_the_deadline),
          TEST(the_rising_factorial_is_a_difference_of_log_gammas),
          TEST(newton_finds_the_floor_of_rosenbrocks_valley_or_a_bound))
