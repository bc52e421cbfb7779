/* The length frequency from which the catch curves by length start. */
#ifndef FYKE_CORE_CATCHCURVE_LENGTHS_H
#define FYKE_CORE_CATCHCURVE_LENGTHS_H

#include "core/base/work.h"

typedef struct {
    double length, count;
} fy_length_tally;

typedef struct {
    FY_TABLE(const fy_length_tally) lengths; /* or fish, in which a row may lack its length */
    FY_TABLE(const fy_length_tally) fish;
} fy_length_sample;

typedef FY_TABLE(fy_length_tally) fy_length_tallies;

/* A copy of the classes, or of the measured fish, by rising length. Warns rows_skipped. */
fy_status fy_sort_lengths(fy_work *work, const fy_length_sample *sample, fy_length_tallies *sorted);

#endif
