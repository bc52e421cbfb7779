/* The part of each catch that passes filters on single fish, such as age, length or sex. */
#ifndef FYKE_API_NARROWING_H
#define FYKE_API_NARROWING_H

#include "api/records/raise/subset.h"

/* One species in one haul, and the fish that describe it. */
typedef struct {
    int haul;
    fy_amount total;
    size_t first, n;
} fy_species_catch;

typedef FY_LIST(fy_species_catch) fy_species_catches;

/* Replaces each haul's catch. The parts point into `fish`. False with a fault if a year's fish do not say. */
bool fy_narrow_catches(fy_problem *problem, fy_subset *subset, fy_species_catches parts, fy_fishes fish);

#endif
