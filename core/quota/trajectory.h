/* One future of a stock under a rule: the central run, or a replicate. */
#ifndef FYKE_CORE_QUOTA_TRAJECTORY_H
#define FYKE_CORE_QUOTA_TRAJECTORY_H

#include "core/quota/projection.h"

/* A checked request. Each sigma is the standard deviation of a logarithm. */
typedef struct {
    const fy_quota_projection_in *in;
    fy_quota_rule rule;
    fy_quota_stock start;
    double youngest_age, recruits;
    bool has_maturity, is_uncertain;
    double abundance_sigma, m_sigma, recruits_sigma;
    const double *age_sigmas;
    const double *age_medians; /* of the factors that replicates draw for each age; NULL for 1 */
} fy_quota_scenario;

typedef struct {
    const fy_quota_scenario *scenario;
    fy_random *random;
    fy_quota_stock stock;
    double spawning_biomass, rule_f;
    double recruits;         /* that enter at the end of this year */
    double last_quota;       /* FY_NONE if there was none */
    fy_four recruit_factors; /* drawn four years at a time */
    size_t year;
} fy_quota_trajectory;

/* Draws a stock from the stream, or takes the inputs as given if that is NULL. */
fy_quota_trajectory fy_quota_begin(fy_work *work, const fy_quota_scenario *scenario, fy_random *random);

/* This year's catch by the rule. */
static inline double fy_quota_allowable(fy_quota_trajectory *path) {
    return fy_quota_rule_catch(&path->scenario->rule, &path->stock, path->rule_f);
}

/* The allowable catch less the reserve, and held within max_change of the last quota. */
double fy_quota_bounded(const fy_quota_trajectory *path, double allowable);

/* This year's catch at the greatest F that passes neither limit; the allowable one if there is no limit. */
double fy_quota_safe_catch(fy_quota_trajectory *path);

/* Sets the F that takes a quota which came from this allowable catch; false if none does. */
bool fy_quota_fish(fy_quota_trajectory *path, double allowable, double quota);

/* Ends a year whose F has been set, and writes its quantities. */
void fy_quota_end_year(fy_quota_trajectory *path, double quota, double values[FY_YEARLY_QUANTITIES]);

#endif
