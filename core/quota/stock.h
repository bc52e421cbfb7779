/* Fish at age, and what a year's fishing does to them. This is the inner loop of a projection. */
#ifndef FYKE_CORE_QUOTA_STOCK_H
#define FYKE_CORE_QUOTA_STOCK_H

#include "core/base/work.h"

enum { FY_QUOTA_MOST_F = 10 };

typedef struct {
    double abundance, m, selectivity, weight;
    double mature_weight; /* maturity × weight at spawning */
    double counts_as;     /* toward a quota: the weight, or 1 */

    /* Set by the functions below. */
    double survival, exploitation; /* at the stock's f */
    double slope, bend;            /* the first two derivatives of exploitation in F */
    double base_survival;          /* at the stock's base_f */
} fy_quota_cohort;

/* The rates at one F are kept until another is asked for, so a steady F costs no exponentials after the
 * first year. Set f and base_f to FY_NONE to begin, and after any change of m. */
typedef struct {
    fy_quota_cohort *ages; /* youngest first */
    size_t n;
    bool plus_group;
    double f, base_f;
} fy_quota_stock;

void fy_quota_set_f(fy_quota_stock *stock, double f);

/* Sets F, and gives the catch as a quota counts it (Baranov 1918). */
double fy_quota_catch_at(fy_quota_stock *stock, double f);

/* Sets the F whose catch is the quota, to 1e-11. If even FY_QUOTA_MOST_F takes less, sets that and
 * returns false. A guess that takes the quota is kept to the last bit. */
bool fy_quota_take(fy_quota_stock *stock, double quota, double guess);

double fy_quota_spawning_biomass(const fy_quota_stock *stock);

/* What that would be a year on, after this F and these recruits. Sets F. */
double fy_quota_spawning_biomass_after(fy_quota_stock *stock, double f, double recruits);

typedef struct {
    double abundance, biomass; /* at the start */
    double caught, catch_weight;
    double annual_mortality; /* the highest among fished ages */
    double spawning_biomass_after;
} fy_quota_totals;

/* Lives a year at the F that is set: survivors move up an age, and the recruits enter. */
fy_quota_totals fy_quota_advance(fy_quota_stock *stock, double recruits);

#endif
