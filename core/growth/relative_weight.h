#ifndef FYKE_CORE_GROWTH_RELATIVE_WEIGHT_H
#define FYKE_CORE_GROWTH_RELATIVE_WEIGHT_H

#include "core/growth/size_classes.h"

/* The coefficients are for g and mm, and the lengths in the request's unit. */
typedef struct {
    double intercept, slope, quadratic, min_length, max_length;
} fy_weight_equation;

typedef struct {
    fy_survey_fishes fish;
    fy_standard_choice choice;
    fy_weight_equation equation; /* these two in place of the species' */
    fy_class_lengths lengths;
    fy_slip_rule slips;
    double confidence;
    fy_units units;
} fy_relative_weight_in;

typedef struct {
    double min_length;
    const char *name;
    double count;
    fy_estimate relative_weight, condition;
} fy_weighed_class;

typedef struct {
    double row;
    fy_origin origin;
    double length, weight, relative_weight;
} fy_unlikely_fish;

typedef struct {
    double count, outside_range;
    fy_estimate relative_weight, condition;
    FY_TABLE(fy_weighed_class) classes;
    FY_TABLE(fy_unlikely_fish) outliers;
    fy_weight_equation equation;
    fy_standard standard;
} fy_relative_weight_out;

/* The mean of 100 × weight ÷ standard weight (Wege and Anderson 1978), and of Fulton's 10⁵ g ÷ mm³. */
fy_status fy_relative_weight(fy_work *work, const fy_relative_weight_in *in, fy_relative_weight_out *out);

/* The classes move with their mean, and condition with relative weight. */
void fy_draw_relative_weight(fy_work *work, const fy_relative_weight_in *in, fy_relative_weight_out *out,
                             uint64_t seed);

#endif
