#ifndef FYKE_CORE_CPUE_INDEX_H
#define FYKE_CORE_CPUE_INDEX_H

#include "core/numeric/stratified.h"

/* effort is above 0, and year is in all sets or none. */
typedef struct {
    double count, caught, catch_weight, effort, year;
} fy_cpue_set;

typedef enum { FY_CPUE_OF_COUNT = 1, FY_CPUE_OF_CATCH, FY_CPUE_OF_CATCH_WEIGHT } fy_cpue_measure;

double fy_catch_of_set(const fy_cpue_set *set, fy_cpue_measure measure);

/* The same, but it refuses measure_missing and warns weightless_catch. */
double fy_checked_catch(fy_work *work, const fy_cpue_set *set, size_t row, fy_cpue_measure measure);

typedef enum {
    FY_CPUE_ARITHMETIC = 1,
    FY_CPUE_RATIO,
    FY_CPUE_GEOMETRIC,
    FY_CPUE_DELTA_LOGNORMAL
} fy_cpue_estimator;

typedef struct {
    FY_TABLE(const fy_cpue_set) sets;
    fy_cpue_measure measure; /* 0 for the first that any set has */
    fy_cpue_estimator estimator;
    double offset;
    fy_limit_plan limits;
} fy_cpue_index_in;

typedef struct {
    fy_estimate cpue;
    double df, sets, total, effort, zero_share;
} fy_cpue_summary;

typedef struct {
    double year;
    fy_cpue_summary summary;
} fy_cpue_year;

typedef struct {
    fy_cpue_summary pooled;
    FY_TABLE(fy_cpue_year) years;
    fy_cpue_measure measure;
    fy_cpue_estimator estimator;
    fy_interval interval;
} fy_cpue_index_out;

/* Mean catch per unit of effort, pooled and by year (Hubert and Fabrizio 2007; Pennington 1983). */
fy_status fy_cpue_index(fy_work *work, const fy_cpue_index_in *in, fy_cpue_index_out *out);

/* Years are independent, and the pooled rate goes with their mean. */
void fy_draw_cpue_index(fy_work *work, const fy_cpue_index_in *in, fy_cpue_index_out *out, uint64_t seed);

#endif
