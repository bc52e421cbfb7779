/* Age expansion: spreading the ages of a subsample over all the fish caught, by length class (Fridriksson
 * 1934). */
#ifndef FYKE_CORE_RAISING_AGE_EXPANSION_H
#define FYKE_CORE_RAISING_AGE_EXPANSION_H

#include "core/base/tally.h"
#include "core/base/work.h"

/* Starts as {{arena}, bin_width}. Add the fish, finish it, and then ask. */
typedef struct {
    fy_tally classes;
    double bin_width;
    double measured, aged; /* fish that were handled */
    double unaged_share;   /* of the catch, in classes that took the ages of the nearest one */
} fy_age_expansion;

/* So many fish were measured at this length, and stand for `caught` fish. */
void fy_add_measured_fish(fy_age_expansion *expansion, double length, double count, double caught);

/* `is_selected` says that their age is one of those asked about. */
void fy_add_aged_fish(fy_age_expansion *expansion, double length, double count, bool is_selected);

void fy_finish_expansion(fy_age_expansion *expansion);

/* The fish caught for each one aged at this length. */
double fy_expansion_factor(const fy_age_expansion *expansion, double length);

/* The chance that a fish of this length is of a selected age, or FY_NONE. */
double fy_chance_of_selected_age(const fy_age_expansion *expansion, double length);

/* Sums over the sampled fish of one age, each counted as the fish that it stands for. */
enum { FY_AGE_FISH, FY_AGE_WEIGHED, FY_AGE_WEIGHT, FY_AGE_STAGED, FY_AGE_MATURE };

/* The weight and maturity may be FY_NONE. */
void fy_add_to_age(double *sums, double count, double weight, double mature);

/* Σ fish × mean weight, over the ages; NaN if an age has no weighed fish. */
double fy_weight_of_ages(const fy_tally *ages);

/* Multiplies the fish of each age, and keeps its means. */
void fy_raise_ages(fy_tally *ages, double factor);

/* Adds one catch's ages to those of several, whose means are then weighted by the fish caught. */
void fy_pool_ages(fy_tally *pooled, const fy_tally *ages);

#endif
