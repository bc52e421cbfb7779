/* What the estimates of abundance share: floors, Poisson limits, and scaling to density and biomass. */
#ifndef FYKE_CORE_MARKRECAPTURE_ABUNDANCE_H
#define FYKE_CORE_MARKRECAPTURE_ABUNDANCE_H

#include "core/numeric/intervals.h"

/* Each counts as exact, and is FY_NONE if not known. */
typedef struct {
    double area, weight;
} fy_abundance_scales;

typedef struct {
    fy_estimate abundance, density, biomass, biomass_density;
} fy_scaled_abundance;

/* Warns unbounded_interval. */
fy_scaled_abundance fy_scale_abundance(fy_work *work, fy_estimate abundance, fy_abundance_scales scales);

/* The share of the fish that a catch took; no estimate without a catch. Warns catch_exceeds_abundance. */
fy_estimate fy_share_caught(fy_work *work, double caught, fy_estimate abundance);

/* Limits that respect the fish seen: normal ones cut off there if asked for, and otherwise log-normal
 * ones for the fish not seen (Chao 1987). */
fy_estimate fy_limits_above_seen(fy_interval interval, double abundance, double se, double t, double seen);

/* The limits 1/(1/N ± t se/N²), for an estimator whose reciprocal is near normal. */
fy_estimate fy_reciprocal_limits(double abundance, double se, double t);

/* A Poisson count with its exact limits. */
fy_estimate fy_poisson_count(double count, double confidence);

/* Warns few_recaptures below 7, where bias may be serious (Robson and Regier 1964). */
void fy_judge_recaptures(fy_work *work, double recaptured);

typedef struct {
    double chi_square, df, p_value;
} fy_pearson_test;

const fy_pearson_test *fy_pearson_test_of(fy_work *work, double chi_square, double df);

/* Draws the abundance and all that follows from it, and returns its deviate. exploitation may be NULL. */
double fy_draw_abundance(fy_scaled_abundance *stock, fy_estimate *exploitation, uint64_t seed);

#endif
