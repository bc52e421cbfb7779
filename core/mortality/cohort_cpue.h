#ifndef FYKE_CORE_MORTALITY_COHORT_CPUE_H
#define FYKE_CORE_MORTALITY_COHORT_CPUE_H

#include "core/numeric/rates.h"

/* Years and ages are whole and in range, and each pair of them comes once. */
typedef struct {
    double year, age, cpue;
} fy_cohort_catch_rate;

typedef struct {
    double age, value;
} fy_cohort_age_value;

typedef FY_TABLE(const fy_cohort_age_value) fy_cohort_age_values;

typedef struct {
    FY_TABLE(const fy_cohort_catch_rate) ages;
    double min_age, max_age, m;
    fy_cohort_age_values m_at_age, efficiency_at_age;
    double confidence;
    fy_interval interval;
} fy_cohort_cpue_in;

typedef struct {
    double age, pairs;
    fy_rate_set rates;
    double m;
    fy_fishing fishing;
} fy_cohort_cpue_age;

typedef struct {
    double year, survival, z;
} fy_cohort_cpue_year;

typedef struct {
    double year, age, year_class, cpue, next_cpue, survival, z;
} fy_cohort_cpue_pair;

typedef struct {
    fy_rate_set rates;
    fy_fishing fishing;
    double min_age, max_age, year_classes;
    fy_interval interval;
    FY_TABLE(fy_cohort_cpue_age) ages;
    FY_TABLE(fy_cohort_cpue_year) years;
    FY_TABLE(fy_cohort_cpue_pair) pairs;
} fy_cohort_cpue_out;

/* Z from the fall in each year class's catch rate between successive years (Gulland 1955; Ricker 1975). */
fy_status fy_cohort_cpue(fy_work *work, const fy_cohort_cpue_in *in, fy_cohort_cpue_out *out);

/* Each year class has one error, which reaches the rates as it does their variances. */
void fy_draw_cohort_cpue(fy_work *work, const fy_cohort_cpue_in *in, fy_cohort_cpue_out *out, uint64_t seed);

#endif
