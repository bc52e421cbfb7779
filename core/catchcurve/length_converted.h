#ifndef FYKE_CORE_CATCHCURVE_LENGTH_CONVERTED_H
#define FYKE_CORE_CATCHCURVE_LENGTH_CONVERTED_H

#include "core/catchcurve/lengths.h"
#include "core/numeric/rates.h"

typedef struct {
    fy_length_sample sample;
    double bin_width; /* needed with fish */
    double linf, k, t0, min_length, max_length, m, confidence;
    fy_interval interval;
} fy_length_converted_in;

typedef struct {
    double length, count, age, duration, log_rate;
    bool used;
    double fitted_log_rate;
} fy_converted_class;

typedef struct {
    fy_rate_set rates;
    fy_fishing fishing;
    double bin_width, peak_length, min_length, max_length, count;
    double intercept, r_squared, residual_sd, df;
    fy_interval interval;
    FY_TABLE(fy_converted_class) lengths;
} fy_length_converted_out;

/* Z as the downward slope, on age, of the log of each length class's count over the time that a fish
 * spends in it (Pauly 1983; Sparre and Venema 1998, ch. 4). */
fy_status fy_length_converted(fy_work *work, const fy_length_converted_in *in, fy_length_converted_out *out);

/* Every rate follows from one draw of Z. */
void fy_draw_length_converted(fy_work *work, const fy_length_converted_in *in, fy_length_converted_out *out,
                              uint64_t seed);

#endif
