/* Matrices of any size, on GSL and its own plain BLAS, which uses one thread and the same instructions on
 * every processor. Functions that take no arena allocate nothing, so a replicate's thread may call them. */
#ifndef FYKE_CORE_LINEAR_ALGEBRA_H
#define FYKE_CORE_LINEAR_ALGEBRA_H

#include "core/base/arena.h"
#include "core/base/types.h"
#include "core/numeric/random.h"

typedef struct {
    size_t rows, columns;
    double *cells; /* row after row */
} fy_dense_matrix;

/* All zeros. */
fy_dense_matrix fy_new_matrix(fy_arena *arena, size_t rows, size_t columns);

/* fy_matrix_row(&matrix, i)[j] is a cell. */
static inline double *fy_matrix_row(const fy_dense_matrix *matrix, size_t row) {
    return matrix->cells + row * matrix->columns;
}

/* The product must not share memory with the vector. */
void fy_matrix_times_vector(const fy_dense_matrix *matrix, const double *vector, double *product);
fy_dense_matrix fy_matrix_product(fy_arena *arena, const fy_dense_matrix *left, const fy_dense_matrix *right);
fy_dense_matrix fy_transpose(fy_arena *arena, const fy_dense_matrix *matrix);

/* For any square matrix, by LU with pivoting. False if a pivot is 0 or the solution is not finite. */
bool fy_solve_linear(fy_arena *arena, const fy_dense_matrix *matrix, const double *right, double *solution);

/* A symmetric matrix A as S⁻¹ L L′ S⁻¹, where the diagonal S scales A to a diagonal of ones, so that the
 * parameters' units do not decide whether it counts as singular. */
typedef struct {
    fy_dense_matrix lower; /* L; the cells above its diagonal mean nothing */
    double *scale;         /* S */
} fy_cholesky;

/* Room for the factor of an n × n matrix. It can be used again and again. */
fy_cholesky fy_new_cholesky(fy_arena *arena, size_t n);

/* Reads the lower triangle, which may be the factor's own. False unless the matrix is positive definite to
 * working precision. */
bool fy_factor_cholesky(const fy_dense_matrix *matrix, fy_cholesky *factor);

/* The solution may take the place of the right side. */
void fy_cholesky_solve(const fy_cholesky *factor, const double *right, double *solution);

/* Into an n × n matrix of the caller's, or over the factor's own. False if the inverse overflows. */
bool fy_cholesky_inverse(const fy_cholesky *factor, fy_dense_matrix *inverse);

double fy_log_determinant(const fy_cholesky *factor);

/* Of a symmetric matrix, from its lower triangle, smallest first. Unless `vectors` is NULL it is set to a new
 * matrix, whose column j is the unit vector of values[j]. False if a cell is not finite. */
bool fy_symmetric_eigenvalues(fy_arena *arena, const fy_dense_matrix *matrix, double *values,
                              fy_dense_matrix *vectors);

/* A matrix R with R R′ = covariance, from its lower triangle. The covariance may be singular, as when one
 * estimate is fixed or follows from others. False if no estimates could have it, or a cell is not finite. */
bool fy_covariance_root(fy_arena *arena, const fy_dense_matrix *covariance, fy_dense_matrix *root);

/* One multivariate normal draw about 0: with the covariance that has this root, or with the inverse of the
 * factored matrix (a fit's information) for its covariance. Each takes n normal numbers from the stream. */
void fy_draw_from_covariance(const fy_dense_matrix *root, fy_random *random, double *draw);
void fy_draw_from_information(const fy_cholesky *factor, fy_random *random, double *draw);

#endif
