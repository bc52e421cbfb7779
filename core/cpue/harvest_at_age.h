/* A fishery's catch at age, from the landings of each stratum and the fish that were aged from them. */
#ifndef FYKE_CORE_CPUE_HARVEST_AT_AGE_H
#define FYKE_CORE_CPUE_HARVEST_AT_AGE_H

#include "core/base/work.h"

/* In the order in which they make strata, unless the request has another. */
typedef enum {
    FY_HARVEST_SECTOR = 1,
    FY_HARVEST_GEAR,
    FY_HARVEST_AGENCY,
    FY_HARVEST_JURISDICTION,
    FY_HARVEST_MANAGEMENT_UNIT,
    FY_HARVEST_DISTRICT,
    FY_HARVEST_SEASON,
} fy_harvest_label;

enum { FY_HARVEST_LABELS = FY_HARVEST_SEASON, FY_HARVEST_MIN_FISH = 30 /* by default */ };

extern const char *const fy_harvest_label_names[1 + FY_HARVEST_LABELS];

/* The first member of each row that belongs to a stratum. A blank label is a value like any other. */
typedef struct {
    double year;
    fy_label labels[FY_HARVEST_LABELS]; /* by fy_harvest_label − 1 */
} fy_harvest_place;

typedef struct {
    fy_harvest_place place;
    double age, caught, catch_weight, effort;
} fy_harvest_landing;

typedef struct {
    fy_harvest_place place;
    double age, weight, count;
} fy_harvest_fish;

typedef struct {
    FY_TABLE(const fy_harvest_landing) landings;
    FY_TABLE(const fy_harvest_fish) fish;
    fy_numbers strata; /* of fy_harvest_label */
    double min_fish, max_age, confidence;
} fy_harvest_in;

typedef struct {
    double year, age, caught, catch_weight, weight;
    fy_estimate share;
} fy_harvest_age;

typedef struct {
    double year, caught, catch_weight, fish, borrowed_share;
} fy_harvest_year;

typedef struct {
    fy_harvest_place place;
    double caught, catch_weight, effort, fish, fish_used;
    bool borrowed;
} fy_harvest_stratum;

typedef struct {
    fy_harvest_place place;
    double age, caught, catch_weight, weight;
} fy_harvest_stratum_age;

typedef struct fy_harvest_strata fy_harvest_strata;

typedef struct {
    FY_TABLE(fy_harvest_age) ages;
    FY_TABLE(fy_harvest_year) years;
    FY_TABLE(fy_harvest_stratum) strata;
    FY_TABLE(fy_harvest_stratum_age) strata_ages;
    const fy_harvest_strata *layout; /* for joint draws */
} fy_harvest_out;

/* Raises each stratum's landings by its own aged fish, or by those of a wider stratum where they are too few
 * (Quinn and Deriso 1999, chapter 8). */
fy_status fy_harvest_at_age(fy_work *work, const fy_harvest_in *in, fy_harvest_out *out);

/* Gives each aged fish a random weight (Rubin's 1981 Bayesian bootstrap), and raises the landings again. Each
 * stratum keeps the fish that it had. */
void fy_draw_harvest_at_age(fy_work *work, const fy_harvest_in *in, fy_harvest_out *out, uint64_t seed);

#endif
