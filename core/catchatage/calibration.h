/* Limits that allow for how far refits to simulated data miss the truth: the symmetric bootstrap-t (Hall
 * 1988). */
#ifndef FYKE_CORE_CATCHATAGE_CALIBRATION_H
#define FYKE_CORE_CATCHATAGE_CALIBRATION_H

#include "core/catchatage/results.h"
#include "core/numeric/resample.h"

/* A fit's estimates in one list: each year's quantities, then the grid of abundance with its next year. */
static inline size_t fy_aged_estimate_count(const fy_aged_stock *stock) {
    return stock->years * FY_AGED_QUANTITIES + (stock->years + 1) * stock->ages;
}

/* Simulates data from the fit and fits them. For each estimate in the list, writes (its logarithm − the
 * truth's) ÷ the se of that logarithm, or FY_NONE. It runs beside other trials, so it only reads model. */
typedef fy_status fy_aged_trial(fy_work *scratch, const void *model, fy_random *random, double *misses);

/* Widens the limits that fy_aged_report gave, each to as many standard errors as hold the trials' share
 * `confidence`. Warns trials_failed if over a tenth are refused, and refuses trials_not_fitted if over half.
 */
fy_status fy_aged_calibrate(fy_work *work, const fy_aged_stock *stock, fy_resampling plan,
                            fy_aged_trial *trial, const void *model, fy_aged_out *out);

#endif
