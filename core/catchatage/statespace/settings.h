/* The state-space model's own choices and its observations, checked against the stock. */
#ifndef FYKE_CORE_STATESPACE_SETTINGS_H
#define FYKE_CORE_STATESPACE_SETTINGS_H

#include "core/catchatage/statespace/state_space.h"

/* For each of a series' ages, the youngest age with which it shares a value. */
typedef struct {
    size_t group[FY_AGED_MOST_AGES], sd[FY_AGED_MOST_AGES], step[FY_AGED_MOST_AGES];
    size_t correlation[FY_AGED_MOST_AGES];
    fy_age_correlation_kind f_correlation;
    bool errors_correlate;
} fy_series_sharing;

typedef struct {
    fy_recruitment recruitment;
    const fy_series_sharing *sharing; /* by series */
    const bool *misreported;          /* by year */
} fy_state_space_settings;

/* Also turns each series' counts into the model's observations: scaled to the year's total, and FY_NONE
 * unless above 0. A survey of spawning biomass gets its totals as counts of the youngest age. */
fy_status fy_state_space_settle(fy_work *work, const fy_state_space_in *in, fy_aged_stock *stock,
                                fy_state_space_settings *settings);

/* Whether the series has an observation in this year. */
bool fy_series_observed_in(const fy_aged_stock *stock, const fy_aged_series *series, size_t year);

#endif
