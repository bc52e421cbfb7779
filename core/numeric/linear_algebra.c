#include "core/numeric/linear_algebra.h"

#include "core/numeric/cholesky.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_linalg.h>
#include <string.h>

/* As shares of a correlation matrix's largest eigenvalue: one under the first is rounding error about 0, and
 * one under the second is too negative for that. */
static const double negligible_eigenvalue = 1e-12, impossible_eigenvalue = -1e-6;

static gsl_matrix as_gsl(const fy_dense_matrix *matrix) {
    return (gsl_matrix){matrix->rows, matrix->columns, matrix->columns, matrix->cells};
}

static gsl_vector as_gsl_vector(const double *items, size_t n) {
    return (gsl_vector){n, 1, (double *)items};
}

static double *new_vector(fy_arena *arena, size_t n) {
    return fy_alloc(arena, n, sizeof(double));
}

static bool all_finite(const double *items, size_t n) {
    for (size_t i = 0; i < n; i++)
        if (!isfinite(items[i]))
            return false;
    return true;
}

fy_dense_matrix fy_new_matrix(fy_arena *arena, size_t rows, size_t columns) {
    size_t cells = 0;
    if (__builtin_mul_overflow(rows, columns, &cells))
        fy_arena_exhaust(arena);
    return (fy_dense_matrix){rows, columns, new_vector(arena, cells)};
}

void fy_matrix_times_vector(const fy_dense_matrix *matrix, const double *vector, double *product) {
    for (size_t i = 0; i < matrix->rows; i++) {
        const double *row = fy_matrix_row(matrix, i);
        double sum = 0;
        for (size_t j = 0; j < matrix->columns; j++)
            sum += row[j] * vector[j];
        product[i] = sum;
    }
}

fy_dense_matrix fy_matrix_product(fy_arena *arena, const fy_dense_matrix *left,
                                  const fy_dense_matrix *right) {
    fy_dense_matrix product = fy_new_matrix(arena, left->rows, right->columns);
    gsl_matrix a = as_gsl(left), b = as_gsl(right), c = as_gsl(&product);
    if (product.rows && product.columns && left->columns)
        gsl_blas_dgemm(CblasNoTrans, CblasNoTrans, 1, &a, &b, 0, &c);
    return product;
}

fy_dense_matrix fy_transpose(fy_arena *arena, const fy_dense_matrix *matrix) {
    fy_dense_matrix turned = fy_new_matrix(arena, matrix->columns, matrix->rows);
    gsl_matrix from = as_gsl(matrix), to = as_gsl(&turned);
    gsl_matrix_transpose_memcpy(&to, &from);
    return turned;
}

bool fy_solve_linear(fy_arena *arena, const fy_dense_matrix *matrix, const double *right, double *solution) {
    size_t n = matrix->rows;
    if (!n)
        return true;
    fy_arena_mark mark = fy_mark(arena);
    gsl_matrix lu = as_gsl(&(fy_dense_matrix){n, n, fy_copy(arena, matrix->cells, n * n, sizeof(double))});
    gsl_permutation order = {n, fy_alloc(arena, n, sizeof(size_t))};
    gsl_vector x = as_gsl_vector(memmove(solution, right, n * sizeof *right), n);
    int sign = 0;
    bool solved = gsl_linalg_LU_decomp(&lu, &order, &sign) == GSL_SUCCESS &&
                  gsl_linalg_LU_svx(&lu, &order, &x) == GSL_SUCCESS && all_finite(solution, n);
    fy_rewind(arena, mark);
    return solved;
}

fy_cholesky fy_new_cholesky(fy_arena *arena, size_t n) {
    return (fy_cholesky){fy_new_matrix(arena, n, n), new_vector(arena, n)};
}

bool fy_factor_cholesky(const fy_dense_matrix *matrix, fy_cholesky *factor) {
    size_t n = matrix->rows;
    for (size_t i = 0; i < n; i++) {
        const double *row = fy_matrix_row(matrix, i);
        if (!(row[i] > 0 && isfinite(row[i])))
            return false;
        factor->scale[i] = 1 / sqrt(row[i]);
        for (size_t j = 0; j <= i; j++)
            fy_matrix_row(&factor->lower, i)[j] = row[j] * factor->scale[i] * factor->scale[j];
    }
    return fy_factor_in_place(factor->lower.cells, n) == n;
}

/* x becomes S L′⁻¹ x. */
static void solve_upper(const fy_cholesky *factor, double *x) {
    gsl_matrix lower = as_gsl(&factor->lower);
    gsl_vector vector = as_gsl_vector(x, lower.size1);
    if (vector.size)
        gsl_blas_dtrsv(CblasLower, CblasTrans, CblasNonUnit, &lower, &vector);
    for (size_t i = 0; i < vector.size; i++)
        x[i] *= factor->scale[i];
}

void fy_cholesky_solve(const fy_cholesky *factor, const double *right, double *solution) {
    gsl_matrix lower = as_gsl(&factor->lower);
    gsl_vector vector = as_gsl_vector(solution, lower.size1);
    for (size_t i = 0; i < vector.size; i++)
        solution[i] = right[i] * factor->scale[i];
    if (vector.size)
        gsl_blas_dtrsv(CblasLower, CblasNoTrans, CblasNonUnit, &lower, &vector);
    solve_upper(factor, solution);
}

bool fy_cholesky_inverse(const fy_cholesky *factor, fy_dense_matrix *inverse) {
    size_t n = factor->lower.rows;
    memmove(inverse->cells, factor->lower.cells, n * n * sizeof(double));
    gsl_matrix view = as_gsl(inverse);
    if (n && gsl_linalg_cholesky_invert(&view) != GSL_SUCCESS)
        return false;
    for (size_t i = 0; i < n; i++) {
        double *row = fy_matrix_row(inverse, i);
        for (size_t j = 0; j < n; j++)
            row[j] *= factor->scale[i] * factor->scale[j];
        if (isinf(row[i]))
            return false;
    }
    return true;
}

double fy_log_determinant(const fy_cholesky *factor) {
    double sum = 0;
    for (size_t i = 0; i < factor->lower.rows; i++)
        sum += log(fy_matrix_row(&factor->lower, i)[i] / factor->scale[i]);
    return 2 * sum;
}

/* GSL's iteration has no cap and never ends on a NaN, so it is given finite cells of at most 1 in size. */
static bool find_eigenvalues(fy_arena *arena, const fy_dense_matrix *matrix, double *values,
                             const fy_dense_matrix *vectors) {
    size_t n = matrix->rows;
    double largest = 0;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++) {
            if (!isfinite(fy_matrix_row(matrix, i)[j]))
                return false;
            largest = fmax(largest, fabs(fy_matrix_row(matrix, i)[j]));
        }
    fy_dense_matrix scaled = fy_new_matrix(arena, n, n);
    for (size_t i = 0; largest > 0 && i < n; i++)
        for (size_t j = 0; j <= i; j++) {
            /* A cell this far below the others changes no digit, but can keep the iteration from settling. */
            double cell = fy_matrix_row(matrix, i)[j] / largest;
            fy_matrix_row(&scaled, i)[j] = fabs(cell) < 1e-100 ? 0 : cell;
        }
    gsl_eigen_symmv_workspace space = {n, new_vector(arena, n), new_vector(arena, n), new_vector(arena, n),
                                       new_vector(arena, n)};
    gsl_matrix cells = as_gsl(&scaled), columns = as_gsl(vectors);
    gsl_vector found = as_gsl_vector(values, n);
    if (n && (gsl_eigen_symmv(&cells, &found, &columns, &space) != GSL_SUCCESS ||
              gsl_eigen_symmv_sort(&found, &columns, GSL_EIGEN_SORT_VAL_ASC) != GSL_SUCCESS))
        return false;
    for (size_t i = 0; i < n; i++)
        values[i] *= largest;
    return true;
}

bool fy_symmetric_eigenvalues(fy_arena *arena, const fy_dense_matrix *matrix, double *values,
                              fy_dense_matrix *vectors) {
    size_t n = matrix->rows;
    if (vectors)
        *vectors = fy_new_matrix(arena, n, n);
    fy_arena_mark mark = fy_mark(arena);
    fy_dense_matrix columns = vectors ? *vectors : fy_new_matrix(arena, n, n);
    bool found = find_eigenvalues(arena, matrix, values, &columns);
    fy_rewind(arena, mark);
    return found;
}

/* The standard errors times V √Λ V′, the symmetric root of the correlations. Unlike V itself, that hardly
 * moves when the last digits do, so a seed gives the same draws on every machine. */
static bool find_root(fy_arena *arena, const fy_dense_matrix *covariance, const fy_dense_matrix *root) {
    size_t n = covariance->rows;
    double *se = new_vector(arena, n), *values = new_vector(arena, n);
    fy_dense_matrix correlation = fy_new_matrix(arena, n, n), vectors;
    for (size_t i = 0; i < n; i++) {
        const double *row = fy_matrix_row(covariance, i);
        se[i] = sqrt(row[i]);
        for (size_t j = 0; j <= i; j++)
            fy_matrix_row(&correlation, i)[j] = row[j] == 0 ? 0 : row[j] / se[i] / se[j];
    }
    if (!fy_symmetric_eigenvalues(arena, &correlation, values, &vectors) ||
        (n && values[0] < impossible_eigenvalue * values[n - 1]))
        return false;
    for (size_t k = 0; k < n; k++)
        values[k] = values[k] > negligible_eigenvalue * values[n - 1] ? sqrt(values[k]) : 0;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++) {
            double sum = 0;
            for (size_t k = 0; k < n; k++)
                sum += fy_matrix_row(&vectors, i)[k] * values[k] * fy_matrix_row(&vectors, j)[k];
            fy_matrix_row(root, i)[j] = se[i] * sum;
            fy_matrix_row(root, j)[i] = se[j] * sum;
        }
    return true;
}

bool fy_covariance_root(fy_arena *arena, const fy_dense_matrix *covariance, fy_dense_matrix *root) {
    *root = fy_new_matrix(arena, covariance->rows, covariance->rows);
    fy_arena_mark mark = fy_mark(arena);
    bool found = find_root(arena, covariance, root);
    fy_rewind(arena, mark);
    return found;
}

void fy_draw_from_covariance(const fy_dense_matrix *root, fy_random *random, double *draw) {
    for (size_t i = 0; i < root->rows; i++)
        draw[i] = 0;
    for (size_t j = 0; j < root->columns; j++) {
        double normal = fy_random_normal(random);
        for (size_t i = 0; i < root->rows; i++)
            draw[i] += fy_matrix_row(root, i)[j] * normal;
    }
}

void fy_draw_from_information(const fy_cholesky *factor, fy_random *random, double *draw) {
    for (size_t i = 0; i < factor->lower.rows; i++)
        draw[i] = fy_random_normal(random);
    solve_upper(factor, draw);
}
