/* Logarithms of catches with an offset c ≥ 0 added, so that empty ones can take part. */
#ifndef FYKE_CORE_OFFSET_LOG_H
#define FYKE_CORE_OFFSET_LOG_H

#include "core/base/types.h"

/* ln(value + c), less ln c if c > 0. That keeps 0 at exactly 0, and a small value clear of rounding. */
static inline double fy_offset_log(double value, double offset) {
    return offset > 0 ? log1p(value / offset) : log(value);
}

/* Back from that scale, with the delta se. The limits may be negative. */
fy_estimate fy_offset_exp(fy_estimate logarithm, double offset);

/* exp(mean ln(value + c)) − c, with limits from the mean ± t se of the logarithms. */
fy_estimate fy_offset_geometric_mean(const double *values, size_t n, double offset, double t);

#endif
