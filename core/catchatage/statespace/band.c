#include "core/catchatage/statespace/band.h"

#include <string.h>

/* Rows are worked on in runs of this many, so each column is followed by as many zeros. */
enum { RUN = 8 };

fy_band fy_band_new(fy_work *work, const size_t *reach, size_t n) {
    size_t *last = FY_NEW(work, size_t, n), *first = FY_NEW(work, size_t, n), width = 0;
    for (size_t j = 0, row = 0; j < n; j++) {
        for (; row <= j || row <= reach[j]; row++)
            first[row] = j;
        last[j] = row - 1;
        if (last[j] - j > width)
            width = last[j] - j;
    }
    fy_band band = {n, width, last, first, .lower_stride = width + RUN, .inverse_stride = 2 * width + RUN};
    band.lower = FY_NEW(work, double, (band.lower_stride + 1) * n);
    band.inverse = FY_NEW(work, double, (band.inverse_stride + 1) * n);
    band.pivots = FY_NEW(work, double, n);
    band.scratch = FY_NEW(work, double, width + RUN);
    return band;
}

void fy_band_clear(fy_band *band) {
    memset(band->lower, 0, (band->lower_stride + 1) * band->n * sizeof(double));
}

/* target −= Σ weights[k] × columns[k], for one run of rows. */
FY_INLINED void subtract_columns(double *target, const double *columns, size_t stride, const double *weights,
                                 size_t count) {
    fy_four low = FY_FOUR_AT(target), high = FY_FOUR_AT(target + 4);
    for (size_t k = 0; k < count; k++, columns += stride) {
        low -= weights[k] * FY_FOUR_AT(columns);
        high -= weights[k] * FY_FOUR_AT(columns + 4);
    }
    *(fy_four *)target = low;
    *(fy_four *)(target + 4) = high;
}

FY_WIDE bool fy_band_factor(fy_band *band) {
    const size_t stride = band->lower_stride;
    double *weights = band->scratch;
    for (size_t j = 0; j < band->n; j++) {
        double *column = band->lower + j * stride, diagonal = column[j];
        const size_t first = band->first[j], last = band->last[j];
        for (size_t k = first; k < j; k++)
            weights[k - first] = band->lower[j + k * stride] * band->pivots[k];
        for (size_t i = j; i <= last; i += RUN) {
            size_t from = band->first[i];
            subtract_columns(column + i, band->lower + i + from * stride, stride, weights + (from - first),
                             j - from);
        }
        /* A pivot that is all rounding error shows a singular matrix. */
        if (!(column[j] > 1e-14 * diagonal && column[j] > 0 && isfinite(column[j])))
            return false;
        band->pivots[j] = column[j];
        const double reciprocal = 1 / column[j];
        for (size_t i = j; i <= last; i += 4)
            *(fy_four *)(column + i) *= reciprocal;
    }
    return true;
}

double fy_band_log_determinant(const fy_band *band) {
    /* Products of a few pivots need fewer logarithms. */
    double sum = 0, product = 1;
    for (size_t j = 0; j < band->n; j++) {
        product *= band->pivots[j];
        if (product > 1e100 || product < 1e-100) {
            sum += log(product);
            product = 1;
        }
    }
    return sum + log(product);
}

/* *target −= Σ factors[k × stride] × target[k × direction], with k from count down to 1. Four sums run side
 * by side, and the value that was solved last is needed last, so that the processor need not wait. */
FY_INLINED void subtract_solved(fy_four *target, const double *factors, ptrdiff_t stride, ptrdiff_t direction,
                                ptrdiff_t count) {
    fy_four a = *target, b = {0}, c = {0}, d = {0};
    for (; count > 4; count -= 4) {
        a -= factors[count * stride] * target[count * direction];
        b -= factors[(count - 1) * stride] * target[(count - 1) * direction];
        c -= factors[(count - 2) * stride] * target[(count - 2) * direction];
        d -= factors[(count - 3) * stride] * target[(count - 3) * direction];
    }
    a = (a + b) + (c + d);
    for (; count > 0; count--)
        a -= factors[count * stride] * target[count * direction];
    *target = a;
}

FY_WIDE void fy_band_solve(const fy_band *band, fy_four *sides) {
    const size_t stride = band->lower_stride;
    for (size_t i = 0; i < band->n; i++)
        subtract_solved(sides + i, band->lower + i + i * stride, -(ptrdiff_t)stride, -1,
                        (ptrdiff_t)(i - band->first[i]));
    for (size_t j = band->n; j-- > 0;) {
        sides[j] *= 1 / band->pivots[j];
        subtract_solved(sides + j, band->lower + j + j * stride, 1, 1, (ptrdiff_t)(band->last[j] - j));
    }
}

FY_WIDE void fy_band_invert(fy_band *band) {
    const size_t stride = band->inverse_stride;
    double *inverse = band->inverse, *below = band->scratch;
    for (size_t j = band->n; j-- > 0;) {
        const size_t next = j + 1, count = band->last[j] - j;
        const double *factors = band->lower + next + j * band->lower_stride;
        for (size_t i = 0; i < count; i += RUN) {
            memset(below + i, 0, RUN * sizeof(double));
            subtract_columns(below + i, inverse + next + i + next * stride, stride, factors, count);
        }
        double diagonal = 1 / band->pivots[j];
        for (size_t i = 0; i < count; i++) {
            inverse[next + i + j * stride] = inverse[j + (next + i) * stride] = below[i];
            diagonal -= factors[i] * below[i];
        }
        inverse[j + j * stride] = diagonal;
    }
}

void fy_band_correlate(const fy_band *band, double *values) {
    for (size_t j = band->n; j-- > 0;) {
        const double *column = band->lower + j * band->lower_stride;
        values[j] /= sqrt(band->pivots[j]);
        for (size_t i = j + 1; i <= band->last[j]; i++)
            values[j] -= column[i] * values[i];
    }
}
