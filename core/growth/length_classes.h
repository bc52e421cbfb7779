/* The strata of an age-length key: fish sorted into length classes, and within those into ages. */
#ifndef FYKE_CORE_GROWTH_LENGTH_CLASSES_H
#define FYKE_CORE_GROWTH_LENGTH_CLASSES_H

#include "core/growth/age_length_key.h"
#include "core/numeric/summary.h"

typedef struct {
    double age;
    fy_moments length, weight;
} fy_key_cell;

typedef struct {
    double number; /* its start over the bin width */
    double measured, aged;
    FY_TABLE(fy_key_cell) cells;
} fy_key_class;

struct fy_key_strata {
    FY_TABLE(fy_key_class) classes; /* those with aged fish, from the shortest */
    bool weighed;                   /* every aged fish has a weight */
};

/* Also sets the result's bin_width, measured, aged, key, unaged_classes and unaged_share. */
fy_key_strata fy_stratify_by_length(fy_work *work, const fy_age_length_key_in *in,
                                    fy_age_length_key_out *out);

#endif
