/* One pass over a subset, as it is or redrawn, to fill a method's tables. */
#ifndef FYKE_API_RECORDS_RAISE_FILLING_H
#define FYKE_API_RECORDS_RAISE_FILLING_H

#include "api/records/raise/subset.h"

struct fy_filling {
    fy_arena *arena;
    fy_problem *problem;
    const fy_subset *subset;
    const fy_record_query *query;
    fy_filled *filled;
    const double *draws;   /* NULL for the records as they are */
    fy_cautions *warnings; /* NULL if nobody listens */
};

/* How many times over a sampling unit counts. */
static inline double fy_times(const fy_filling *filling, int unit) {
    return filling->draws && unit >= 0 ? filling->draws[unit] / filling->subset->units.rows[unit].size : 1;
}

/* The fish that a row stands for in this replicate. */
static inline double fy_drawn(const fy_filling *filling, const fy_fish *fish) {
    return filling->draws && fish->unit >= 0
               ? fish->n * filling->draws[fish->unit] / filling->subset->units.rows[fish->unit].size
               : fish->n;
}

static inline bool fy_is_selected(const fy_fish *fish) {
    return fish->passes == FY_PASSES && fish->age_passes == FY_PASSES;
}

static inline bool fy_is_undecided(const fy_fish *fish) {
    return !fy_is_selected(fish) && fish->passes != FY_FAILS && fish->age_passes != FY_FAILS;
}

void fy_warn_of_undecided_fish(const fy_filling *filling, double n);

/* A not_estimable fault at /records. Returns false. */
bool fy_cannot_fill(const fy_filling *filling, const char *format, ...) FY_PRINTF(2, 3);
void fy_serious_caution_of(const fy_filling *filling, const char *code, const char *format, ...)
    FY_PRINTF(3, 4);

/* Adds a case to a warning that lists them all. */
void fy_case_of(const fy_filling *filling, const fy_topic *topic, fy_severity severity, const char *format,
                ...) FY_PRINTF(4, 5);

/* Serious if the part that is in doubt is over a tenth of the whole. */
static inline fy_severity fy_severity_of_part(double part, double whole) {
    return part > whole / 10 ? FY_SERIOUS : FY_NOTE;
}

void fy_caution_of(const fy_filling *filling, const char *code, const char *format, ...) FY_PRINTF(3, 4);

#endif
