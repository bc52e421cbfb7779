#ifndef FYKE_CORE_GROWTH_AGE_LENGTH_KEY_H
#define FYKE_CORE_GROWTH_AGE_LENGTH_KEY_H

#include "core/base/units.h"
#include "core/growth/slips.h"

typedef enum { FY_UNAGED_NEAREST = 1, FY_UNAGED_EXCLUDE } fy_unaged_rule;

typedef struct {
    double length, count;
} fy_key_length;

typedef struct {
    fy_measured_sample fish;               /* ages are whole, and FY_NONE where a fish was not aged */
    FY_TABLE(const fy_key_length) lengths; /* the whole length frequency, if that is not `fish` */
    double bin_width;                      /* FY_NONE for 10 mm, 1 cm or 1 in */
    fy_unaged_rule unaged;
    double a, b, catch, catch_weight, mean_weight; /* each may be FY_NONE */
    double confidence;
    fy_units units;
    fy_slip_rule slips;
} fy_age_length_key_in;

typedef struct {
    double age, aged, count, weight_share;
    fy_estimate proportion, length, weight, catch;
} fy_key_age;

typedef struct {
    double min_length, age, aged, proportion;
} fy_key_entry;

typedef struct {
    double min_length, count, assigned_to;
} fy_unaged_class;

typedef struct fy_key_strata fy_key_strata;

typedef struct {
    double measured, aged, bin_width, mean_weight, catch, unaged_share;
    FY_TABLE(fy_key_age) ages; /* those of the aged fish */
    FY_TABLE(fy_key_entry) key;
    FY_TABLE(fy_unaged_class) unaged_classes;
    fy_slips slips;
    const fy_key_strata *strata; /* kept for drawing */
} fy_age_length_key_out;

/* Spreads the ages of a subsample over all the fish measured (Fridriksson 1934), with the variances of
 * double sampling (Cochran 1977, ch. 12; Quinn and Deriso 1999, section 8.2). */
fy_status fy_age_length_key(fy_work *work, const fy_age_length_key_in *in, fy_age_length_key_out *out);

/* The shares of the classes and of the ages within each are drawn as Dirichlet, and the mean sizes of each
 * cell as log-normal. The key is then applied again, so the proportions still add up to 1. */
void fy_draw_age_length_key(fy_work *work, const fy_age_length_key_in *in, fy_age_length_key_out *out,
                            uint64_t seed);

#endif
