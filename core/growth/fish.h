/* The table of measured fish that the growth methods share. */
#ifndef FYKE_CORE_GROWTH_FISH_H
#define FYKE_CORE_GROWTH_FISH_H

#include "core/base/work.h"
#include "core/growth/phrases.h"

/* count fish alike. A measurement that was not taken is FY_NONE. */
typedef struct {
    double age, length, weight, count;
    fy_origin origin;
    size_t row; /* its place in the request, which fy_usable_fish sets */
} fy_measured_fish;

typedef FY_TABLE(const fy_measured_fish) fy_measured_sample;

enum { FY_NEEDS_AGE = 1, FY_NEEDS_LENGTH = 2, FY_NEEDS_WEIGHT = 4 };

/* The rows that hold fish and have the needed measurements, in order of age and then length. Only those
 * measurements are kept. Warns rows_skipped. */
fy_measured_sample fy_usable_fish(fy_work *work, fy_measured_sample fish, unsigned needs);

/* Where to predict: the values asked for, in order and each once, or else 25 from least to greatest. */
fy_numbers fy_prediction_points(fy_work *work, fy_numbers asked, double least, double greatest);

#endif
