/* Expected values are from R 4.2: glm with epsilon 1e-14, and optim on Firth's penalised likelihood. */
#include "core/numeric/glm.h"
#include "tests/unit/check.h"

static const double one_to_five[] = {1, 1, 1, 2, 1, 3, 1, 4, 1, 5};

static fy_glm_model line_through(fy_glm_family family, const double *y) {
    return (fy_glm_model){.family = family, .n = 5, .parameters = 2, .design = one_to_five, .y = y};
}

static void poisson_with_an_offset_matches_r(void **state) {
    (void)state;
    fy_glm_model model = line_through(FY_GLM_POISSON, (double[]){50, 31, 12, 0, 4});
    model.offset = (double[]){0, log(2), 0, 0, log(3)};
    fy_glm_fit fit = fy_fit_glm(&model);
    assert_int_equal(fit.verdict, FY_GLM_CONVERGED);
    assert_close(fit.coefficients[0], 4.82255727070378, 1e-11);
    assert_close(fit.coefficients[1], -0.95847679915178, 1e-11);
    assert_close(fit.covariance.at[0][1], -0.02007453931497, 1e-7);
    assert_close(fit.deviance, 9.54569219916718, 1e-11);
    assert_close(fit.pearson_chi_square, 7.46766306206078, 1e-11);
}

static void binomial_matches_r(void **state) {
    (void)state;
    fy_glm_model model = line_through(FY_GLM_BINOMIAL, (double[]){0, 2, 5, 9, 7});
    model.trials = (double[]){8, 10, 9, 11, 7};
    fy_glm_fit fit = fy_fit_glm(&model);
    assert_int_equal(fit.verdict, FY_GLM_CONVERGED);
    assert_close(fit.coefficients[1], 1.7496203687182, 1e-11);
    assert_close(fit.covariance.at[1][1], 0.2292011659913, 1e-7);
    assert_close(fit.deviance, 1.2222327579714, 1e-11);
    assert_close(fit.pearson_chi_square, 0.8000174998644, 1e-11);
}

static void separation_is_named(void **state) {
    (void)state;
    fy_glm_model models[] = {line_through(FY_GLM_BINOMIAL, (double[]){0, 0, 1, 1, 1}),
                             line_through(FY_GLM_BINOMIAL, (double[]){0, 0, 0.5, 1, 1}),
                             line_through(FY_GLM_POISSON, (double[]){40, 0, 0, 0, 0})};
    for (size_t i = 0; i < 3; i++)
        assert_int_equal(fy_fit_glm(&models[i]).verdict, FY_GLM_SEPARATED);
}

static void firth_fits_separated_data(void **state) {
    (void)state;
    fy_glm_model model = line_through(FY_GLM_BINOMIAL, (double[]){0, 0, 1, 1, 1});
    model.firth = true;
    fy_glm_fit fit = fy_fit_glm(&model);
    assert_int_equal(fit.verdict, FY_GLM_CONVERGED);
    assert_close(fit.coefficients[0], -2.998711095211, 1e-6);
    assert_close(fit.coefficients[1], 1.179215937830, 1e-6);
    /* With a coefficient for each row, the penalty adds a half to each count: the logits are ± ln 3. */
    model.n = 2;
    model.y = (double[]){0, 1};
    assert_close(fy_fit_glm(&model).coefficients[1], 2 * log(3), 1e-12);
}

static void a_constant_column_is_singular(void **state) {
    (void)state;
    fy_glm_model model = line_through(FY_GLM_POISSON, (double[]){5, 4, 3, 2, 1});
    model.design = (double[]){1, 2, 1, 2, 1, 2, 1, 2, 1, 2};
    assert_int_equal(fy_fit_glm(&model).verdict, FY_GLM_SINGULAR);
}

RUN_TESTS(TEST(poisson_with_an_offset_matches_r), TEST(binomial_matches_r), TEST(separation_is_named),
          TEST(firth_fits_separated_data), TEST(a_constant_column_is_singular))
