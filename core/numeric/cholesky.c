#include "core/numeric/cholesky.h"

#include "core/numeric/four.h"

#include <string.h>

/* A pivot that is a smaller part of its diagonal than this is rounding error. */
static const double LEAST_PIVOT = 1e-14;

FY_WIDE double fy_dot(const double *left, const double *right, size_t n) {
    fy_four even = {0}, odd = {0};
    size_t i = 0;
    for (; i + 8 <= n; i += 8) {
        even += FY_FOUR_AT(left + i) * FY_FOUR_AT(right + i);
        odd += FY_FOUR_AT(left + i + 4) * FY_FOUR_AT(right + i + 4);
    }
    even += odd;
    double sum = FY_FOUR_SUM(even);
    for (; i < n; i++)
        sum += left[i] * right[i];
    return sum;
}

FY_WIDE void fy_set_scaled(double *scaled, double factor, const double *values, size_t n) {
    size_t i = 0;
    for (; i + 4 <= n; i += 4)
        *(fy_four *)(scaled + i) = factor * FY_FOUR_AT(values + i);
    for (; i < n; i++)
        scaled[i] = factor * values[i];
}

FY_WIDE void fy_add_scaled(double *sum, double factor, const double *values, size_t n) {
    size_t i = 0;
    for (; i + 4 <= n; i += 4)
        *(fy_four *)(sum + i) += factor * FY_FOUR_AT(values + i);
    for (; i < n; i++)
        sum[i] += factor * values[i];
}

FY_WIDE void fy_add_rows(double *sum, const double *factors, const double *rows, size_t stride, size_t count,
                         size_t n) {
    size_t i = 0;
    /* Four sums at a time stay in registers, and do not wait for each other. */
    for (; i + 16 <= n; i += 16) {
        fy_four *at = (fy_four *)(sum + i), first = at[0], second = at[1], third = at[2], fourth = at[3];
        for (size_t k = 0; k < count; k++) {
            const fy_four *row = (const fy_four *)(rows + k * stride + i);
            first += factors[k] * row[0];
            second += factors[k] * row[1];
            third += factors[k] * row[2];
            fourth += factors[k] * row[3];
        }
        at[0] = first;
        at[1] = second;
        at[2] = third;
        at[3] = fourth;
    }
    for (; i + 4 <= n; i += 4) {
        fy_four four = FY_FOUR_AT(sum + i);
        for (size_t k = 0; k < count; k++)
            four += factors[k] * FY_FOUR_AT(rows + k * stride + i);
        *(fy_four *)(sum + i) = four;
    }
    for (; i < n; i++) {
        double one = sum[i];
        for (size_t k = 0; k < count; k++)
            one += factors[k] * rows[k * stride + i];
        sum[i] = one;
    }
}

size_t fy_factor_in_place(double *matrix, size_t n) {
    for (size_t j = 0; j < n; j++) {
        double *row = matrix + j * n, diagonal = row[j];
        /* Negated, so that adding the earlier rows of L′ takes them away. */
        for (size_t i = j; i < n; i++)
            row[i] = -matrix[i * n + j];
        fy_add_rows(row + j, row, matrix + j, n, j, n - j);
        if (!(-row[j] > LEAST_PIVOT * fabs(diagonal)))
            return j;
        double scale = -1 / sqrt(-row[j]);
        for (size_t i = j; i < n; i++)
            matrix[i * n + j] = row[i] = row[i] * scale;
    }
    return n;
}

void fy_solve_factored(const double *factor, size_t n, double *vector) {
    for (size_t i = 0; i < n; i++)
        vector[i] = (vector[i] - fy_dot(factor + i * n, vector, i)) / factor[i * n + i];
    for (size_t i = n; i-- > 0;)
        vector[i] =
            (vector[i] - fy_dot(factor + i * n + i + 1, vector + i + 1, n - i - 1)) / factor[i * n + i];
}

void fy_inverse_root(const double *factor, size_t n, double *root) {
    memset(root, 0, n * n * sizeof *root);
    for (size_t i = n; i-- > 0;) {
        double *row = root + i * n;
        const double *upper = factor + i * n;
        if (i + 1 < n)
            fy_add_rows(row + i + 1, upper + i + 1, row + n + i + 1, n, n - i - 1, n - i - 1);
        row[i] = 1 / upper[i];
        for (size_t j = i + 1; j < n; j++)
            row[j] *= -row[i];
    }
}
