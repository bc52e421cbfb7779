/* A table of rates and weights at age: its checks, and the cells that other fields fill in. These note
 * their faults in work and carry on, so that the caller hears of them all. */
#ifndef FYKE_CORE_YPR_SCHEDULE_H
#define FYKE_CORE_YPR_SCHEDULE_H

#include "core/base/work.h"
#include "core/ypr/weight_curve.h"

/* Only Ricker's method reads growth, and it does not read spawning_weight. */
typedef struct {
    double age, m, selectivity, f, weight, spawning_weight, growth, maturity, fecundity;
} fy_ypr_age;

#define FY_YPR_BLANK_AGE \
    ((fy_ypr_age){FY_NONE, FY_NONE, FY_NONE, FY_NONE, FY_NONE, FY_NONE, FY_NONE, FY_NONE, FY_NONE})

typedef FY_TABLE(const fy_ypr_age) fy_ypr_ages;

/* Youngest first, with m and selectivity in every row, and maturity in all or none. */
typedef struct {
    fy_ypr_age *rows;
    size_t n;
    bool plus_group;
    double largest_f; /* FY_NONE without an f column */
} fy_ypr_schedule;

/* ages has at least one row. */
fy_ypr_schedule fy_ypr_schedule_of(fy_work *work, fy_ypr_ages ages, double m, double maturity_age,
                                   bool plus_group);

/* From a selectivity, or from f as a part of the largest; 1 with neither. */
static inline double fy_ypr_selectivity(double selectivity, double f, double largest_f) {
    return fy_or(selectivity, fy_given(f) ? fy_or(fy_ratio(f, largest_f), 0) : 1);
}

/* Fills weight at the start of each age, and growth. ages is the table as it was given. */
void fy_ypr_fill_growth(fy_work *work, fy_ypr_ages ages, const fy_ypr_weight_curve *curve,
                        fy_ypr_schedule *schedule);

/* Fills mean weight in the catch, and weight at spawning. */
void fy_ypr_fill_mean_weights(fy_work *work, const fy_ypr_weight_curve *curve, double spawning_time,
                              fy_ypr_schedule *schedule);

/* The part of this age's year that lies past the age of entry to the fishery. */
static inline double fy_ypr_open_part(const fy_ypr_age *row, double entry_age) {
    return fy_clamp(row->age + 1 - entry_age, 0, 1);
}

#endif
