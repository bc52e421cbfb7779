/* Harvest rules, played out on a simulated stock that is assessed with error (Punt et al. 2016). */
#ifndef FYKE_CORE_STRATEGY_HARVEST_STRATEGY_H
#define FYKE_CORE_STRATEGY_HARVEST_STRATEGY_H

#include "core/base/units.h"
#include "core/catchatage/statistical/request.h"
#include "core/quota/projection.h"
#include "core/ypr/recruitment_curve.h"

/* Of resamples × horizon. One rule's futures and the draws that all rules share then take 100 MB. */
enum { FY_STRATEGY_MOST_YEARS = 2000000 };

/* What turns an allowable catch into a quota. */
typedef struct {
    double reserve, max_change, previous_quota;
} fy_strategy_terms;

typedef struct {
    fy_label name;
    const fy_quota_rule *rule;
    fy_strategy_terms terms;
} fy_strategy_rule;

/* One of curve, median and values. */
typedef struct {
    fy_recruitment_curve curve;
    double median, sd, autocorrelation;
    fy_numbers values;
} fy_strategy_recruitment;

typedef enum { FY_ASSESSED_BY_CATCH_AT_AGE = 1 } fy_strategy_model;

typedef struct {
    fy_strategy_model method;
    fy_scaa_in request;
    double confidence;     /* not read */
    const fy_units *units; /* NULL for those of the whole request */
} fy_strategy_assessment;

typedef struct {
    FY_TABLE(const fy_quota_projection_age) ages;
    const fy_quota_fitted_stock *stock;
    const fy_strategy_assessment *assessment;
    fy_age_correlations correlations;
    FY_TABLE(const fy_strategy_rule) rules;
    fy_strategy_terms terms; /* for rules that have none of their own */
    const fy_strategy_recruitment *recruitment;
    double m, maturity_age, spawning_time, year, horizon;
    bool plus_group;
    fy_quota_measure quota_in;
    double abundance_cv, m_cv, true_m_factor, implementation_cv;
    double assessment_cv, assessment_autocorrelation, assessment_bias;
    double spawning_biomass_limit, catch_limit, futures, confidence;
    fy_resampling resampling;
    fy_units units;
} fy_strategy_in;

/* What is kept of each year of each future. */
typedef enum {
    FY_STRATEGY_CATCH,
    FY_STRATEGY_SPAWNING_BIOMASS,
    FY_STRATEGY_F,
    FY_STRATEGY_ASSESSED_RATIO, /* the full loop's alone; FY_NONE where a fit failed */
    FY_STRATEGY_QUANTITIES,
} fy_strategy_quantity;

/* A share of simulated years or futures, and its simulation error. */
typedef struct {
    double p, se;
} fy_strategy_risk;

typedef struct {
    fy_label name;
    fy_estimate mean[FY_STRATEGY_ASSESSED_RATIO], catch_change;
    fy_strategy_risk low_spawning_biomass, low_catch, ever_below, worst_year;
    bool dominated;
    double failed_fits, assessment_bias, assessment_cv, assessment_autocorrelation;
} fy_strategy_performance;

typedef struct {
    fy_label name;
    double year;
    fy_estimate of[FY_STRATEGY_QUANTITIES];
    double p_below_spawning_biomass_limit;
} fy_strategy_year;

typedef struct {
    fy_label name;
    double replicate, year, of[FY_STRATEGY_ASSESSED_RATIO];
} fy_strategy_future_year;

typedef struct {
    fy_quota_measure quota_in;
    double resamples, fits, spawning_biomass_limit, catch_limit;
    FY_TABLE(fy_strategy_performance) rules;
    FY_TABLE(fy_strategy_year) years;
    FY_TABLE(fy_strategy_future_year) futures;
} fy_strategy_out;

fy_status fy_harvest_strategy(fy_work *work, const fy_strategy_in *in, fy_strategy_out *out);

#endif
