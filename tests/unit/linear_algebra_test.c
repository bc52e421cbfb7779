/* Expected values are closed forms. The matrix ρ^|i−j| (Kac, Murdock and Szegő) has a tridiagonal inverse and
 * the determinant (1 − ρ²)^(n−1). That of second differences has the eigenvalues 2 − 2 cos(kπ/(n+1)). */
#include "core/numeric/linear_algebra.h"
#include "tests/unit/check.h"

enum { N = 60 };
static const double rho = 0.6;

static double unit_of(size_t i) {
    return pow(10, 20 * ((double)(i % 5) - 2));
}

static fy_dense_matrix autoregressive(fy_arena *arena) {
    fy_dense_matrix matrix = fy_new_matrix(arena, N, N);
    for (size_t i = 0; i < N; i++)
        for (size_t j = 0; j < N; j++)
            fy_matrix_row(&matrix, i)[j] = unit_of(i) * unit_of(j) * pow(rho, fabs((double)i - (double)j));
    return matrix;
}

static double autoregressive_inverse(size_t i, size_t j) {
    double diagonal = i == 0 || i == N - 1 ? 1 : 1 + rho * rho;
    return (i == j ? diagonal : i == j + 1 || j == i + 1 ? -rho : 0) / (1 - rho * rho);
}

static void cholesky_solves_inverts_and_gives_the_determinant_in_any_units(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    fy_dense_matrix matrix = autoregressive(arena), inverse = fy_new_matrix(arena, N, N);
    fy_cholesky factor = fy_new_cholesky(arena, N);
    assert_true(fy_factor_cholesky(&matrix, &factor) && fy_cholesky_inverse(&factor, &inverse));
    assert_close(fy_log_determinant(&factor), (N - 1) * log(1 - rho * rho), 1e-12);
    double column[N] = {[7] = 1};
    fy_cholesky_solve(&factor, column, column);
    for (size_t i = 0; i < N; i++) {
        assert_close(column[i] * unit_of(i) * unit_of(7), autoregressive_inverse(i, 7), 1e-13);
        for (size_t j = 0; j < N; j++)
            assert_close(fy_matrix_row(&inverse, i)[j] * unit_of(i) * unit_of(j),
                         autoregressive_inverse(i, j), 1e-13);
    }
    fy_matrix_row(&matrix, 41)[40] *= 2;
    assert_false(fy_factor_cholesky(&matrix, &factor));
}

static void products_and_a_general_system_match_hand_work(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    fy_dense_matrix wide = {2, 3, (double[]){1, 2, 3, 4, 5, 6}}, tall = fy_transpose(arena, &wide);
    assert_memory_equal(fy_matrix_product(arena, &wide, &tall).cells, ((double[]){14, 32, 32, 77}),
                        4 * sizeof(double));
    double x[2];
    fy_matrix_times_vector(&wide, (double[]){1, 0, -2}, x);
    assert_true(x[0] == -5 && x[1] == -8);
    assert_true(
        fy_solve_linear(arena, &(fy_dense_matrix){2, 2, (double[]){0, 2, 4, 1}}, (double[]){6, 11}, x));
    assert_true(x[0] == 2 && x[1] == 3);
    assert_false(
        fy_solve_linear(arena, &(fy_dense_matrix){2, 2, (double[]){1, 2, 2, 4}}, (double[]){6, 11}, x));
}

static void eigenvalues_of_second_differences(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    fy_dense_matrix matrix = fy_new_matrix(arena, N, N), vectors;
    for (size_t i = 0; i < N; i++)
        for (size_t j = i ? i - 1 : 0; j <= i; j++)
            fy_matrix_row(&matrix, i)[j] = i == j ? 2e300 : -1e300;
    double values[N];
    assert_true(fy_symmetric_eigenvalues(arena, &matrix, values, &vectors));
    for (size_t k = 0; k < N; k++) {
        double angle = (double)(k + 1) * M_PI / (N + 1);
        assert_close(values[k], (2 - 2 * cos(angle)) * 1e300, 1e-11);
        assert_close(fabs(fy_matrix_row(&vectors, 0)[k]), sqrt(2.0 / (N + 1)) * sin(angle), 1e-11);
    }
    matrix.cells[N] = FY_NONE;
    assert_false(fy_symmetric_eigenvalues(arena, &matrix, values, NULL));
}

static void a_singular_covariance_keeps_its_constraints_in_every_draw(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    /* The third is the sum of the first two, and the fourth is fixed. */
    fy_dense_matrix covariance = {4, 4, (double[]){4, -3, 1, 0, -3, 9, 6, 0, 1, 6, 7, 0, 0, 0, 0, 0}}, root;
    assert_true(fy_covariance_root(arena, &covariance, &root));
    fy_random random = fy_random_stream(1, 0);
    double draw[4], sums[16] = {0};
    for (int i = 0; i < 100000; i++) {
        fy_draw_from_covariance(&root, &random, draw);
        assert_true(fabs(draw[0] + draw[1] - draw[2]) < 1e-12 && draw[3] == 0);
        for (size_t j = 0; j < 16; j++)
            sums[j] += draw[j / 4] * draw[j % 4] / 100000;
    }
    for (size_t j = 0; j < 16; j++)
        assert_close(sums[j] - covariance.cells[j], 0, 0.16); /* four standard errors of the largest */
    assert_false(fy_covariance_root(arena, &(fy_dense_matrix){2, 2, (double[]){1, 2, 2, 1}}, &root));
    assert_false(fy_covariance_root(arena, &(fy_dense_matrix){2, 2, (double[]){-1, 0, 0, 1}}, &root));
    assert_false(fy_covariance_root(arena, &(fy_dense_matrix){2, 2, (double[]){0, 1, 1, 1}}, &root));
}

static void draws_from_information_have_its_inverse_for_covariance(void **state) {
    fy_cholesky factor = fy_new_cholesky(((fy_work *)*state)->arena, 2);
    assert_true(fy_factor_cholesky(&(fy_dense_matrix){2, 2, (double[]){2, 3, 3, 5}}, &factor));
    fy_random random = fy_random_stream(1, 0);
    double draw[2], sums[4] = {0}, inverse[] = {5, -3, -3, 2};
    for (int i = 0; i < 100000; i++) {
        fy_draw_from_information(&factor, &random, draw);
        for (size_t j = 0; j < 4; j++)
            sums[j] += draw[j / 2] * draw[j % 2] / 100000;
    }
    for (size_t j = 0; j < 4; j++)
        assert_close(sums[j], inverse[j], 0.018); /* four standard errors */
}

static void an_empty_matrix_is_no_fault(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    fy_dense_matrix empty = fy_new_matrix(arena, 0, 0), root;
    fy_cholesky factor = fy_new_cholesky(arena, 0);
    assert_true(fy_factor_cholesky(&empty, &factor) && fy_cholesky_inverse(&factor, &empty));
    assert_true(fy_log_determinant(&factor) == 0 && fy_covariance_root(arena, &empty, &root));
}

RUN_TESTS(TEST(cholesky_solves_inverts_and_gives_the_determinant_in_any_units),
          TEST(products_and_a_general_system_match_hand_work), TEST(eigenvalues_of_second_differences),
          TEST(a_singular_covariance_keeps_its_constraints_in_every_draw),
          TEST(draws_from_information_have_its_inverse_for_covariance), TEST(an_empty_matrix_is_no_fault))
