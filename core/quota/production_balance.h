#ifndef FYKE_CORE_QUOTA_PRODUCTION_BALANCE_H
#define FYKE_CORE_QUOTA_PRODUCTION_BALANCE_H

#include "core/quota/allocation.h"
#include "core/ypr/yearly.h"

/* biomass, where given, stands in place of what the age before leaves. */
typedef struct {
    double age, m, f, weight, growth, biomass;
} fy_quota_balance_age;

typedef struct {
    FY_TABLE(const fy_quota_balance_age) ages;
    double catch_weight, f_multiplier, m;
    fy_ypr_averaging averaging;
    bool plus_group;
    fy_ypr_weight_curve curve;
    fy_quota_terms terms;
} fy_quota_balance_in;

typedef struct {
    double f_multiplier, f, yield, production;
} fy_quota_balance_point;

typedef struct {
    double age, f, z, growth, biomass, mean_biomass, yield, production;
} fy_quota_balance_outcome;

typedef struct {
    fy_estimate allowable;
    fy_quota_allocation allocation;
    double f_multiplier, change;
    fy_ypr_averaging averaging;
    const fy_quota_balance_point *current, *balanced;
    FY_TABLE(fy_quota_balance_point) curve;
    FY_TABLE(fy_quota_balance_outcome) ages;
} fy_quota_balance_out;

/* The catch at which yield equals the weight that the fished ages put on (Patriarche 1976). */
fy_status fy_quota_production_balance(fy_work *work, const fy_quota_balance_in *in,
                                      fy_quota_balance_out *out);

#endif
