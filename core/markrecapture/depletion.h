#ifndef FYKE_CORE_MARKRECAPTURE_DEPLETION_H
#define FYKE_CORE_MARKRECAPTURE_DEPLETION_H

#include "core/markrecapture/abundance.h"

typedef enum { FY_DEPLETION_LESLIE = 1, FY_DEPLETION_DELURY } fy_depletion_estimator;

typedef struct {
    fy_label sample;
    double caught, effort;
} fy_depletion_period;

typedef struct {
    FY_TABLE(const fy_depletion_period) samples;
    fy_depletion_estimator estimator;
    bool midpoint;
    fy_interval interval; /* 0 for the one that suits the estimator */
    fy_abundance_scales scales;
    double confidence;
} fy_depletion_in;

typedef struct {
    fy_label sample;
    double caught, effort, cpue, cumulative, fitted_cpue;
} fy_depletion_row;

typedef struct {
    fy_scaled_abundance stock;
    fy_estimate catchability;
    fy_depletion_estimator estimator;
    fy_interval interval;
    bool midpoint;
    double intercept, r_squared, df, caught;
    FY_TABLE(fy_depletion_row) samples;
    double correlation; /* of abundance and catchability; kept for drawing */
} fy_depletion_out;

/* The fish present when fishing began, from the fall in catch per effort with the catch so far (Leslie
 * and Davis 1939) or of its logarithm with the effort so far (DeLury 1947). */
fy_status fy_depletion(fy_work *work, const fy_depletion_in *in, fy_depletion_out *out);

/* A steeper line means both a higher catchability and fewer fish. */
void fy_draw_depletion(fy_work *work, const fy_depletion_in *in, fy_depletion_out *out, uint64_t seed);

#endif
