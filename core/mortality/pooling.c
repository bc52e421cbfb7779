#include "core/mortality/pooling.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

double fy_z_between(double younger, double older) {
    if (younger == 0 || older == 0)
        return FY_NONE;
    return fy_or(log(younger / older), INFINITY);
}

fy_estimate fy_pooled_z(const double *younger, const double *older, size_t n, double confidence) {
    fy_ratio_estimate survival = fy_ratio_of_sums(older, younger, n);
    return fy_normal_limits(fy_z_between(survival.sum_x, survival.sum_y), survival.se / survival.ratio,
                            fy_t(confidence, (double)n - 1));
}

fy_estimate fy_calibrated_pooled_z(const double *younger, const double *older, size_t n, double confidence) {
    fy_ratio_estimate survival = fy_ratio_of_sums(older, younger, n);
    double variance = 0, concentration = 0;
    for (size_t i = 0; i < n; i++) {
        double leverage = younger[i] / survival.sum_x, residual = older[i] / survival.sum_y - leverage;
        if (leverage == 1)
            return fy_pooled_z(younger, older, n, confidence);
        variance += fy_square(residual / (1 - leverage)) * (double)(n - 1) / (double)n;
        concentration += leverage * leverage;
    }
    fy_estimate z = fy_normal_limits(fy_z_between(survival.sum_x, survival.sum_y), sqrt(variance),
                                     fy_t(confidence, fmax(1 / concentration - 1, 1)));
    /* No true Z is negative, and on 1 df the limit could give a survival in the tens. */
    z.lower = fy_at_least(z.lower, fmin(z.estimate, 0));
    return z;
}

double fy_age_of_most(const double amounts[FY_MAX_AGE + 1]) {
    double peak = FY_NONE, most = -1;
    for (int age = 0; age <= FY_MAX_AGE; age++) {
        /* Sums that are equal on paper may differ in their last bits, and are still a tie. */
        if (amounts[age] > most * (1 + 1e-12)) {
            most = amounts[age];
            peak = age;
        }
    }
    return peak;
}
