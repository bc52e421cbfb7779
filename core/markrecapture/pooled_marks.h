#ifndef FYKE_CORE_MARKRECAPTURE_POOLED_MARKS_H
#define FYKE_CORE_MARKRECAPTURE_POOLED_MARKS_H

#include "core/markrecapture/two_samples.h"

typedef struct {
    double year, count, length;
} fy_marked_fish;

typedef struct {
    FY_TABLE(const fy_marked_fish) marks;
    double year, count, recaptured;
    double annual_mortality, z;                   /* one of the two */
    double min_length, length_increment, linf, k; /* a legal size, with one kind of growth */
    bool round_marks;
    fy_two_sample_estimator estimator;
    fy_interval interval;
    fy_abundance_scales scales;
    double caught, confidence;
} fy_pooled_marks_in;

typedef struct {
    double year, count, eligible, at_large;
} fy_mark_cohort;

typedef struct {
    fy_scaled_abundance stock;
    fy_estimate exploitation;
    fy_two_sample_estimator estimator;
    fy_interval interval;
    double marked, abundance_year, abundance_min_length;
    FY_TABLE(fy_mark_cohort) cohorts;
} fy_pooled_marks_out;

/* A Petersen estimate from the marks of several years, each thinned by mortality and counted only if it
 * has grown to legal size (Baker 1980). */
fy_status fy_pooled_marks(fy_work *work, const fy_pooled_marks_in *in, fy_pooled_marks_out *out);

/* Every estimate follows from one draw of the abundance. */
void fy_draw_pooled_marks(fy_work *work, const fy_pooled_marks_in *in, fy_pooled_marks_out *out,
                          uint64_t seed);

#endif
