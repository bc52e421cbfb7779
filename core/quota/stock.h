/* Fish at age, and what a year's fishing does to them. This is the inner loop of a projection, so it works
 * on four replicates at once, one in each lane. */
#ifndef FYKE_CORE_QUOTA_STOCK_H
#define FYKE_CORE_QUOTA_STOCK_H

#include "core/base/work.h"
#include "core/numeric/four.h"

enum { FY_QUOTA_MOST_F = 10 };

/* What is the same in every replicate. */
typedef struct {
    double selectivity, weight;
    double mature_weight; /* maturity × weight at spawning */
    double counts_as;     /* toward a quota: the weight, or 1 */
} fy_quota_age;

typedef struct {
    fy_four survival, exploitation;
    fy_four slope, bend; /* the first two derivatives of exploitation in F */
} fy_quota_age_rates;

typedef struct {
    fy_four f;
    fy_quota_age_rates *ages;
} fy_quota_rates;

/* The rates at the F last asked for are kept apart from those at an F that was searched for, so a steady
 * rule costs no exponentials after the first year. */
typedef struct {
    size_t n; /* ages, youngest first */
    bool plus_group, is_at_found;
    double spawning_time; /* the part of a year's Z that comes before spawning */
    fy_quota_age *ages;
    fy_four *abundance, *m;
    fy_quota_rates asked, found;
} fy_quota_stock;

/* At the F that is set. */
static inline const fy_quota_rates *fy_quota_rates_of(const fy_quota_stock *stock) {
    return stock->is_at_found ? &stock->found : &stock->asked;
}

/* With no fish yet. */
fy_quota_stock fy_quota_new_stock(fy_work *work, size_t ages, bool plus_group);

/* With every age's abundance and m scaled. */
fy_quota_stock fy_quota_scaled_copy(fy_work *work, const fy_quota_stock *stock,
                                    const fy_four *abundance_factor, const fy_four *m_factor);

/* Sets F, and gives the catch as a quota counts it (Baranov 1918). */
void fy_quota_catch_at(fy_quota_stock *stock, const fy_four *f, fy_four *caught);

/* Sets the F whose catch is the quota, to 1e-10, searching from the F that is set. Where even FY_QUOTA_MOST_F
 * takes less, sets that and returns false. */
bool fy_quota_take(fy_quota_stock *stock, const fy_four *quota);

/* At spawning, in a year that is fished at this F. */
void fy_quota_spawning_biomass(const fy_quota_stock *stock, const fy_four *f, fy_four *biomass);

/* Lowers F, at most to 0, until the spawning biomass a year on, with these recruits, reaches the limit.
 * next_f is the F of that next year; FY_NONE for the same as this one's. */
void fy_quota_spare_spawners(const fy_quota_stock *stock, const fy_four *recruits, const fy_four *next_f,
                             double limit, fy_four *f);

typedef struct {
    fy_four abundance, biomass; /* at the start */
    fy_four caught, catch_weight;
    fy_four annual_mortality;       /* the highest among fished ages */
    fy_four spawning_biomass_after; /* at the next year's start */
} fy_quota_totals;

/* Lives a year at the F that is set: survivors move up an age, and the recruits enter. */
void fy_quota_advance(fy_quota_stock *stock, const fy_four *recruits, fy_quota_totals *totals);

#endif
