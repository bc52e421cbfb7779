/* The records of one analysis: its tows or sets with their catches, its fish, or its reports. */
#ifndef FYKE_API_SUBSET_H
#define FYKE_API_SUBSET_H

#include "api/records/reading.h"
#include "api/records/selection.h"

/* In kg and per ha. Each is FY_NONE where the records leave it unknown. */
typedef struct {
    double count, weight, density, biomass_density;
} fy_amount;

enum { FY_NO_UNIT = -1 };

typedef struct {
    const fy_record *record;
    fy_amount caught; /* of the fish that are selected */
    double year;
    int unit;
} fy_haul;

/* A row of fish, with its measurements in the request's units. */
typedef struct {
    const fy_record *row;
    double year, age, length, weight;
    double n;
    double per_measured, per_aged;   /* fish caught in its tow for each one that has a length, or an age */
    int haul, unit;                  /* the first is -1 without a list of hauls */
    fy_judgement passes, age_passes; /* the filters on age and year_class, and the rest */
    bool repeat; /* it is one of its tow's measured fish, entered again in a file of its own with more detail
                  */
} fy_fish;

typedef FY_TABLE(fy_fish) fy_fishes;

typedef struct {
    const fy_readings *readings;
    const fy_wanted *wanted;
    fy_filters filters; /* with the group's key */
    FY_TABLE(fy_haul) hauls;
    fy_fishes fish, key_fish; /* by year */
    double unexamined;        /* fish that were counted in a total, and have no row */
    fy_records reports;       /* landings or stockings */
    FY_TABLE(const fy_record *) strata;
    FY_TABLE(fy_sampling_unit) units;
    fy_cautions warnings;
} fy_subset;

/* `key` has a value for each field of group_by. Marks the records that it takes as used. NULL with a problem.
 */
fy_subset *fy_take_subset(fy_problem *problem, const fy_readings *readings, const fy_value *key);

/* Those of one year, which may be FY_NONE. */
fy_fishes fy_fish_of_year(fy_fishes fish, double year);

#endif
