/* The small symmetric matrices of a fit: information, covariance and the delta method. They are held by
 * value, since a bootstrap makes millions. linear_algebra.h has matrices of any size. */
#ifndef FYKE_CORE_MATRIX_H
#define FYKE_CORE_MATRIX_H

#include "core/base/types.h"

enum { FY_MAX_PARAMETERS = 4 };

/* Starts as {.n = parameters}. */
typedef struct {
    size_t n;
    double at[FY_MAX_PARAMETERS][FY_MAX_PARAMETERS];
} fy_matrix;

/* matrix += weight · row row′, which builds X′WX one observation at a time. */
static inline void fy_add_outer(fy_matrix *matrix, const double *row, double weight) {
    for (size_t i = 0; i < matrix->n; i++)
        for (size_t j = 0; j < matrix->n; j++)
            matrix->at[i][j] += weight * row[i] * row[j];
}

/* False unless the matrix is positive definite to working precision, whatever its columns' units. */
bool fy_invert(const fy_matrix *matrix, fy_matrix *inverse);

void fy_scale_matrix(fy_matrix *matrix, double factor);
void fy_multiply(const fy_matrix *matrix, const double *vector, double *product);

/* √(g′Vg) */
double fy_delta_se(const fy_matrix *covariance, const double *gradient);

#endif
