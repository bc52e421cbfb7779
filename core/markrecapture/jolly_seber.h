#ifndef FYKE_CORE_MARKRECAPTURE_JOLLY_SEBER_H
#define FYKE_CORE_MARKRECAPTURE_JOLLY_SEBER_H

#include "core/markrecapture/histories.h"

typedef struct {
    fy_capture_records records;
    fy_interval interval;
    double confidence;
} fy_jolly_seber_in;

typedef struct {
    fy_capture_tally tally;
    double capture_probability;
    fy_estimate at_large, abundance;
    fy_estimate apparent_survival, recruits; /* from this sample to the next */
} fy_jolly_seber_sample;

typedef struct {
    fy_interval interval;
    FY_TABLE(fy_jolly_seber_sample) samples;
} fy_jolly_seber_out;

/* Abundance, survival and recruits in an open population (Jolly 1965; Seber 1982, ch. 5), in the
 * bias-corrected forms of Pollock et al. (1990, ch. 4). */
fy_status fy_jolly_seber(fy_work *work, const fy_jolly_seber_in *in, fy_jolly_seber_out *out);

/* Each sample has two independent errors, that of its marks at large and that of its marked share. The
 * estimates take them with the weights from which their variances come (Seber 1982, section 5.1.2). */
void fy_draw_jolly_seber(fy_work *work, const fy_jolly_seber_in *in, fy_jolly_seber_out *out, uint64_t seed);

#endif
