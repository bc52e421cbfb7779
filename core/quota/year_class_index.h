#ifndef FYKE_CORE_QUOTA_YEAR_CLASS_INDEX_H
#define FYKE_CORE_QUOTA_YEAR_CLASS_INDEX_H

#include "core/quota/allocation.h"

typedef struct {
    double year_class, cpue, contribution, cv;
} fy_quota_year_class;

/* One of reference_year_class and reference_cpue is given. */
typedef struct {
    FY_TABLE(const fy_quota_year_class) year_classes;
    double reference_yield, reference_yield_cv, reference_year_class, reference_cpue, confidence;
    fy_quota_terms terms;
} fy_quota_year_class_in;

typedef struct {
    double year_class, cpue, contribution, yield;
} fy_quota_year_class_yield;

typedef struct {
    fy_estimate allowable;
    fy_quota_allocation allocation;
    double mean_cpue, reference_cpue, ratio;
    FY_TABLE(fy_quota_year_class_yield) year_classes;
} fy_quota_year_class_out;

/* A reference yield, scaled by the strength of the year classes now fished (Brown, Rybicki and Poff 1985). */
fy_status fy_quota_year_class_index(fy_work *work, const fy_quota_year_class_in *in,
                                    fy_quota_year_class_out *out);

#endif
