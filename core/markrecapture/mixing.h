#ifndef FYKE_CORE_MARKRECAPTURE_MIXING_H
#define FYKE_CORE_MARKRECAPTURE_MIXING_H

#include "core/markrecapture/abundance.h"

enum { FY_MAX_MIXING_CELLS = 100000 };

typedef struct {
    fy_label marked_in, recaptured_in;
    double count;
} fy_zone_recaptures;

typedef struct {
    fy_label marked_in;
    double count;
} fy_zone_marks;

typedef struct {
    FY_TABLE(const fy_zone_recaptures) recaptures;
    FY_TABLE(const fy_zone_marks) marks; /* optional */
    double confidence;
} fy_mixing_in;

typedef struct {
    fy_label marked_in, recaptured_in;
    double count, expected, share, recapture_rate;
} fy_mixing_cell;

typedef struct {
    double recaptured, same, other, expected_same;
    fy_estimate same_share, preponderance;
    const fy_pearson_test *mixing_test, *recapture_test; /* the second may be NULL */
    FY_TABLE(fy_mixing_cell) cells;
} fy_mixing_out;

/* Whether the place of recapture depends on the place of marking (Cooper 1951; Seber 1982, ch. 11). */
fy_status fy_mixing(fy_work *work, const fy_mixing_in *in, fy_mixing_out *out);

/* The preponderance follows from the share. */
void fy_draw_mixing(fy_work *work, const fy_mixing_in *in, fy_mixing_out *out, uint64_t seed);

#endif
