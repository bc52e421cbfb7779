/* A cohort's life as a chain of stages. The per-recruit methods differ only in what one stage gives. */
#ifndef FYKE_CORE_YPR_COHORT_H
#define FYKE_CORE_YPR_COHORT_H

#include "core/base/work.h"
#include "core/numeric/search.h"

enum { FY_YPR_MOST_F = 10 };

#define FY_YPR_NO_LIMIT (-(double)INFINITY)

/* What a stretch of life gives at one F, for each fish alive at its start. */
typedef struct {
    double survival;
    double exposure;    /* −d ln(survival)/dF; above 0 if any of the stretch is open to fishing */
    double yield_slope; /* dY/dF */
    double caught, yield, mean_biomass, fishable_biomass, spawning_biomass, eggs;
    double production, fishable_production;
} fy_ypr_span;

#define FY_YPR_EMPTY_SPAN ((fy_ypr_span){.survival = 1})

static inline fy_ypr_span fy_ypr_join(fy_ypr_span first, fy_ypr_span then) {
    double alive = first.survival;
    return (fy_ypr_span){.survival = alive * then.survival,
                         .exposure = first.exposure + then.exposure,
                         .yield_slope =
                             first.yield_slope + alive * (then.yield_slope - first.exposure * then.yield),
                         .caught = first.caught + alive * then.caught,
                         .yield = first.yield + alive * then.yield,
                         .mean_biomass = first.mean_biomass + alive * then.mean_biomass,
                         .fishable_biomass = first.fishable_biomass + alive * then.fishable_biomass,
                         .spawning_biomass = first.spawning_biomass + alive * then.spawning_biomass,
                         .eggs = first.eggs + alive * then.eggs,
                         .production = first.production + alive * then.production,
                         .fishable_production = first.fishable_production + alive * then.fishable_production};
}

typedef struct {
    size_t n;
    const double *starts; /* the age at which each stage starts, and then that at which the last ends */
    fy_ypr_span (*stage)(const void *model, size_t index, double f, double entry_age);
    const void *model;
    bool has_maturity, has_eggs, has_production;
} fy_ypr_cohort;

/* The outcome at one F. What the cohort does not have is FY_NONE. */
typedef struct {
    double f, yield, caught, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr;
    double production, fishable_production;
} fy_ypr_point;

/* The stages from first up to, but without, end. */
fy_ypr_span fy_ypr_live(const fy_ypr_cohort *cohort, size_t first, size_t end, double f, double entry_age);

/* Eggs, or failing that spawning biomass: the quantity that spr compares. */
double fy_ypr_spawn(const fy_ypr_cohort *cohort, const fy_ypr_span *life);

fy_ypr_point fy_ypr_point_of(const fy_ypr_cohort *cohort, const fy_ypr_span *life, double f, double recruits,
                             double unfished_spawn);

/* The first F at which a gap that is positive at 0 closes, bracketed in steps of 0.01. FY_NONE if it is
 * not positive at 0, or stays open up to FY_YPR_MOST_F. */
fy_status fy_ypr_first_closing(const fy_work *work, fy_function gap, double *f);

#endif
