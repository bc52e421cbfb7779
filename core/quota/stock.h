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
    double counted_catch;          /* exploitation × counts_as, at the stock's counted_f */
} fy_quota_cohort;

/* The rates at one F are kept until another is asked for, so a steady F costs no exponentials after the
 * first year. */
typedef struct {
    fy_quota_cohort *ages; /* youngest first */
    size_t n;
    bool plus_group;
    double f, base_f, counted_f;
} fy_quota_stock;

/* Call it to begin, and after any change of m. */
static inline void fy_quota_forget_rates(fy_quota_stock *stock) {
    stock->f = stock->base_f = stock->counted_f = FY_NONE;
}

void fy_quota_set_f(fy_quota_stock *stock, double f);

/* The catch as a quota counts it (Baranov 1918). It may change the F that is set. */
double fy_quota_catch_at(fy_quota_stock *stock, double f);

/* Sets the F whose catch is the quota, to 1e-10, searching from the F that is set. If even FY_QUOTA_MOST_F
 * takes less, sets that and returns false. */
bool fy_quota_take(fy_quota_stock *stock, double quota);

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
