/* The age composition and its descending limb, from which every catch curve by age starts. */
#ifndef FYKE_CORE_CATCHCURVE_LIMB_H
#define FYKE_CORE_CATCHCURVE_LIMB_H

#include "core/numeric/rates.h"

/* A line through log counts should end before they fall below this (Chapman and Robson 1960). */
enum { FY_THIN_COUNT = 5 };

typedef struct {
    double age, count, year;
} fy_age_count;

typedef FY_TABLE(const fy_age_count) fy_age_counts;

typedef enum { FY_POOL_BY_AGE = 1, FY_POOL_BY_YEAR_CLASS } fy_pooling;

typedef struct {
    fy_age_counts ages; /* or fish, in which a row may lack its age */
    fy_age_counts fish;
    fy_pooling pool;
    double year, min_age, max_age, m, confidence;
} fy_catch_curve_in;

typedef struct {
    double age, year_class, count;
    bool used;
    double fitted, survival_to_next;
} fy_curve_age;

/* ages has a row for every age, without gaps. */
typedef struct {
    fy_rate_set rates;
    fy_fishing fishing;
    double peak_age, min_age, max_age, count;
    fy_pooling pool;
    FY_TABLE(fy_curve_age) ages;
} fy_catch_curve;

/* The rows of a curve from min_age to max_age. */
typedef struct {
    fy_curve_age *rows;
    size_t n;
    int occupied;    /* ages that hold fish */
    bool truncated;  /* max_age cut off some fish */
    bool fractional; /* a count on it is not whole */
} fy_limb;

/* Fills the curve's peak and its counts at age. Warns rows_skipped. */
fy_status fy_tabulate_ages(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *curve);

/* Fills all of the curve but its rates and fitted counts. Without min_age the limb starts
 * ages_past_peak after the peak. Warns rows_skipped and few_ages. */
fy_status fy_find_limb(fy_work *work, const fy_catch_curve_in *in, int ages_past_peak, fy_catch_curve *curve,
                       fy_limb *limb);

/* 1, or for counts that are not whole, such as catch rates, the least above 0. */
double fy_count_of_one_fish(fy_limb limb);

/* Warns uneven_year_classes. The last age is left out, as it may be a plus group. */
void fy_judge_year_classes(fy_work *work, fy_limb limb);

/* Clips z and makes the other rates from it, or refuses a curve that does not fall. */
fy_status fy_catch_curve_rates(fy_work *work, fy_estimate z, double m, fy_rate_set *rates,
                               fy_fishing *fishing);

#endif
