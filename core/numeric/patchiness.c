#include "core/numeric/patchiness.h"

#include "core/numeric/intervals.h"
#include "core/numeric/threshold.h"

/* More would double the width of the interval on the patchiest catches, for no gain in coverage. */
static const double most_missed_catches = 1.5;

fy_patchiness fy_patchiness_of(const double *catches, size_t n, double relative_error) {
    double sum = 0, largest = 0;
    for (size_t i = 0; i < n; i++) {
        sum += catches[i];
        largest = fmax(largest, catches[i]);
    }
    return (fy_patchiness){fy_ratio(largest, sum), (double)n * fy_square(relative_error)};
}

fy_estimate fy_catch_limits(fy_work *work, fy_interval interval, double estimate, double se, double t,
                            fy_patchiness patchiness) {
    fy_estimate limits = fy_amount_limits(work, interval, estimate, se, t);
    double missed =
        estimate * patchiness.largest_share * fy_at_most(patchiness.cv_squared, most_missed_catches);
    if (interval == FY_INTERVAL_CALIBRATED && missed > 0)
        limits.upper =
            fy_at_least(limits.upper, fy_lognormal_limits(estimate + missed, hypot(se, missed), t).upper);
    return limits;
}

void fy_warn_if_patchy(fy_work *work, fy_interval interval, fy_patchiness patchiness, const char *place) {
    /* Among hundreds of catches none counts for much, and the usual limits hold however patchy they are. */
    if (interval != FY_INTERVAL_CALIBRATED && fy_exceeds(patchiness.cv_squared, 1) &&
        fy_exceeds(patchiness.largest_share, 0.05))
        fy_warn(work, "patchy_catches", .value = round(100 * sqrt(patchiness.cv_squared)), .text = place);
}
