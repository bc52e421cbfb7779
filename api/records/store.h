/* All that the API asks of a store. A store serves one request, and shows only what its caller may see. */
#ifndef FYKE_API_RECORDS_STORE_H
#define FYKE_API_RECORDS_STORE_H

#include "api/context.h"
#include "api/records/filter.h"

/* Rows that are alike in every column asked for, and are of one file, come as one. */
typedef enum { FY_MERGE_NONE, FY_MERGE_FISH, FY_MERGE_ALL } fy_merging;

typedef struct {
    fy_files files; /* in the order of their ids */
    fy_filters filters;
    fy_columns columns;
    fy_merging merging;
    fy_columns summed; /* merged rows need only be alike in whether these are blank, and hold their sum; or of
                          `weight`, the mean */
    bool of_samples;   /* each tow or set once, in place of the files' rows */
    /* Unless it is 0: in place of the records that pass, those that fail only for a blank in these columns.
     */
    fy_columns undecided;
    bool will_join; /* a code whose meaning depends on a place that only its tow gives passes its filter */
    size_t most;    /* rows; which ones are given past that is not defined */
} fy_question;

/* In the order of file and line. They are the asker's own copies, and have no tow or set yet. */
typedef FY_LIST(fy_record) fy_found_records;

/* The record lasts only for the call. False ends the scan. */
typedef bool fy_record_visitor(void *data, const fy_record *record);

/* Those that return false or NULL leave a problem in `problem`. What they give is in the dictionary's arena.
 */
struct fy_store {
    fy_problem *problem;
    /* The revision that is shown, or -1. */
    int64_t (*revision)(fy_store *store);
    bool (*pin)(fy_store *store, int64_t revision, const char *pointer);
    /* For the keys of a cache: the same text means the same records, as seen by the same agency. */
    const char *(*view)(fy_store *store);
    /* The live files, in the order of their ids. */
    bool (*files)(fy_store *store, fy_dictionary *dictionary, fy_files *files);
    bool (*read)(fy_store *store, fy_dictionary *dictionary, const fy_question *question,
                 fy_found_records *found);
    /* The same records, one at a time, without holding them: file by file, but in no order within one. */
    bool (*scan)(fy_store *store, fy_dictionary *dictionary, const fy_question *question,
                 fy_record_visitor *visit, void *data);
};

#endif
