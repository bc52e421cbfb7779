/* Products of independent log-normal factors, each given by its median and cv. */
#ifndef FYKE_CORE_QUOTA_PRODUCT_H
#define FYKE_CORE_QUOTA_PRODUCT_H

#include "core/numeric/intervals.h"

/* σ², the variance of a factor's logarithm. Those of a product's factors add up. */
static inline double fy_quota_log_variance(double cv) {
    return log1p(cv * cv);
}

static inline fy_estimate fy_quota_product(double product, double log_variance, double confidence) {
    if (log_variance == 0)
        return fy_exact(product);
    return fy_lognormal_limits(product, product * sqrt(expm1(log_variance)),
                               fy_t(confidence, FY_INFINITE_DF));
}

#endif
