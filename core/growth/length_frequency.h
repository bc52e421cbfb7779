#ifndef FYKE_CORE_GROWTH_LENGTH_FREQUENCY_H
#define FYKE_CORE_GROWTH_LENGTH_FREQUENCY_H

#include "core/base/units.h"
#include "core/growth/survey_sample.h"

typedef struct {
    fy_survey_fishes fish;
    fy_survey_sets sets;
    fy_slip_rule slips;
    double bin_width, confidence;
    fy_units units;
} fy_length_frequency_in;

typedef struct {
    double length, count, proportion, cumulative;
    fy_estimate female, cpue;
} fy_frequency_class;

typedef struct {
    double count, bin_width;
    fy_estimate mean_length;
    double median_length, min_length, max_length, sexed;
    fy_estimate female, cpue;
    FY_TABLE(fy_frequency_class) classes;
    fy_slips slips;
} fy_length_frequency_out;

/* The fish in each class of length, with its sex ratio and catch rate (Neumann et al. 2012). */
fy_status fy_length_frequency(fy_work *work, const fy_length_frequency_in *in, fy_length_frequency_out *out);

/* The classes' catch rates move with their total. */
void fy_draw_length_frequency(fy_work *work, const fy_length_frequency_in *in, fy_length_frequency_out *out,
                              uint64_t seed);

#endif
