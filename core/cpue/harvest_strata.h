/* The strata of a harvest, and which aged fish serve each. */
#ifndef FYKE_CORE_CPUE_HARVEST_STRATA_H
#define FYKE_CORE_CPUE_HARVEST_STRATA_H

#include "core/cpue/harvest_at_age.h"

/* Neighbouring rows of a table. */
typedef struct {
    size_t first, end;
} fy_row_span;

/* The fish of one stratum and age, as one row. */
typedef struct {
    fy_harvest_place place;
    size_t age;                    /* from the youngest */
    double count, weighed, weight; /* the last is the mean of those weighed */
} fy_harvest_cell;

typedef struct {
    fy_harvest_place place;
    fy_row_span landings;
    fy_row_span own, used; /* cells: its own, and those that raise its landings */
    size_t depth;          /* the labels that those have in common */
} fy_landed_stratum;

/* Places here have their labels in the order of `labels`, and rows are sorted by year and then by those. So
 * the fish that share a stratum's first few labels are neighbours. */
struct fy_harvest_strata {
    fy_harvest_label labels[FY_HARVEST_LABELS];
    size_t depth;
    double youngest;
    size_t ages;
    FY_TABLE(fy_harvest_landing) landings; /* with ages from the youngest */
    FY_TABLE(fy_harvest_cell) cells;
    FY_TABLE(fy_landed_stratum) strata;
};

fy_status fy_lay_out_harvest(fy_work *work, const fy_harvest_in *in, fy_harvest_strata *layout);

/* The cells that share a place's year and its first `depth` labels. */
fy_row_span fy_cells_like(const fy_harvest_strata *layout, const fy_harvest_place *place, size_t depth);

double fy_fish_in(const fy_harvest_strata *layout, fy_row_span cells);

/* With each label back in its own column. */
fy_harvest_place fy_place_as_given(const fy_harvest_strata *layout, const fy_harvest_place *place);

static inline bool fy_has_landed(const fy_harvest_landing *row) {
    return row->caught > 0 || row->catch_weight > 0;
}

#endif
