/* The joint error of a stock's abundance at age. */
#ifndef FYKE_CORE_QUOTA_CORRELATIONS_H
#define FYKE_CORE_QUOTA_CORRELATIONS_H

#include "core/base/work.h"
#include "core/catchatage/next_year.h"
#include "core/numeric/linear_algebra.h"

/* Each replicate's draw takes the square of this. */
enum { FY_MOST_CORRELATED_AGES = 100 };

typedef FY_TABLE(const fy_age_correlation) fy_age_correlations;

/* A root of the covariance of ln abundance, for so many ages from the youngest up, whose logarithms have
 * these standard deviations. A pair with no row is independent. */
fy_status fy_root_of_correlations(fy_work *work, fy_age_correlations pairs, double youngest,
                                  const double *sigmas, size_t ages, fy_dense_matrix *root);

#endif
