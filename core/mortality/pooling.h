/* Z from the numbers at one age and at the next, which cohort_cpue and age_ratios share. */
#ifndef FYKE_CORE_MORTALITY_POOLING_H
#define FYKE_CORE_MORTALITY_POOLING_H

#include "core/base/work.h"

/* −ln(older/younger); FY_NONE if either is 0, and infinite if either has overflowed. */
double fy_z_between(double younger, double older);

/* −ln(Σolder/Σyounger) over n independent groups, with the variance of a ratio (Cochran 1977, ch. 6)
 * and t(n − 1). No estimate if either sum is 0. */
fy_estimate fy_pooled_z(const double *younger, const double *older, size_t n, double confidence);

/* The same with calibrated limits. A strong group pulls the ratio toward itself and so hides its own error,
 * which dividing each residual by 1 − leverage undoes (the jackknife; MacKinnon and White 1985). t counts
 * the groups by their sizes, as Kish (1965) does. */
fy_estimate fy_calibrated_pooled_z(const double *younger, const double *older, size_t n, double confidence);

/* The youngest age with the greatest amount, from an array by age in which FY_NONE is no age. */
double fy_age_of_most(const double amounts[FY_MAX_AGE + 1]);

/* A group's term in the error of that z, from its amounts and their sums over all groups. */
static inline double fy_pull_on_z(double younger, double older, double all_younger, double all_older) {
    return fy_ratio(younger, all_younger) - fy_ratio(older, all_older);
}

#endif
