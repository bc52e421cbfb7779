/* Counts that fall log-linearly with age, and vary by sampling and by the strength of each year class. */
#ifndef FYKE_CORE_CATCHCURVE_COUNT_LINE_H
#define FYKE_CORE_CATCHCURVE_COUNT_LINE_H

#include "core/base/work.h"

/* x is age, centred. Empty classes are included. */
typedef struct {
    double *x, *counts;
    double *offsets; /* NULL for none */
    size_t n;
} fy_count_series;

/* ln mean = offset + level + slope · x + σu */
typedef struct {
    double level, slope, slope_se, sd;
} fy_count_line;

static inline double fy_count_predictor(const fy_count_series *data, double level, double slope, size_t i) {
    return (data->offsets ? data->offsets[i] : 0) + level + slope * data->x[i];
}

/* The Poisson line, with σ = 0. start has a level and a slope, or is NULL. False if there is none. */
bool fy_fit_count_line(fy_work *work, const fy_count_series *data, const double *start, fy_count_line *line);

/* −slope of a random-intercept line, with limits that allow for σ being estimated from a few ages. σ² takes
 * one scoring step to its restricted likelihood estimate (Patterson and Thompson 1971), and t has
 * Satterthwaite's (1946) degrees of freedom. */
fy_estimate fy_calibrated_decline(const fy_count_series *data, fy_count_line line, double confidence);

/* Warns uneven_year_classes if counts at successive ages scatter more than sampling explains, at 1%. */
void fy_test_year_classes(fy_work *work, double *counts, size_t n);

#endif
