#ifndef FYKE_CORE_THRESHOLD_H
#define FYKE_CORE_THRESHOLD_H

#include "core/base/types.h"

/* Above the limit by more than rounding error, so that a tie draws no warning. False for FY_NONE. */
static inline bool fy_exceeds(double value, double limit) {
    return value > limit + 1e-12 * fabs(limit);
}

#endif
