#ifndef FYKE_CORE_MARKRECAPTURE_REMOVAL_H
#define FYKE_CORE_MARKRECAPTURE_REMOVAL_H

#include "core/markrecapture/abundance.h"

typedef enum { FY_REMOVAL_CARLE_STRUB = 1, FY_REMOVAL_ZIPPIN } fy_removal_estimator;

typedef struct {
    fy_label sample;
    double count;
} fy_removal_pass;

typedef struct {
    FY_TABLE(const fy_removal_pass) samples;
    fy_removal_estimator estimator;
    fy_interval interval;
    fy_abundance_scales scales;
    double confidence;
} fy_removal_in;

typedef struct {
    fy_label sample;
    double count, expected;
} fy_removal_row;

typedef struct {
    fy_scaled_abundance stock;
    fy_estimate capture_probability;
    fy_removal_estimator estimator;
    fy_interval interval;
    double count;
    const fy_pearson_test *fit_test; /* NULL with two passes */
    FY_TABLE(fy_removal_row) samples;
} fy_removal_out;

/* Abundance from passes of equal effort (Zippin 1956, 1958; Carle and Strub 1978), with limits from
 * the profile likelihood (Schnute 1983). */
fy_status fy_removal(fy_work *work, const fy_removal_in *in, fy_removal_out *out);

/* N and p have the correlation −K p q^((K − 1)/2)/(1 − q^K), from the information matrix. */
void fy_draw_removal(fy_work *work, const fy_removal_in *in, fy_removal_out *out, uint64_t seed);

#endif
