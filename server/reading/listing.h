/* GET /records/{kind}: which records a query selects, and the three forms in which they are given. */
#ifndef FYKE_SERVER_LISTING_H
#define FYKE_SERVER_LISTING_H

#include "api/records/wanted.h"
#include "server/http/call.h"
#include "server/store/records_sql.h"

typedef struct {
    const fy_record_kind *kind;
    fy_store *store; /* whose codes the filters hold */
    fy_files files;
    fy_filters filters;
    fy_units units;
    fy_column group_by[FY_MOST_GROUPINGS];
    size_t groupings;
    int64_t limit, after_file, after_line;
} fy_listing;

/* Reads the query's options, and pins the revision that they or the cursor name. False with a problem. */
bool fy_read_listing(fy_call *call, const fy_record_kind *kind, fy_listing *listing);

/* The kind that the path names first. NULL with a 404. */
const fy_record_kind *fy_kind_in_path(fy_call *call);

/* Pins the option `revision`, if it was sent. */
bool fy_pin_option(fy_call *call);

/* What follows FROM, to the end of the conditions. */
const char *fy_listing_source(fy_sql *sql, const fy_listing *listing);

/* As fy_sql_derived, and with a count or a weight that follows from the rest of the row. */
const char *fy_listed_value(fy_arena *arena, const fy_listing *listing, fy_column column);

/* A cell of a text result as JSON, in the listing's units. */
void fy_write_cell(fy_text *out, const fy_listing *listing, fy_column column, const char *cell);

bool fy_write_record_page(fy_call *call, const fy_listing *listing);
bool fy_write_record_totals(fy_call *call, const fy_listing *listing);
bool fy_export_csv(fy_call *call, const fy_listing *listing);

#endif
