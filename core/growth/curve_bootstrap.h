/* Growth curves refitted to resamples of the fish. */
#ifndef FYKE_CORE_GROWTH_CURVE_BOOTSTRAP_H
#define FYKE_CORE_GROWTH_CURVE_BOOTSTRAP_H

#include "core/growth/curve_model.h"
#include "core/numeric/resample.h"

/* A row of fish: the index of its age group, and its length in the terms of that group's mean. */
typedef struct {
    size_t group;
    double value, count;
} fy_grouped_fish;

typedef struct {
    fy_curve_data data;
    FY_TABLE(const fy_grouped_fish) fish; /* in the order of their groups */
    double count;
    bool means; /* rows are drawn whole, in place of single fish */
} fy_curve_sample;

typedef FY_TABLE(fy_length_curve) fy_length_curves;

/* The curves of the resamples that have one. Warns bootstrap_failures. */
fy_status fy_bootstrap_curve(fy_work *work, const fy_curve_sample *sample, const fy_length_curve *fitted,
                             fy_resampling plan, fy_length_curves *curves);

#endif
