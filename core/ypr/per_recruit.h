/* What the per-recruit methods share: the fishery that is asked about, and the curve, reference points
 * and grid that answer. */
#ifndef FYKE_CORE_YPR_PER_RECRUIT_H
#define FYKE_CORE_YPR_PER_RECRUIT_H

#include "core/ypr/cohort.h"
#include "core/ypr/weight_curve.h"

enum { FY_YPR_MOST_GRID_ROWS = 20000 };

typedef struct {
    double f, recruits, entry_age, min_length;
    double maturity_age, spawning_time, eggs_per_weight, female_fraction, target_spr;
    fy_numbers f_values, entry_ages, min_lengths;
} fy_ypr_in;

typedef struct {
    double entry_age, min_length;
    fy_ypr_point point;
} fy_ypr_cell;

/* NULL where there is none. */
typedef struct {
    const fy_ypr_point *f_max, *f_0_1, *f_spr, *f_balance;
} fy_ypr_references;

typedef struct {
    const fy_ypr_point *current, *unfished;
    const fy_ypr_references *reference_points;
    double entry_age, target_spr;
    FY_TABLE(fy_ypr_point) curve;
    FY_TABLE(fy_ypr_cell) grid, eumetric;
} fy_ypr_out;

/* A request with its defaults worked out, its lists sorted and its lengths turned into ages. */
typedef struct {
    double f, recruits, target_spr;
    double entry_age; /* or FY_YPR_NO_LIMIT */
    fy_numbers f_values, entry_ages, min_lengths;
} fy_ypr_plan;

/* Notes any faults in work, and the plan is of use only if there are none. largest_f is that of an f
 * column, or FY_NONE. */
fy_ypr_plan fy_ypr_plan_of(fy_work *work, const fy_ypr_in *in, const fy_ypr_weight_curve *curve,
                           double largest_f);

/* Fills all of out but grid and eumetric. F0.1 is that of Gulland and Boerema (1973). */
fy_status fy_ypr_curve(fy_work *work, const fy_ypr_plan *plan, const fy_ypr_cohort *cohort, fy_ypr_out *out);

/* The yield isopleths and eumetric line of Beverton and Holt (1957). */
fy_status fy_ypr_grid(fy_work *work, const fy_ypr_plan *plan, const fy_ypr_cohort *cohort, fy_ypr_out *out);

#endif
