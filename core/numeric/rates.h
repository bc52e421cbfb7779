/* Mortality rates in their several forms (Ricker 1975, ch. 1). */
#ifndef FYKE_CORE_RATES_H
#define FYKE_CORE_RATES_H

#include "core/base/work.h"

/* (1 − e^−z)/z: the mean number alive over a year, for each fish at its start. z may be 0 or negative. */
static inline double fy_mean_alive(double z) {
    return z == 0 ? 1 : -expm1(-z) / z;
}

/* Baranov's u = f (1 − e^−z)/z, the share of the fish that is caught. */
static inline double fy_exploitation_rate(double f, double m) {
    return f <= 0 ? 0 : f * fy_mean_alive(f + m);
}

typedef struct {
    fy_estimate z, survival, annual_mortality;
} fy_rate_set;

/* An unbounded z (a lower limit and no upper one) leaves survival's lower limit at 0. */
fy_rate_set fy_rate_set_of(fy_estimate z);

/* 1 − share, with its limits mirrored. */
fy_estimate fy_complement(fy_estimate share);

typedef struct {
    fy_estimate f, exploitation;
} fy_fishing;

/* The part of z that an exact m leaves to fishing; no estimates without m. Warns m_exceeds_z. */
fy_fishing fy_split_z(fy_work *work, fy_estimate z, double m);

/* Z and all that follows from it, at one standard normal deviate. fishing may be NULL. */
void fy_draw_rates(fy_rate_set *rates, fy_fishing *fishing, double deviate);

#endif
