/* Least squares of ln recruits on a recruitment curve. For a given β the best ln α is a mean, so each form
 * needs a search in one variable at most, and finds the global minimum. */
#ifndef FYKE_CORE_YPR_RECRUIT_FIT_H
#define FYKE_CORE_YPR_RECRUIT_FIT_H

#include "core/ypr/recruitment_curve.h"

/* In ascending order of spawning biomass, which is not the same in all. */
typedef struct {
    const double *spawners, *log_spawners, *log_recruits;
    size_t n;
} fy_recruit_pairs;

/* At one end β is 0, and recruits are in proportion to their parents. At the other α and β are both infinite,
 * and recruits do not depend on their parents at all. */
typedef struct {
    fy_recruitment_curve curve;
    double scale; /* α/β, which stays finite at that second end */
    double rss;
} fy_recruit_fit;

fy_recruit_fit fy_fit_recruits(fy_recruitment_form form, const fy_recruit_pairs *pairs);

static inline double fy_fitted_recruits(const fy_recruit_fit *fit, double spawning_biomass) {
    return isinf(fit->curve.alpha) ? fit->scale : fy_recruits_on_curve(&fit->curve, spawning_biomass);
}

/* How much ln recruits fall as ln β rises. */
double fy_crowding_slope(const fy_recruitment_curve *curve, double spawning_biomass);

#endif
