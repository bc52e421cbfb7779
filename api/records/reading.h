/* The records that a request may need, read from the store once, each catch and fish with its tow or set. */
#ifndef FYKE_API_READING_H
#define FYKE_API_READING_H

#include "api/context.h"
#include "api/records/wanted.h"

/* A tow or set with its rows, by species. */
typedef struct {
    fy_record *record;
    fy_records rows;
    /* Of its agency, water and survey, no catch of any species is stored: for its year, or for any year. */
    bool year_lacks_catches, lacks_catches;
} fy_sample;

typedef struct {
    fy_scope scope;              /* with its years settled */
    bool lists_hauls;            /* `samples` has the empty ones too */
    FY_TABLE(fy_sample) samples; /* those that pass the filters, spoiled or not */
    fy_records loose;            /* landings, stockings, or fish of no tow or set */
    fy_records orphans;          /* catches and fish that name a tow or set which is not stored */
    fy_records undecided;        /* left out by a filter on a field that they leave blank */
    bool *counts_fish;           /* by file: a row with no amount is one fish, and not a blank count */
} fy_reading;

typedef struct {
    fy_wanted wanted;
    int64_t revision;
    fy_files files;
    fy_reading main, key;
    fy_records strata;
    bool for_resampling;
} fy_readings;

/* Checks a request's `records` and reads them. NULL with a problem. */
fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_method *method,
                             const json_t *request, bool for_resampling);

/* The filters that part one species' catch, beyond its stage. */
fy_columns fy_narrowing_columns(const fy_wanted *wanted);

/* The members revision, files and records of an answer's provenance, from the records that were used. */
void fy_write_readings(fy_text *out, const fy_readings *readings);

#endif
