#include "core/numeric/cholesky.h"

#include "core/numeric/four.h"

#include <string.h>

enum { STRIP = 16 };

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

/* Four sums at a time stay in registers, and do not wait for each other. Their places may overlap. */
FY_INLINED void add_to_four_places(double *sum, const size_t *at, const double *factors, const double *rows,
                                   size_t stride, size_t count) {
    fy_four first = FY_FOUR_AT(sum + at[0]), second = FY_FOUR_AT(sum + at[1]);
    fy_four third = FY_FOUR_AT(sum + at[2]), fourth = FY_FOUR_AT(sum + at[3]);
    for (size_t k = 0; k < count; k++) {
        const double *row = rows + k * stride;
        first += factors[k] * FY_FOUR_AT(row + at[0]);
        second += factors[k] * FY_FOUR_AT(row + at[1]);
        third += factors[k] * FY_FOUR_AT(row + at[2]);
        fourth += factors[k] * FY_FOUR_AT(row + at[3]);
    }
    *(fy_four *)(sum + at[0]) = first;
    *(fy_four *)(sum + at[1]) = second;
    *(fy_four *)(sum + at[2]) = third;
    *(fy_four *)(sum + at[3]) = fourth;
}

FY_WIDE void fy_add_rows(double *sum, const double *factors, const double *rows, size_t stride, size_t count,
                         size_t n) {
    size_t i = 0;
    for (; i + 16 <= n; i += 16)
        add_to_four_places(sum + i, (const size_t[]){0, 4, 8, 12}, factors, rows + i, stride, count);
    if (i + 4 <= n) {
        size_t last = n - 4, places[] = {i, i + 4 < last ? i + 4 : last, i + 8 < last ? i + 8 : last, last};
        add_to_four_places(sum, places, factors, rows, stride, count);
    } else if (i < n) {
        size_t middle = (i + n) / 2;
        double first = sum[i], second = sum[middle], third = sum[n - 1];
        for (size_t k = 0; k < count; k++) {
            first += factors[k] * rows[k * stride + i];
            second += factors[k] * rows[k * stride + middle];
            third += factors[k] * rows[k * stride + n - 1];
        }
        sum[i] = first;
        sum[middle] = second;
        sum[n - 1] = third;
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
        /* In strips, since a row of W is 0 to the left of its diagonal. */
        for (size_t first = i + 1, end = 0; first < n; first = end) {
            end = first + STRIP < n ? first + STRIP : n;
            fy_add_rows(row + first, upper + i + 1, row + n + first, n, end - i - 1, end - first);
        }
        row[i] = 1 / upper[i];
        for (size_t j = i + 1; j < n; j++)
            row[j] *= -row[i];
    }
}
