#ifndef FYKE_CORE_GROWTH_GROWTH_INDEX_H
#define FYKE_CORE_GROWTH_GROWTH_INDEX_H

#include "core/growth/survey_sample.h"

typedef struct {
    double age, length;
} fy_standard_length;

typedef struct {
    fy_survey_fishes fish;
    FY_TABLE(const fy_standard_length) standard;
    fy_slip_rule slips;
    double min_fish, confidence;
} fy_growth_index_in;

typedef struct {
    double age, count;
    fy_estimate length;
    double standard;
    fy_estimate difference, ratio;
    bool used;
} fy_compared_age;

typedef struct {
    fy_estimate growth_index;
    double count, ages_used;
    FY_TABLE(fy_compared_age) ages;
    fy_slips slips;
} fy_growth_index_out;

/* The mean, over ages with enough fish, of mean length less a standard length (Schneider et al. 2000). */
fy_status fy_growth_index(fy_work *work, const fy_growth_index_in *in, fy_growth_index_out *out);

/* The ages move with the index. */
void fy_draw_growth_index(fy_work *work, const fy_growth_index_in *in, fy_growth_index_out *out,
                          uint64_t seed);

#endif
