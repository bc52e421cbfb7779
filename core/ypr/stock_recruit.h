/* Recruits fitted to their parents, and the greatest sustainable yield that follows. */
#ifndef FYKE_CORE_YPR_STOCK_RECRUIT_H
#define FYKE_CORE_YPR_STOCK_RECRUIT_H

#include "core/numeric/resample.h"
#include "core/ypr/equilibrium.h"

typedef struct {
    double year, spawning_biomass, recruits;
} fy_stock_recruit_year;

typedef struct {
    double age, m, selectivity, weight, spawning_weight, maturity;
} fy_stock_recruit_age;

typedef struct {
    FY_TABLE(const fy_stock_recruit_year) years;
    FY_TABLE(const fy_stock_recruit_age) ages;
    fy_recruitment_form curve;
    double lag, m, maturity_age, spawning_time, confidence;
    bool plus_group;
    fy_resampling resampling; /* with 0 resamples, the reference points have no limits */
} fy_stock_recruit_in;

/* spawning_biomass is the parents'. */
typedef struct {
    double year, spawning_biomass, recruits, predicted, residual;
} fy_year_class_fit;

typedef struct {
    double beverton_holt, ricker, hockey_stick;
} fy_curve_aics;

typedef struct {
    double f;
    fy_estimate yield;
    double spawning_biomass, recruits;
} fy_steady_yield;

typedef struct {
    fy_recruitment_form curve;
    fy_estimate alpha, beta, points[FY_REFERENCE_POINTS];
    double sd, autocorrelation;
    fy_curve_aics *aic;
    FY_TABLE(fy_year_class_fit) years;
    FY_TABLE(fy_steady_yield) yields;

    /* Not in the answer: what a refit to resampled residuals needs. */
    fy_recruit_pairs fitted; /* with the curve's recruits in place of those seen */
    const double *errors;
    fy_life_history life; /* its schedule has no rows without `ages` */
} fy_stock_recruit_out;

fy_status fy_stock_recruit(fy_work *work, const fy_stock_recruit_in *in, fy_stock_recruit_out *out);

/* For a chain's replicate: one refit to resampled residuals, and all that follows from it. */
void fy_draw_stock_recruit(fy_work *work, const fy_stock_recruit_in *in, fy_stock_recruit_out *out,
                           uint64_t seed);

#endif
