/* Cholesky's factor of a matrix of hundreds of rows, for a fit's inner loop. Matrices are n × n, by rows.
 * GSL's takes several times as long, and a tuned BLAS would round differently on each machine. */
#ifndef FYKE_CORE_CHOLESKY_H
#define FYKE_CORE_CHOLESKY_H

#include "core/base/work.h"

/* Reads the lower triangle, and overwrites it with L and the upper one with L′, where L L′ is the matrix.
 * Returns n, or the first row at which the matrix is not positive definite to working precision. */
size_t fy_factor_in_place(double *matrix, size_t n);

/* Replaces the vector by (L L′)⁻¹ times it. */
void fy_solve_factored(const double *factor, size_t n, double *vector);

/* W = L′⁻¹, which is upper triangular. If L L′ is a Hessian, W W′ is the covariance, and W times standard
 * normal deviates is a draw from it. */
void fy_inverse_root(const double *factor, size_t n, double *root);

double fy_dot(const double *left, const double *right, size_t n);

/* scaled = factor × values, which may be the same memory */
void fy_set_scaled(double *scaled, double factor, const double *values, size_t n);

/* sum += factor × values */
void fy_add_scaled(double *sum, double factor, const double *values, size_t n);

/* sum += Σ factors[k] × row k, over count rows of n values that start stride apart. */
void fy_add_rows(double *sum, const double *factors, const double *rows, size_t stride, size_t count,
                 size_t n);

#endif
