/* Rows as hashes, so that two files can be compared whatever their order, units and codes. */
#ifndef FYKE_API_RECORDS_DOUBTS_FINGERPRINTS_H
#define FYKE_API_RECORDS_DOUBTS_FINGERPRINTS_H

#include "api/records/select/reader.h"

typedef struct {
    uint64_t holding; /* of its waterbody, species and year, and of who fished where */
    uint64_t key;     /* of all that says what it is about */
    uint64_t row;     /* and of its amounts too */
    double amount;    /* its weight, or else its fish */
} fy_fingerprint;

/* In order. */
typedef FY_LIST(fy_fingerprint) fy_fingerprints;

/* The columns in which two files can be compared, or 0 if they share no amount or measurement. */
fy_columns fy_comparable_columns(const fy_file *one, const fy_file *other);

/* Of the rows that pass the filters and hold something. One in `thinning` is kept, by its hash, so that rows
 * that are alike are kept or dropped together. */
bool fy_take_fingerprints(fy_reader *reader, const fy_file *file, fy_filters filters, fy_columns columns,
                          uint64_t thinning, fy_fingerprints *prints);

/* Over the holdings that both files have. */
typedef struct {
    double rows[2], matched;
    double log_odds; /* that the matches are copies, and not chance */
    double holdings, equal_totals, largest_match;
    bool matches_in_digits; /* some match, of rows or totals, has three or more digits that matter */
} fy_likeness;

fy_likeness fy_compare_fingerprints(fy_fingerprints one, fy_fingerprints other);

/* The greatest number that divides how often each row is there. */
size_t fy_repetition_of(fy_fingerprints prints, size_t *distinct);

#endif
