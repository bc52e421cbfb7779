#ifndef FYKE_CORE_MORTALITY_AGE_RATIOS_H
#define FYKE_CORE_MORTALITY_AGE_RATIOS_H

#include "core/catchcurve/limb.h"

enum { FY_MAX_AGE_RATIO_PAIRS = 250000 };

typedef enum { FY_AGE_RATIO_OF_SUMS = 1, FY_AGE_RATIO_MEAN_DECLINING } fy_age_ratio_estimator;

typedef struct {
    fy_age_counts ages; /* or fish, in which a row may lack its age */
    fy_age_counts fish;
    double min_age, max_age;
    fy_age_ratio_estimator estimator;
    double confidence;
} fy_age_ratios_in;

typedef struct {
    double age;
    fy_rate_set rates;
} fy_age_ratio_age;

typedef struct {
    double year, age, count, next_count, survival;
    bool used;
} fy_age_ratio_pair;

/* pairs holds, for each sample in turn, one row for each row of ages. */
typedef struct {
    fy_rate_set rates;
    fy_age_ratio_estimator estimator;
    double min_age, max_age, samples;
    FY_TABLE(fy_age_ratio_age) ages;
    FY_TABLE(fy_age_ratio_pair) pairs;
} fy_age_ratios_out;

/* Z from the counts at adjacent ages within samples: as a ratio of sums (Jackson 1939; Ricker 1975,
 * ch. 2), or from the mean of the ratios that show a decline (Patriarche 1976). */
fy_status fy_age_ratios(fy_work *work, const fy_age_ratios_in *in, fy_age_ratios_out *out);

/* Each sample has one error, or with one sample each age. It reaches the rates as it does their variances. */
void fy_draw_age_ratios(fy_work *work, const fy_age_ratios_in *in, fy_age_ratios_out *out, uint64_t seed);

#endif
