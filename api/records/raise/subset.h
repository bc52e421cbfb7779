/* The records of one analysis: its tows or sets with their catches, its fish, or its reports. */
#ifndef FYKE_API_SUBSET_H
#define FYKE_API_SUBSET_H

#include "api/engine/evaluate.h"
#include "api/records/raise/stock_part.h"
#include "api/records/select/readings.h"

/* What resampling redraws: a tow, a net set with its fish, or else a row of fish. */
typedef struct {
    int64_t id;         /* the same in every selection that holds this unit */
    const char *pool;   /* units are redrawn among those of one pool, such as a survey's stratum in a year */
    const char *source; /* "trawls", "index-nets" or "fish" */
    double size;        /* 1, or the fish that the row stands for, each of which is drawn singly */
} fy_sampling_unit;

enum { FY_NO_UNIT = -1 };

typedef struct {
    const fy_record *record;
    fy_amount caught; /* of the fish that are selected */
    double year;
    int unit;
    unsigned
        per; /* a bit for each fy_effort that its catch is per: FY_PER_SAMPLE, unless it is a bare rate */
} fy_haul;

/* A row of fish, with its measurements in the request's units. */
typedef struct {
    const fy_record *row;
    double year, age, length, weight;
    double n;
    double per_measured, per_aged;   /* fish caught in its tow for each one that has a length, or an age */
    int haul, unit;                  /* the first is -1 without a list of hauls */
    fy_judgement passes, age_passes; /* the filters on age and year_class, and the rest */
    bool repeat; /* one of its tow's measured fish, entered again in another file with more detail */
} fy_fish;

typedef FY_LIST(fy_fish) fy_fishes;

typedef struct fy_subset {
    const fy_readings *readings;
    const fy_record_query *query;
    fy_filters filters; /* with the group's key */
    FY_TABLE(fy_haul) hauls;
    fy_fishes fish, key_fish; /* by year */
    double unexamined;        /* fish that were counted in a total, and have no row */
    unsigned rates_per;       /* the units of the bare rates, as in fy_haul */
    fy_records reports;       /* landings or stockings */
    fy_records strata;
    FY_LIST(fy_sampling_unit) units;
    fy_cautions warnings;
    FY_LIST(fy_stock_part) parts; /* of a catch-at-age model, which has no records of its own */
} fy_subset;

/* Those of one year, which may be FY_NONE. */
fy_fishes fy_fish_of_year(fy_fishes fish, double year);

#endif
