#ifndef FYKE_CORE_CATCHCURVE_MEAN_LENGTH_H
#define FYKE_CORE_CATCHCURVE_MEAN_LENGTH_H

#include "core/catchcurve/lengths.h"
#include "core/numeric/rates.h"

typedef struct {
    fy_length_sample sample;
    double linf, k, min_length, m, confidence;
} fy_mean_length_in;

typedef struct {
    fy_rate_set rates;
    fy_fishing fishing;
    double count;
    fy_estimate length;
} fy_mean_length_out;

/* Z = k(linf − L̄)/(L̄ − L′), over the fish at least L′ long (Beverton and Holt 1956). */
fy_status fy_z_from_mean_length(fy_work *work, const fy_mean_length_in *in, fy_mean_length_out *out);

/* Z falls as the mean length rises. */
void fy_draw_z_from_mean_length(fy_work *work, const fy_mean_length_in *in, fy_mean_length_out *out,
                                uint64_t seed);

#endif
