/* The stock at the start of the year after a fit's last: what a fit hands to a quota. */
#ifndef FYKE_CORE_CATCHATAGE_NEXT_YEAR_H
#define FYKE_CORE_CATCHATAGE_NEXT_YEAR_H

#include "core/base/types.h"

typedef struct {
    double age;
    fy_estimate abundance;
    double cv, m, selectivity, weight, spawning_weight, maturity;
} fy_next_year_age;

/* Of ln abundance. */
typedef struct {
    double age, other_age, correlation;
} fy_age_correlation;

typedef struct {
    fy_label name;
    double age, selectivity, weight, f_share;
} fy_next_year_fleet;

typedef struct {
    double year, spawning_time, recruits, recruits_cv, f;
    bool plus_group;
    FY_TABLE(fy_next_year_age) ages;
    FY_TABLE(fy_age_correlation) correlations;
    FY_TABLE(fy_next_year_fleet) fleets;
} fy_next_year;

#endif
