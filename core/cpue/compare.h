#ifndef FYKE_CORE_CPUE_COMPARE_H
#define FYKE_CORE_CPUE_COMPARE_H

#include "core/cpue/index.h"

/* station is in all sets or none. */
typedef struct {
    fy_label group, station;
    fy_cpue_set set;
} fy_grouped_set;

typedef struct {
    FY_TABLE(const fy_grouped_set) sets;
    fy_cpue_measure measure; /* 0 for the first that any set has */
    fy_label reference;
    fy_interval interval; /* calibrated or lognormal */
    double confidence;
} fy_cpue_comparison_in;

typedef struct {
    fy_label group;
    double sets, stations;
    fy_estimate cpue, ratio;
    double correlation;
    double own_cv, reference_cv; /* of the two means in the ratio; kept for drawing */
} fy_compared_cpue;

typedef struct {
    fy_label reference;
    bool paired;
    fy_estimate ratio;
    FY_TABLE(fy_compared_cpue) groups;
    fy_cpue_measure measure;
} fy_cpue_comparison_out;

/* Each group's mean catch rate over the reference's. The limits are recovered from the calibrated limits of
 * the two means (Zou and Donner 2008), so they keep those limits' allowance for patchy catches. */
fy_status fy_compare_cpue(fy_work *work, const fy_cpue_comparison_in *in, fy_cpue_comparison_out *out);

/* Every ratio shares the error of the reference. */
void fy_draw_cpue_comparison(fy_work *work, const fy_cpue_comparison_in *in, fy_cpue_comparison_out *out,
                             uint64_t seed);

#endif
