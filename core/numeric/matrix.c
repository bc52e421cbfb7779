#include "core/numeric/matrix.h"

#include "core/numeric/linear_algebra.h"

bool fy_invert(const fy_matrix *matrix, fy_matrix *inverse) {
    size_t n = matrix->n;
    double cells[FY_MAX_PARAMETERS * FY_MAX_PARAMETERS], scale[FY_MAX_PARAMETERS];
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            cells[i * n + j] = matrix->at[i][j];
    fy_cholesky factor = {{n, n, cells}, scale};
    if (!fy_factor_cholesky(&factor.lower, &factor) || !fy_cholesky_inverse(&factor, &factor.lower))
        return false;
    *inverse = (fy_matrix){.n = n};
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            inverse->at[i][j] = cells[i * n + j];
    return true;
}

void fy_scale_matrix(fy_matrix *matrix, double factor) {
    for (size_t i = 0; i < matrix->n; i++)
        for (size_t j = 0; j < matrix->n; j++)
            matrix->at[i][j] *= factor;
}

void fy_multiply(const fy_matrix *matrix, const double *vector, double *product) {
    for (size_t i = 0; i < matrix->n; i++) {
        product[i] = 0;
        for (size_t j = 0; j < matrix->n; j++)
            product[i] += matrix->at[i][j] * vector[j];
    }
}

double fy_delta_se(const fy_matrix *covariance, const double *gradient) {
    double variance = 0;
    for (size_t i = 0; i < covariance->n; i++)
        for (size_t j = 0; j < covariance->n; j++)
            variance += gradient[i] * covariance->at[i][j] * gradient[j];
    return sqrt(fy_at_least(variance, 0));
}
