#ifndef FYKE_CORE_MORTALITY_RATES_H
#define FYKE_CORE_MORTALITY_RATES_H

#include "core/base/work.h"

/* A year's mortality in all its forms; FY_NONE where one is not known. */
typedef struct {
    fy_label label;
    double age, year;
    double z, survival, annual_mortality;
    double f, catchability, effort, conditional_fishing;
    double m, conditional_natural;
    double exploitation;
} fy_rate_forms;

typedef struct {
    fy_rate_forms forms;
    double effort_fraction;
} fy_known_rates;

typedef struct {
    FY_TABLE(const fy_known_rates) rates;
    double year_fraction;
} fy_complete_rates_in;

typedef struct {
    double m, f, z, survival, mortality, exploitation;
} fy_period_rates;

typedef struct {
    fy_rate_forms forms;
    double natural_deaths;
    const fy_period_rates *period; /* NULL without year_fraction, or with f or m unknown */
} fy_completed_rates;

typedef struct {
    FY_TABLE(fy_completed_rates) rates;
} fy_complete_rates_out;

/* Every form of each row's rates, from the first two that it has of total, fishing and natural mortality
 * and exploitation (Ricker 1975, section 1.4); over part of a year as Brown et al. (1985) did. */
fy_status fy_complete_rates(fy_work *work, const fy_complete_rates_in *in, fy_complete_rates_out *out);

#endif
