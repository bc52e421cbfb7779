#include "core/numeric/offset_log.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

static double undo(double logarithm, double offset) {
    return offset > 0 ? offset * expm1(logarithm) : exp(logarithm);
}

fy_estimate fy_offset_exp(fy_estimate logarithm, double offset) {
    double slope = (offset > 0 ? offset : 1) * exp(logarithm.estimate);
    return (fy_estimate){undo(logarithm.estimate, offset), slope * logarithm.se,
                         undo(logarithm.lower, offset), undo(logarithm.upper, offset)};
}

fy_estimate fy_offset_geometric_mean(const double *values, size_t n, double offset, double t) {
    fy_moments logs = {0};
    for (size_t i = 0; i < n; i++)
        fy_observe(&logs, fy_offset_log(values[i], offset), 1);
    return fy_offset_exp(fy_normal_limits(logs.mean, fy_se_of_mean(logs), t), offset);
}
