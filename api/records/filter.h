/* Which records a caller means: one condition on each of some fields. */
#ifndef FYKE_API_FILTER_H
#define FYKE_API_FILTER_H

#include "api/problem.h"
#include "api/records/record.h"

#include <jansson.h>

/* Ends included, in stored units; a date is yyyymmdd. */
typedef struct {
    double from, to;
} fy_range;

typedef struct {
    fy_column column;
    const char *pointer; /* to it in the request */
    const json_t *sent;
    FY_TABLE(const fy_code *) codes;
    FY_TABLE(fy_range) ranges;
    double last;     /* so many years, up to the latest; until that is known there are no ranges */
    bool was_latest; /* and its ranges have been settled since */
    bool or_blank;   /* a record that leaves the field blank passes */
    bool takes_any;  /* every value passes */
    bool is_key;     /* a group's: only `key` itself passes, even if that is blank */
    fy_value key;
} fy_filter;

/* Starts as all zeros. */
typedef FY_TABLE(fy_filter) fy_filters;

void fy_add_filter(fy_arena *arena, fy_filters *filters, fy_filter filter);
fy_filter *fy_filter_on(const fy_filters *filters, fy_column column);
fy_columns fy_filtered_columns(const fy_filters *filters);

/* Adds one that all of the rows' values pass; or none, if a row leaves the column blank. */
void fy_add_filter_around(fy_arena *arena, fy_records rows, fy_column column, fy_filters *filters);

/* Those on some columns. */
fy_filters fy_only_filters(fy_arena *arena, const fy_filters *filters, fy_columns columns);

/* The same, but a blank passes them. */
fy_filters fy_lenient_filters(fy_arena *arena, const fy_filters *filters, fy_columns columns);

/* Reads a value, an array of values or {"from", "to"}, and adds it. False with a fault. */
bool fy_read_filter(fy_dictionary *dictionary, fy_problem *problem, const fy_units *units, fy_column column,
                    const json_t *sent, const char *pointer, fy_filters *filters);

/* A range of codes takes those that are plain decimal numbers. FY_NONE for any other. */
double fy_code_number(const fy_code *code);

/* Turns "latest" and {"last": n} into a range. */
void fy_settle_years(fy_arena *arena, fy_filter *filter, double latest);

/* In rising order, so that the verdict of several filters is the least. */
typedef enum { FY_FAILS, FY_UNKNOWN, FY_PASSES } fy_judgement;

fy_judgement fy_judge_value(const fy_filter *filter, fy_value value);

/* By the filters on these columns. */
fy_judgement fy_judge(const fy_filters *filters, fy_columns columns, const fy_record *record);

static inline bool fy_passes(const fy_filters *filters, fy_columns columns, const fy_record *record) {
    return fy_judge(filters, columns, record) == FY_PASSES;
}

/* Those of some kinds whose agency passes the filters, which may be NULL. */
fy_files fy_files_of(fy_arena *arena, fy_files files, unsigned kinds, const fy_filters *filters);

/* "2015-06-01", or as much of that as is known. */
const char *fy_date_text(fy_arena *arena, double date);

/* As JSON, in the caller's units. */
void fy_write_value(fy_text *out, const char *key, fy_column column, fy_value value, const fy_units *units);

#endif
