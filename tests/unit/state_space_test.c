/* Each derivative of the state-space model against central differences, in models that between them use every
 * equation. The data are invented. */
#include "core/catchatage/calibration.h"
#include "core/catchatage/statespace/estimates.h"
#include "core/catchatage/statespace/start.h"
#include "core/numeric/summary.h"
#include "tests/unit/check.h"

#include <string.h>

enum { YEARS = 9, AGES = 4, SERIES = 4, CELLS = YEARS * AGES };
static const double STEP = 1e-5;

typedef struct {
    fy_recruitment recruitment;
    fy_age_correlation_kind f_correlation;
    double first_age;
} variant;

static const variant variants[] = {{FY_RECRUITMENT_RANDOM_WALK, FY_CORRELATION_AR1, 1},
                                   {FY_RECRUITMENT_MEAN, FY_CORRELATION_NONE, 1},
                                   {FY_RECRUITMENT_BEVERTON_HOLT, FY_CORRELATION_CONSTANT, 3},
                                   {FY_RECRUITMENT_RICKER, FY_CORRELATION_AR1, 0}};
enum { VARIANTS = sizeof variants / sizeof *variants };

/* Two fleets, a survey with correlated errors and holes, and a survey of spawners. */
static fy_aged_stock *invent_stock(fy_work *work, variant kind) {
    fy_random random = fy_random_stream(1, kind.recruitment);
    double *m = FY_NEW(work, double, CELLS), *weight = FY_NEW(work, double, CELLS);
    fy_aged_series *series = FY_NEW(work, fy_aged_series, SERIES);
    for (size_t cell = 0; cell < CELLS; cell++) {
        m[cell] = cell % AGES ? 0.2 : 0.02;
        weight[cell] = (double)(cell % AGES) + 0.1;
    }
    for (size_t s = 0; s < SERIES; s++) {
        series[s] = (fy_aged_series){.name.text = "series",
                                     .is_fleet = s < 2,
                                     .timing = 0.4,
                                     .youngest = s == 1,
                                     .measure = s == 3 ? FY_MEASURE_SPAWNING_BIOMASS : FY_MEASURE_COUNT,
                                     .oldest = s == 3 ? 0 : AGES - 1,
                                     .count = FY_NEW(work, double, CELLS)};
        for (size_t cell = 0, a = 0; cell < CELLS; cell++, a = cell % AGES) {
            bool seen = a >= series[s].youngest && a <= series[s].oldest && (cell + s) % 11 != 0;
            series[s].count[cell] =
                seen ? (a ? 100 / (double)a : 10) * fy_random_lognormal(&random, 0.3) : FY_NONE;
        }
    }
    fy_aged_stock stock = {YEARS,
                           AGES,
                           SERIES,
                           2000,
                           kind.first_age,
                           YEARS,
                           series,
                           .m = m,
                           .weight = weight,
                           .other_mortality = FY_NEW(work, double, CELLS),
                           .mature_weight = weight,
                           .plus_group = true,
                           .spawning_time = 0.3,
                           .f_youngest = 1,
                           .f_oldest = 2};
    return fy_copy(work->arena, &stock, 1, sizeof stock);
}

/* At its starting parameters, jostled, and the states that are best for them. */
static fy_state_space_fit *invent_fit(fy_work *work, variant kind) {
    static const bool misreported[YEARS] = {[4] = true};
    fy_series_sharing *sharing = FY_NEW(work, fy_series_sharing, SERIES);
    for (size_t s = 0; s < SERIES; s++)
        sharing[s] = (fy_series_sharing){{0, 1, 2, s ? 2 : 3}, {0, 1, 1, 1}, {0, 1, 2, 2}, {0, 1, 1},
                                         kind.f_correlation,   s == 2};
    fy_state_space_settings settings = {kind.recruitment, sharing, misreported};
    fy_state_space_fit *fit = FY_NEW(work, fy_state_space_fit, 1);
    fit->model =
        (fy_state_space_model){invent_stock(work, kind), fy_copy(work->arena, &settings, 1, sizeof settings)};
    assert_int_equal(fy_number_unknowns(work, fit->model.stock, &settings, &fit->model.unknowns), FY_OK);
    const double *states = fy_start_states(work, &fit->model, 0.3);
    fy_write_equations(work, &fit->model);
    fit->laplace = fy_laplace_new(work, fit->model.graph);
    memcpy(fit->laplace.start, states, fit->laplace.states * sizeof *states);
    fit->parameters = FY_NEW(work, double, fit->laplace.parameters);
    fy_start_parameters(&fit->model, states, &fit->laplace.sweeps, fit->parameters);
    for (size_t p = 0; p < fit->laplace.parameters; p++)
        fit->parameters[p] += 0.1 * sin((double)p);
    for (int again = 0; again < 2; again++)
        assert_true(fy_given(fy_laplace_objective(&fit->laplace, fit->parameters)));
    return fit;
}

/* Writes some values of the fit, and returns how many. */
typedef size_t measure(fy_work *work, fy_state_space_fit *fit, double *values);

enum { MOST_VALUES = 256 };

static size_t differences(fy_work *work, fy_state_space_fit *fit, measure *of, double *input,
                          double *slopes) {
    double centre = *input, below[MOST_VALUES];
    *input = centre - STEP;
    of(work, fit, below);
    *input = centre + STEP;
    size_t n = of(work, fit, slopes);
    for (size_t i = 0; i < n; i++)
        slopes[i] = (slopes[i] - below[i]) / (2 * STEP);
    *input = centre;
    of(work, fit, below);
    return n;
}

#define assert_slope(got, due) assert_close(((got) - (due)) / (1 + fabs(due)), 0, 2e-6)

static size_t input_count(const fy_state_space_fit *fit) {
    return fit->laplace.states + fit->laplace.parameters;
}

/* J's gradient, then J, then ½ ln |H|. */
static size_t joint(fy_work *work, fy_state_space_fit *fit, double *values) {
    (void)work;
    fy_laplace *laplace = &fit->laplace;
    size_t n = input_count(fit);
    values[n] = fy_sweep_joint(&laplace->sweeps);
    fy_sweep_gradient(&laplace->sweeps);
    memcpy(values, laplace->sweeps.lambda, n * sizeof *values);
    fy_sweep_hessian(&laplace->sweeps, FY_CURVATURE_EXACT, &laplace->hessian);
    assert_true(fy_band_factor(&laplace->hessian));
    values[n + 1] = fy_band_log_determinant(&laplace->hessian) / 2;
    return n + 2;
}

static void check_input(fy_work *work, fy_state_space_fit *fit, size_t j) {
    fy_sweeps *sweeps = &fit->laplace.sweeps;
    fy_band *hessian = &fit->laplace.hessian;
    size_t n = input_count(fit);
    double due[MOST_VALUES];
    differences(work, fit, joint, &sweeps->values[j], due);
    assert_slope(sweeps->lambda[j], due[n]);

    fy_band_invert(hessian);
    fy_sweep_log_determinant(sweeps, hessian, fit->laplace.pulls);
    assert_slope(fit->laplace.pulls[j], due[n + 1]);

    memset(sweeps->rates, 0, n * sizeof(fy_four));
    sweeps->rates[j][j % 4] = 1;
    fy_sweep_rates(sweeps);
    fy_sweep_curvature(sweeps, FY_CURVATURE_EXACT);
    for (size_t i = 0; i < n; i++)
        assert_slope(sweeps->pulls[i][j % 4], due[i]);

    fy_sweep_hessian(sweeps, FY_CURVATURE_EXACT, hessian);
    for (size_t i = j; i < hessian->n; i++)
        assert_slope(i <= hessian->last[j] ? hessian->lower[i + j * hessian->lower_stride] : 0, due[i]);
}

static void first_second_and_third_derivatives_of_the_joint_density(void **state) {
    for (size_t v = 0; v < VARIANTS; v++) {
        fy_state_space_fit *fit = invent_fit(*state, variants[v]);
        for (size_t i = 0; i < fit->laplace.states; i++)
            fit->laplace.sweeps.values[i] += 0.02 * cos((double)i);
        for (size_t j = 0; j < input_count(fit); j++)
            check_input(*state, fit, j);
    }
}

/* The logarithms of the estimates, at the sweeps' inputs. */
static size_t estimates(fy_work *work, fy_state_space_fit *fit, double *values) {
    size_t n = fy_aged_estimate_count(fit->model.stock);
    fy_sweep_joint(&fit->laplace.sweeps);
    fy_sweep_reported_values(&fit->laplace.sweeps);
    memcpy(values, fy_log_estimates(work, &fit->model, &fit->laplace.sweeps), n * sizeof *values);
    return n;
}

/* Those at the best states for the fit's parameters, and then the objective. */
static size_t integrated(fy_work *work, fy_state_space_fit *fit, double *values) {
    fy_laplace_objective(&fit->laplace, fit->parameters);
    double objective = fy_laplace_objective(&fit->laplace, fit->parameters);
    size_t n = estimates(work, fit, values);
    values[n] = objective;
    return n + 1;
}

static void gradient_of_the_laplace_objective(void **state) {
    for (size_t v = 0; v < VARIANTS; v++) {
        fy_state_space_fit *fit = invent_fit(*state, variants[v]);
        double gradient[MOST_VALUES], due[MOST_VALUES];
        fy_laplace_gradient(&fit->laplace, gradient);
        for (size_t p = 0; p < fit->laplace.parameters; p++) {
            size_t n = differences(*state, fit, integrated, &fit->parameters[p], due);
            assert_close(gradient[p] - due[n - 1], 0, 1e-4);
        }
    }
}

/* Gives each parameter an independent error of 0.1. */
static fy_aged_errors errors_with_invented_root(fy_work *work, fy_state_space_fit *fit) {
    size_t n = fit->laplace.parameters;
    double unused[MOST_VALUES];
    fit->root_fours = (n + 3) / 4;
    fit->root = FY_NEW(work, fy_four, n * fit->root_fours);
    for (size_t p = 0; p < n; p++)
        fit->root[p / 4 * n + p][p % 4] = 0.1;
    fy_laplace_gradient(&fit->laplace, unused);
    fy_sweep_reported_values(&fit->laplace.sweeps);
    fy_sweep_reported_slopes(&fit->laplace.sweeps);
    return fy_state_space_errors(work, fit);
}

/* How each estimate moves with each independent part of the error: of the states, then of the parameters. */
static double *loadings_by_differences(fy_work *work, fy_state_space_fit *fit) {
    size_t states = fit->laplace.states, n = fy_aged_estimate_count(fit->model.stock);
    double *loadings = FY_NEW(work, double, input_count(fit) * MOST_VALUES), slopes[MOST_VALUES];
    double *root = FY_NEW(work, double, states *states);
    for (size_t k = 0; k < states; k++) {
        root[k * states + k] = 1;
        fy_band_correlate(&fit->laplace.hessian, root + k * states);
    }
    for (size_t j = 0; j < states; j++) {
        differences(work, fit, estimates, &fit->laplace.sweeps.values[j], slopes);
        for (size_t k = j; k < states; k++)
            for (size_t i = 0; i < n; i++)
                loadings[k * MOST_VALUES + i] += slopes[i] * root[k * states + j];
    }
    for (size_t p = 0; p < fit->laplace.parameters; p++) {
        differences(work, fit, integrated, &fit->parameters[p], slopes);
        for (size_t i = 0; i < n; i++)
            loadings[(states + p) * MOST_VALUES + i] = 0.1 * slopes[i];
    }
    return loadings;
}

static double covariance_of(const fy_state_space_fit *fit, const double *loadings, size_t i, size_t j) {
    double sum = 0;
    for (size_t k = 0; k < input_count(fit); k++)
        sum += loadings[k * MOST_VALUES + i] * loadings[k * MOST_VALUES + j];
    return sum;
}

static void errors_of_all_estimates_are_the_delta_methods(void **state) {
    for (size_t v = 0; v < VARIANTS; v++) {
        fy_state_space_fit *fit = invent_fit(*state, variants[v]);
        fy_aged_errors errors = errors_with_invented_root(*state, fit);
        const double *loadings = loadings_by_differences(*state, fit);
        size_t past = fy_aged_estimate_count(fit->model.stock) - AGES;
        for (size_t i = 0; i < past; i++)
            assert_close(errors.quantity_se[i], sqrt(covariance_of(fit, loadings, i, i)), 1e-5);
        for (size_t a = 0; a < AGES; a++)
            for (size_t b = 0; b < AGES; b++) {
                double own = a == b ? fy_square(fy_process_sd(&fit->model, &fit->laplace.sweeps, a)) : 0;
                assert_slope(errors.next_covariance[a * AGES + b],
                             covariance_of(fit, loadings, past + a, past + b) + own);
            }
    }
}

/* 2,000 draws give an sd to 1.6% of itself. */
static void joint_draws_scatter_as_the_errors_say(void **state) {
    fy_state_space_fit *fit = invent_fit(*state, variants[0]);
    fy_aged_errors errors = errors_with_invented_root(*state, fit);
    fy_moments drawn[CELLS] = {0};
    fy_random random = fy_random_stream(1, 0);
    for (int draw = 0; draw < 2000; draw++) {
        fy_sweeps sweeps = fy_draw_states(*state, fit, true, &random);
        for (size_t cell = 0; cell < CELLS; cell++)
            fy_observe(&drawn[cell], fy_sweeps_value(&sweeps, fit->model.log_n[cell]), 1);
    }
    for (size_t cell = 0; cell < CELLS; cell++)
        assert_close(sqrt(fy_variance(drawn[cell])), errors.abundance_se[cell], 0.06);
}

/* For y = μ + state + error, the information on μ is 1/(the sum of both variances). */
static void information_of_a_mean_allows_for_the_state(void **state) {
    fy_graph *graph = fy_graph_new(*state, 1, 1);
    fy_formula x = fy_formula_state(graph, 0);
    fy_is_normal(x, fy_sd_from_log(fy_formula_number(graph, log(3))));
    fy_is_normal(fy_shifted(fy_plus(x, fy_formula_parameter(graph, 0)), -10),
                 fy_sd_from_log(fy_formula_number(graph, log(4))));
    fy_laplace laplace = fy_laplace_new(*state, graph);
    assert_close(fy_laplace_objective(&laplace, (const double[]){0}), 2 + log(5 * sqrt(2 * M_PI)), 1e-12);
    double information = 0;
    fy_laplace_information(&laplace, (const double[]){1}, &information);
    assert_close(information, 1.0 / 25, 1e-12);
}

static bool expired_at_once(void *clock) {
    return ++*(int *)clock > 3;
}

static void a_fit_stops_when_its_time_is_up(void **state) {
    fy_work *work = *state;
    const fy_state_space_model *model = &invent_fit(work, variants[0])->model;
    int asked = 0;
    work->expired = expired_at_once;
    work->clock = &asked;
    fy_state_space_fit fit;
    assert_int_equal(fy_fit_state_space(work, model->stock, model->settings, &fit), FY_TIMEOUT);
    assert_true(asked < 10);
}

RUN_TESTS(TEST(first_second_and_third_derivatives_of_the_joint_density),
          TEST(gradient_of_the_laplace_objective), TEST(errors_of_all_estimates_are_the_delta_methods),
          TEST(joint_draws_scatter_as_the_errors_say), TEST(information_of_a_mean_allows_for_the_state),
          TEST(a_fit_stops_when_its_time_is_up))
