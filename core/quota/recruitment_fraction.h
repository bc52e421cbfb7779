#ifndef FYKE_CORE_QUOTA_RECRUITMENT_FRACTION_H
#define FYKE_CORE_QUOTA_RECRUITMENT_FRACTION_H

#include "core/quota/allocation.h"

typedef enum { FY_RECRUITS_RATIO = 1, FY_RECRUITS_YEARLY_MEAN } fy_quota_recruits_estimator;

typedef struct {
    double year, count, recruits;
} fy_quota_recruit_sample;

/* One of years and fraction is given. */
typedef struct {
    double abundance, abundance_cv;
    FY_TABLE(const fy_quota_recruit_sample) years;
    double fraction, confidence;
    fy_quota_recruits_estimator estimator;
    fy_quota_terms terms;
} fy_quota_recruitment_in;

typedef struct {
    double year, count, recruits, fraction;
} fy_quota_recruit_year;

typedef struct {
    fy_estimate allowable, fraction;
    fy_quota_allocation allocation;
    fy_quota_recruits_estimator estimator;
    FY_TABLE(fy_quota_recruit_year) years;
} fy_quota_recruitment_out;

/* As many fish as recruit to a steady stock each year (Priegel and Wirth 1975; Baker 1980). */
fy_status fy_quota_recruitment_fraction(fy_work *work, const fy_quota_recruitment_in *in,
                                        fy_quota_recruitment_out *out);

/* The allowable catch and the quotas follow the fraction. The abundance's error is its own input's. */
void fy_draw_recruitment_fraction(fy_work *work, const fy_quota_recruitment_in *in,
                                  fy_quota_recruitment_out *out, uint64_t seed);

#endif
