/* A cohort in steps of a year. Thompson and Bell's model is Ricker's with no growth within the year. */
#ifndef FYKE_CORE_YPR_YEARLY_H
#define FYKE_CORE_YPR_YEARLY_H

#include "core/ypr/per_recruit.h"
#include "core/ypr/schedule.h"

typedef enum { FY_AVERAGING_EXPONENTIAL = 1, FY_AVERAGING_ARITHMETIC } fy_ypr_averaging;

typedef struct {
    double age, f, m, z, exploitation, abundance, weight, growth, biomass, mean_biomass;
    double caught, yield, production, spawning_biomass;
} fy_ypr_age_outcome;

/* ages is at the present F, or at 0 without one. */
typedef struct {
    fy_ypr_out per_recruit;
    FY_TABLE(fy_ypr_age_outcome) ages;
} fy_ypr_yearly_out;

typedef struct {
    fy_ypr_schedule schedule; /* with weight, spawning_weight and growth filled */
    fy_ypr_averaging averaging;
    double f_before_spawning;
    bool has_production;
} fy_ypr_yearly;

/* A year's mean of something that starts at 1 and ends at left = e^−loss, and that mean's slope in loss. */
typedef struct {
    double mean, slope;
} fy_ypr_year_mean;

fy_ypr_year_mean fy_ypr_mean_over_year(fy_ypr_averaging averaging, double loss, double left);

/* Refuses if work already has faults, once it has added its own. */
fy_status fy_ypr_run_yearly(fy_work *work, const fy_ypr_in *in, const fy_ypr_weight_curve *curve,
                            const fy_ypr_yearly *model, fy_ypr_yearly_out *out);

#endif
