/* GET /records/{kind}: which records a query selects, and the three forms in which they are given. */
#ifndef FYKE_SERVER_LISTING_H
#define FYKE_SERVER_LISTING_H

#include "api/records/doubts/inspection.h"
#include "api/records/select/query.h"
#include "server/http/call.h"
#include "server/store/records/store.h"

typedef struct {
    const fy_record_kind *kind;
    fy_store *store;
    fy_dictionary *dictionary;  /* whose codes the filters hold */
    fy_files live, files;       /* all, and those of the kind */
    fy_record_summary any_year; /* where `latest` was chosen from */
    fy_filters filters;
    fy_units units;
    fy_column group_by[FY_MOST_GROUPINGS];
    size_t groupings;
    bool names_origins; /* an export says whose each row is */
    int64_t limit, after_file, after_line;
} fy_listing;

/* Reads the query's options, and pins the revision that they or the cursor name. False with a problem. */
bool fy_read_listing(fy_call *call, const fy_record_kind *kind, fy_listing *listing);

static inline fy_reader fy_reader_of(fy_call *call, const fy_listing *listing) {
    return (fy_reader){listing->store, listing->dictionary, &call->problem,
                       listing->live,  &listing->units,     call->service->settings.max_rows};
}

/* The kind that the path names first. NULL with a 404. */
const fy_record_kind *fy_kind_in_path(fy_call *call);

/* The same, for the routes of one file, which may be a bundle. */
const fy_record_kind *fy_kind_of_file_in_path(fy_call *call);

/* Pins the option `revision`, if it was sent. */
bool fy_pin_option(fy_call *call);

typedef FY_LIST(uint32_t) fy_lines;

/* The first selected lines of a file after a given one, in order. With `most` 0, all of them. */
bool fy_find_lines(fy_call *call, const fy_listing *listing, const fy_file *file, uint32_t after, size_t most,
                   fy_lines *lines);

/* Those rows as they are stored, as text: the line, the unmapped columns, and then each of the kind's fields.
 */
enum { FY_STORED_LINE, FY_STORED_EXTRAS, FY_FIRST_STORED_FIELD };
const PGresult *fy_fetch_lines(fy_call *call, const fy_file *file, const uint32_t *lines, size_t n);

/* A value as a listing shows it, which is with the count or weight that the row implies. */
fy_value fy_listed_value(const fy_record *record, fy_column column);

#define FY_FILE_FACTS \
    "agency, kind, name, visibility, added AS revision, rfc3339(added_at) AS imported_at, rows, skipped"

/* GET /records: the files, and what they hold by kind, waterbody, species and year. */
bool fy_describe_holdings(fy_call *call, fy_store *store, fy_text *out);

/* GET /overlaps. */
bool fy_describe_overlaps(fy_call *call, fy_store *store, fy_text *out);

bool fy_write_record_page(fy_call *call, const fy_listing *listing);
bool fy_write_record_totals(fy_call *call, const fy_listing *listing);
bool fy_export_csv(fy_call *call, const fy_listing *listing);

#endif
