#ifndef FYKE_CORE_GROWTH_SIZE_STRUCTURE_H
#define FYKE_CORE_GROWTH_SIZE_STRUCTURE_H

#include "core/growth/size_classes.h"

typedef struct {
    fy_survey_fishes fish;
    fy_survey_sets sets;
    fy_standard_choice choice;
    fy_class_lengths lengths; /* in place of the species' */
    fy_slip_rule slips;
    double confidence;
    fy_units units;
} fy_size_structure_in;

typedef struct {
    double min_length;
    const char *name;
    double count;
    fy_estimate cpue;
} fy_counted_class;

typedef struct {
    double count, measured;
    fy_estimate psd, psd_preferred, psd_memorable, psd_trophy, cpue, stock_cpue;
    FY_TABLE(fy_counted_class) classes;
    fy_slips slips;
    fy_standard standard;
} fy_size_structure_out;

/* Proportional size distribution: 100 × the share of stock-length fish that reach each larger class
 * (Gabelhouse 1984; Guy et al. 2007). */
fy_status fy_size_structure(fy_work *work, const fy_size_structure_in *in, fy_size_structure_out *out);

/* The indices are correlated as nested shares are, and the classes' catch rates move with their total. */
void fy_draw_size_structure(fy_work *work, const fy_size_structure_in *in, fy_size_structure_out *out,
                            uint64_t seed);

#endif
