#ifndef FYKE_CORE_QUOTA_PROJECTION_H
#define FYKE_CORE_QUOTA_PROJECTION_H

#include "core/numeric/resample.h"
#include "core/quota/correlations.h"
#include "core/quota/harvest_rule.h"

/* Of resamples × (horizon + options) × ages. */
enum { FY_QUOTA_MOST_DRAWS = 10000000 };

typedef struct {
    double age, m, selectivity, weight, spawning_weight, maturity, abundance, cv;
} fy_quota_projection_age;

/* A fit's next_year, as a request gives it. Its members have already filled those of the request that were
 * not given, so the projection does not read it. */
typedef struct {
    FY_TABLE(const fy_quota_projection_age) ages;
    fy_age_correlations correlations;
    FY_TABLE(const fy_next_year_fleet) fleets;
    double year, spawning_time, recruits, recruits_cv, f;
    bool plus_group;
} fy_quota_fitted_stock;

/* A year class that a survey has seen, by the year in which it reaches the youngest age. */
typedef struct {
    double year, recruits, cv;
} fy_quota_seen_recruits;

typedef struct {
    fy_label name;
    const fy_quota_rule *rule;
} fy_quota_option;

typedef struct {
    FY_TABLE(const fy_quota_projection_age) ages;
    const fy_quota_fitted_stock *stock;
    fy_age_correlations correlations;
    const fy_quota_rule *rule;
    FY_TABLE(const fy_quota_option) options;
    FY_TABLE(const fy_quota_seen_recruits) years;
    FY_TABLE(const fy_next_year_fleet) fleets;
    double m, maturity_age, entry_age, spawning_time;
    bool plus_group;
    double year, horizon, recruits;
    fy_quota_measure quota_in;
    double max_change, previous_quota, f_limit, spawning_biomass_limit;
    double abundance_cv, m_cv, recruits_cv, p_star, confidence;
    fy_interval interval;
    fy_resampling resampling;
    fy_quota_terms terms;
} fy_quota_projection_in;

/* The quantities that are reported for each year. */
enum {
    FY_YEARLY_ABUNDANCE,
    FY_YEARLY_BIOMASS,
    FY_YEARLY_SPAWNING_BIOMASS,
    FY_YEARLY_SPAWNING_BIOMASS_AFTER,
    FY_YEARLY_QUOTA,
    FY_YEARLY_F,
    FY_YEARLY_ANNUAL_MORTALITY,
    FY_YEARLY_CATCH,
    FY_YEARLY_CATCH_WEIGHT,
    FY_YEARLY_QUANTITIES,
};

typedef struct {
    double year;
    fy_spread of[FY_YEARLY_QUANTITIES];
    double p_above_f_limit, p_below_spawning_biomass_limit;
} fy_quota_projected_year;

typedef struct {
    double year, age, abundance, f, caught, catch_weight;
} fy_quota_projected_age;

typedef struct {
    double year;
    fy_label name;
    double f, caught, catch_weight;
} fy_quota_projected_fleet;

typedef struct {
    fy_label name;
    double quota, change;
    fy_spread allowable, f, spawning_biomass_after;
    double p_above_f_limit, p_below_spawning_biomass_limit;
} fy_quota_option_outcome;

typedef struct {
    fy_spread allowable;
    fy_quota_allocation allocation;
    double p_star_catch, resamples;
    fy_interval interval;
    FY_TABLE(fy_quota_projected_year) years;
    FY_TABLE(fy_quota_projected_age) ages;
    FY_TABLE(fy_quota_option_outcome) options;
    FY_TABLE(fy_quota_projected_fleet) fleets;
} fy_quota_projection_out;

/* Abundance at age carried forward under a harvest rule (Quinn and Deriso 1999), with the risk of passing
 * a limit, and the catch that holds that risk to P* (Shertzer, Prager and Williams 2008). */
fy_status fy_quota_projection(fy_work *work, const fy_quota_projection_in *in, fy_quota_projection_out *out);

/* For a chain's replicates: draws the ages' abundance together. False if they have no correlations. */
bool fy_draw_correlated_ages(fy_work *work, fy_quota_projection_in *in, fy_random *random);

/* For a chain's replicates, which cannot each afford the risk analysis. Where p_star only scales the catch it
 * is taken out, and the cvs may then go too (true). Otherwise it is found from fewer draws (false). */
bool fy_lighten_projection(fy_quota_projection_in *in);

/* Multiplies a replicate's catch by the full run's allowable catch ÷ the lightened run's. */
void fy_restore_buffer(const fy_quota_projection_out *full, const fy_quota_projection_out *light,
                       fy_quota_projection_out *replicate);

#endif
