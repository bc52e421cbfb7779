/* Fish at age, and what a year's fishing does to them. This is the inner loop of a projection. */
#ifndef FYKE_CORE_QUOTA_STOCK_H
#define FYKE_CORE_QUOTA_STOCK_H

#include "core/base/work.h"
#include "core/numeric/four.h"

enum { FY_QUOTA_MOST_F = 10 };

/* Four ages, youngest first. Lanes past the oldest age hold no fish. */
typedef struct {
    fy_four abundance, m, selectivity, weight;
    fy_four mature_weight; /* maturity × weight at spawning */
    fy_four counts_as;     /* toward a quota: the weight, or 1 */

    /* Set by the functions below. */
    fy_four_bits is_age, is_plus_group;
    fy_four survival, exploitation; /* at the stock's f */
    fy_four slope, bend;            /* the first two derivatives of exploitation in F */
    fy_four counted_catch;          /* exploitation × counts_as, at the stock's counted_f */
} fy_quota_cohorts;

/* The rates at one F are kept until another is asked for, so a steady F costs no exponentials after the
 * first year. */
typedef struct {
    fy_quota_cohorts *fours, *end;
    size_t n; /* ages */
    double f, counted_f;
} fy_quota_stock;

/* One age's member of fy_quota_cohorts, to read or set. */
#define FY_AT_AGE(stock, i, member) ((stock)->fours[(i) / 4].member[(i) % 4])

/* With no fish yet. */
fy_quota_stock fy_quota_new_stock(fy_work *work, size_t ages, bool plus_group);
fy_quota_stock fy_quota_copy_stock(fy_work *work, const fy_quota_stock *stock);

/* Scales every age's abundance, and its m. */
void fy_quota_scale(fy_quota_stock *stock, double abundance_factor, double m_factor);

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
