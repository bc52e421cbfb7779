/* The ages of the fish caught, through an age-length key where the aged fish are no random sample of them. */
#ifndef FYKE_API_AGES_H
#define FYKE_API_AGES_H

#include "api/records/raise/filling.h"
#include "core/raising/age_expansion.h"

/* An aged fish, and the number of fish that it stands for. */
typedef struct {
    const fy_fish *fish;
    double n, year;
} fy_aged_fish;

typedef FY_TABLE(fy_aged_fish) fy_aged_sample;

typedef struct {
    fy_aged_sample aged; /* those of the selected ages; none if the year has no aged fish */
    double total;        /* of n over all ages, selected or not */
    double evidence;     /* the number of fish that the composition rests on */
    bool is_keyed;
} fy_composition;

bool fy_is_aged(const fy_fish *fish);

/* Of some fish of one year. `rates` is NULL, or what a fish counts for in each haul. */
fy_composition fy_compose_ages(const fy_filling *filling, fy_fishes fish, double year, const double *rates);

/* The same, with a key of other fish if these need one. */
fy_composition fy_compose_by_key(const fy_filling *filling, fy_fishes fish, fy_fishes aged, double year,
                                 const double *rates);

/* A fish from another year's key is of the year class that its age has in this one. */
bool fy_age_passes(const fy_subset *subset, double year, double age);

/* Landings have no ages of their own, so theirs are selected in `key`. */
bool fy_landed_age_passes(const fy_subset *subset, double year, double age);

/* The aged fish of all years, scaled to the number that were aged so that errors stay honest. Each has its
 * year. False with a fault if there are none. */
bool fy_sample_of_ages(const fy_filling *filling, fy_aged_sample *sample);

/* By year, or else FY_NONE, and age, with the sums of core/raising/age_expansion.h. */
fy_tally fy_sum_by_age(const fy_filling *filling, fy_aged_sample sample, bool by_year);

/* The aged fish of `key` that serve for a year. */
fy_fishes fy_key_fish_for(const fy_filling *filling, double year);

void fy_warn_of_unaged_year(const fy_filling *filling, double year);

/* Warns of the fish that lack what a composition needs, once for all years. */
void fy_account_for_unaged(const fy_filling *filling, fy_fishes fish, bool is_keyed);

/* Whether a year's fish take their ages from a key, and if so that key. */
bool fy_expand_ages(const fy_filling *filling, fy_fishes fish, double year, fy_age_expansion *key);

#endif
