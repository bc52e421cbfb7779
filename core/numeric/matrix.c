#include "core/numeric/matrix.h"

#include <gsl/gsl_linalg.h>

/* The square of this pivot is 1 − R² of a column on those before it, at the level of rounding error. */
static const double least_pivot = 1e-7;

bool fy_invert(const fy_matrix *matrix, fy_matrix *inverse) {
    size_t n = matrix->n;
    double scale[FY_MAX_PARAMETERS];
    for (size_t i = 0; i < n; i++) {
        if (!(matrix->at[i][i] > 0 && isfinite(matrix->at[i][i])))
            return false;
        scale[i] = 1 / sqrt(matrix->at[i][i]);
    }
    fy_matrix scaled = {.n = n};
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            scaled.at[i][j] = matrix->at[i][j] * scale[i] * scale[j];
    if (n > 0) {
        gsl_matrix_view view = gsl_matrix_view_array_with_tda(&scaled.at[0][0], n, n, FY_MAX_PARAMETERS);
        if (gsl_linalg_cholesky_decomp1(&view.matrix) != GSL_SUCCESS)
            return false;
        for (size_t i = 0; i < n; i++)
            if (!(scaled.at[i][i] > least_pivot))
                return false;
        if (gsl_linalg_cholesky_invert(&view.matrix) != GSL_SUCCESS)
            return false;
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            scaled.at[i][j] *= scale[i] * scale[j];
    for (size_t i = 0; i < n; i++)
        if (isinf(scaled.at[i][i]))
            return false;
    *inverse = scaled;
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
