/* What the checks of a selection against the rest of the store are given. */
#ifndef FYKE_API_RECORDS_DOUBTS_INSPECTION_H
#define FYKE_API_RECORDS_DOUBTS_INSPECTION_H

#include "api/records/doubts/doubt.h"
#include "api/records/select/reader.h"
#include "core/base/tally.h"

/* How many records there are of each file, waterbody, species and year: a record for each, with `alike`.
 * Starts as {{arena}}. */
typedef struct {
    fy_tally places;
    FY_LIST(fy_record *) rows;
} fy_record_summary;

void fy_summarise(fy_record_summary *summary, const fy_record *record);

static inline fy_records fy_summary_rows(const fy_record_summary *summary) {
    return (fy_records){(const fy_record **)summary->rows.rows, summary->rows.n, summary->rows.n};
}

typedef struct {
    fy_reader *reader;
    const fy_record_kind *source;
    unsigned kinds;            /* whose rows were read */
    const fy_filters *filters; /* with their years settled */
    fy_columns grouped;
    fy_records selected; /* a summary of the rows */
    fy_records hauls;    /* and of the tows or sets, if the empty ones count */
    fy_records any_year; /* that of the two which decides `latest`, before it was decided */
    fy_doubts *doubts;
    bool
        adds_subsamples; /* its fish are not joined to tows, where a subsample would be told from its tally */
} fy_inspection;

static inline fy_arena *fy_arena_of(const fy_inspection *inspection) {
    return inspection->reader->dictionary->arena;
}

static inline void fy_add_doubt(const fy_inspection *inspection, fy_doubt doubt) {
    FY_APPEND(fy_arena_of(inspection), *inspection->doubts) = doubt;
}

/* The filters on these columns, and one that keeps to the selection's waterbodies. Blanks pass them all. */
fy_filters fy_filters_nearby(const fy_inspection *inspection, fy_columns columns);

#endif
