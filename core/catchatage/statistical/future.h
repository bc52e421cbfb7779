/* One future of a fitted stock: a true stock that is drawn from the fit, the data that it gives year by year,
 * and the fits to those data. The caller decides each year's recruits and F. */
#ifndef FYKE_CORE_SCAA_FUTURE_H
#define FYKE_CORE_SCAA_FUTURE_H

#include "core/catchatage/statistical/outlook.h"
#include "core/ypr/recruitment_curve.h"

typedef struct fy_scaa_future fy_scaa_future;

/* The fit from which true stocks are drawn. Its M is m_factor times the one that the assessment is given. */
typedef struct {
    const fy_scaa_fit *fit;
    const double *root;
    double m_factor;
} fy_scaa_truth;

/* All its luck comes from `random` now, so two futures that begin alike meet the same errors. */
fy_scaa_future *fy_scaa_begin_future(fy_work *work, const fy_scaa_outlook *outlook,
                                     const fy_scaa_truth *truth, fy_random *random);

/* The true stock in the first year to come. Its rates hold for all later years. */
const fy_next_year *fy_scaa_true_start(const fy_scaa_future *future);

/* The spawning biomass of the parents of a coming year's recruits, for a year whose parents lie in the past.
 */
double fy_scaa_true_parents(const fy_scaa_future *future, size_t years_ahead);

typedef struct {
    fy_recruitment_curve curve; /* or, if it has no form, */
    double median;              /* times the fish stocked */
    double sd;
    const double *log_stocked; /* from the first year to come; 0 unless recruits are stocked */
} fy_scaa_recruitment;

fy_scaa_recruitment fy_scaa_true_recruitment(const fy_scaa_future *future);

/* Lives the next year, with this F at the most fished age, and adds what is observed to the data. This and
 * fy_scaa_assess keep nothing in the work's memory. */
void fy_scaa_add_year(fy_work *work, fy_scaa_future *future, double recruits, double f);

/* Fits the data so far, from the last fit that succeeded. NULL if it fails, or time is up. */
const fy_next_year *fy_scaa_assess(fy_work *work, fy_scaa_future *future);

#endif
