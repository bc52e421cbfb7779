/* The records that a request may need, each catch and fish with its tow or set. Requests share them
 * unchanged. */
#ifndef FYKE_API_RECORDS_SELECT_READINGS_H
#define FYKE_API_RECORDS_SELECT_READINGS_H

#include "api/records/amounts.h"
#include "api/records/doubts/doubt.h"
#include "api/records/select/query.h"

/* What tells one part of a fishery from another, and so whose sampled fish are its own. */
#define FY_FLEET_COLUMNS \
    (FY_WITH(jurisdiction) | FY_WITH(sector) | FY_WITH(gear) | FY_WITH(district) | FY_WITH(management_unit))

/* A tow or set with its rows, by species. */
typedef struct {
    const fy_record *record;
    fy_records rows;
    /* No catch of any species is stored: for the tows of its file and year, or for any of its survey's. */
    bool year_lacks_catches, lacks_catches;
} fy_sample_rows;

/* The records of one scope. */
typedef struct {
    fy_scope scope;                   /* with its years settled */
    bool lists_hauls;                 /* `samples` has the empty ones too */
    FY_TABLE(fy_sample_rows) samples; /* those that pass the filters, spoiled or not */
    fy_records loose;                 /* landings, stockings, or fish of no tow or set */
    fy_records orphans;               /* catches and fish that name a tow or set which is not stored */
    fy_records undecided;             /* left out by a filter on a field that they leave blank */
    fy_file_habits *habits;           /* by file */
    fy_weight_curve curve;
    /* For species_range.h: a record of each waterbody, survey and species that go together. */
    fy_records recorded;
    bool knows_range, is_grouped_by_water;
} fy_reading;

/* One analysis: a value for each field of group_by, and the only records of the main reading that may be its
 * own. */
typedef struct {
    fy_value key[FY_MOST_GROUPINGS];
    FY_TABLE(const fy_sample_rows *const) samples;
    FY_TABLE(const fy_record *const) loose;
} fy_group;

typedef struct {
    fy_record_query query;
    bool for_resampling;
    int64_t revision;
    fy_files files;
    fy_reading main, key;
    fy_records strata;
    fy_doubts doubts;
    uint32_t record_count;
    FY_TABLE(fy_group) groups; /* in order; one if there is no group_by */
} fy_readings;

static inline fy_amount fy_amount_in(const fy_reading *reading, const fy_record *row) {
    return fy_analysed_amount(&reading->habits[row->file->index], reading->curve, row);
}

#endif
