/* Distribution functions, from libRmath: GSL's fail or hang on ordinary counts (see core/README.md).
 * Arguments outside a function's domain, and beta shapes outside 1e-100 to 1e100, give FY_NONE. */
#ifndef FYKE_CORE_DISTRIBUTIONS_H
#define FYKE_CORE_DISTRIBUTIONS_H

#include "core/base/types.h"

#define FY_INFINITE_DF ((double)INFINITY)

/* Student's quantile at (1 + confidence)/2. df need not be whole; FY_INFINITE_DF gives the normal one. */
double fy_t(double confidence, double df);
double fy_t_two_sided_p(double statistic, double df);
double fy_normal_quantile(double p);
double fy_normal_cdf(double x);
double fy_chi_square_upper_tail(double statistic, double df);

/* With scale 1. Shape 0 gives 0. */
double fy_gamma_quantile(double p, double shape);
double fy_log_gamma(double x);
double fy_log_beta(double a, double b);

/* The logarithm of the regularised incomplete beta function, or of its complement. */
double fy_log_beta_cdf(double x, double a, double b, bool lower_tail);

#endif
