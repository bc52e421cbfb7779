/* Expected values are GSL's, for the same matrix held whole. */
#include "core/catchatage/statespace/band.h"
#include "core/numeric/random.h"
#include "tests/unit/check.h"

#include <gsl/gsl_linalg.h>

enum { N = 61 };

typedef struct {
    fy_band band;
    double whole[N][N], inverse[N][N], log_determinant;
} pair;

/* Columns reach from 0 to `widest` rows down, so that the band is ragged. */
static pair *random_pair(fy_work *work, size_t widest) {
    fy_random random = fy_random_stream(1, widest);
    size_t reach[N];
    for (size_t j = 0; j < N; j++)
        reach[j] = (size_t)fmin(N - 1, (double)(j + fy_random_index(&random, widest + 1)));
    pair *both = FY_NEW(work, pair, 1);
    both->band = fy_band_new(work, reach, N);
    for (size_t j = 0; j < N; j++)
        for (size_t i = j; i <= reach[j]; i++) {
            double value = i == j ? 2 + (double)widest : 2 * fy_random_uniform(&random) - 1;
            both->band.lower[i + j * both->band.lower_stride] = both->whole[i][j] = both->whole[j][i] = value;
            both->inverse[i][j] = both->inverse[j][i] = value;
        }
    gsl_matrix_view view = gsl_matrix_view_array(&both->inverse[0][0], N, N);
    assert_int_equal(gsl_linalg_cholesky_decomp1(&view.matrix), 0);
    for (size_t j = 0; j < N; j++)
        both->log_determinant += 2 * log(both->inverse[j][j]);
    gsl_linalg_cholesky_invert(&view.matrix);
    assert_true(fy_band_factor(&both->band));
    return both;
}

static void determinant_solutions_and_inverse_are_those_of_the_whole(void **state) {
    for (size_t widest = 0; widest < 40; widest += 3) {
        pair *both = random_pair(*state, widest);
        fy_band *band = &both->band;
        assert_close(fy_band_log_determinant(band), both->log_determinant, 1e-13);
        fy_four sides[N] = {0};
        for (size_t lane = 0; lane < 4; lane++)
            sides[20 * lane][lane] = 1;
        fy_band_solve(band, sides);
        fy_band_invert(band);
        for (size_t j = 0; j < N; j++) {
            for (size_t lane = 0; lane < 4; lane++)
                assert_close(sides[j][lane] - both->inverse[j][20 * lane], 0, 1e-14);
            for (size_t i = band->first[j]; i <= band->last[j]; i++)
                assert_close(band->inverse[i + j * band->inverse_stride] - both->inverse[i][j], 0, 1e-14);
        }
    }
}

/* If a draw is R z, then R R′ is its covariance. */
static void draws_have_the_inverse_for_their_covariance(void **state) {
    pair *both = random_pair(*state, 9);
    for (size_t k = 0; k < N; k++) {
        double column[N] = {0};
        column[k] = 1;
        fy_band_correlate(&both->band, column);
        for (size_t i = 0; i < N; i++)
            for (size_t j = 0; j < N; j++)
                both->inverse[i][j] -= column[i] * column[j];
    }
    for (size_t i = 0; i < N; i++)
        for (size_t j = 0; j < N; j++)
            assert_close(both->inverse[i][j], 0, 1e-14);
}

static void a_singular_or_indefinite_matrix_is_not_factored(void **state) {
    for (int beside = 1; beside <= 2; beside++) {
        fy_band band = fy_band_new(*state, (const size_t[]){1, 1}, 2);
        band.lower[0] = band.lower[1 + band.lower_stride] = 1;
        band.lower[1] = beside;
        assert_false(fy_band_factor(&band));
    }
}

RUN_TESTS(TEST(determinant_solutions_and_inverse_are_those_of_the_whole),
          TEST(draws_have_the_inverse_for_their_covariance),
          TEST(a_singular_or_indefinite_matrix_is_not_factored))
