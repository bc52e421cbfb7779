/* A symmetric matrix whose entries lie near its diagonal: its factors, solutions, and the part of its inverse
 * that lies in the band. Each takes time in proportion to the number of rows. GSL can factor such a matrix,
 * but gives only the whole inverse, whose cost grows with the square of the rows. */
#ifndef FYKE_CORE_STATESPACE_BAND_H
#define FYKE_CORE_STATESPACE_BAND_H

#include "core/base/work.h"
#include "core/numeric/four.h"

typedef struct {
    size_t n, width;
    const size_t *last;  /* the last row in each column's band; never less than the column before's */
    const size_t *first; /* the first column in each row's band */

    /* Row i of column j is at [i + j × stride]. */
    double *lower; /* the matrix, for i ≥ j; once factored, L of L D L′ */
    double *inverse;
    size_t lower_stride, inverse_stride;
    double *pivots; /* D */
    double *scratch;
} fy_band;

/* reach[j] is the last row of column j that can be other than 0. */
fy_band fy_band_new(fy_work *work, const size_t *reach, size_t n);

void fy_band_clear(fy_band *band);

/* False unless the matrix is positive definite. What follows needs the factors. */
bool fy_band_factor(fy_band *band);

double fy_band_log_determinant(const fy_band *band);

/* Replaces four right-hand sides, one in each lane, by their solutions. */
void fy_band_solve(const fy_band *band, fy_four *sides);

/* Fills band->inverse, on both sides of the diagonal (Takahashi et al. 1973). */
void fy_band_invert(fy_band *band);

/* Turns independent standard normal values into a draw whose covariance is the inverse. */
void fy_band_correlate(const fy_band *band, double *values);

#endif
