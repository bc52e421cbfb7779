/* All that the API asks of a store. A store serves one request, and shows only what its caller may see. */
#ifndef FYKE_API_STORE_H
#define FYKE_API_STORE_H

#include "api/records/filter.h"

/* Rows that are alike in every column asked for, and are of one file, may come as one. */
typedef enum { FY_MERGE_NONE, FY_MERGE_FISH, FY_MERGE_ALL } fy_merging;

typedef struct {
    const char *view; /* a kind's, or "samples" for each tow or set once */
    fy_files files;   /* in the order of their ids */
    /* `agency` is for the caller to apply, by its choice of files. One with no codes asks for any code,
     * or with `or_blank` for none. */
    fy_filters filters;
    fy_columns columns;
    fy_merging merging;
    fy_columns
        summed;  /* merged rows need only be alike in whether these are blank, and hold their exact sum */
    size_t most; /* rows; which ones are given past that is not defined */
} fy_question;

typedef struct fy_dictionary fy_dictionary;

/* Those that return false or NULL leave a problem in `problem`, whose arena holds what they give. */
struct fy_store {
    fy_problem *problem;
    /* The revision that is shown, or -1. */
    int64_t (*revision)(fy_store *store);
    bool (*pin)(fy_store *store, int64_t revision, const char *pointer);
    /* The live files, in the order of their ids. */
    bool (*files)(fy_store *store, fy_files *files);
    /* In the order of file and line. */
    bool (*read)(fy_store *store, const fy_question *question, fy_records *records);
    /* In lower case, as the store itself compares codes. */
    const char *(*fold)(fy_store *store, const char *code);
    fy_dictionary *dictionary; /* starts as NULL */
};

/* One code for each spelling, for as long as the store lasts. NULL for a blank. */
const fy_code *fy_intern(fy_store *store, const char *text, size_t size);

/* Those of some kinds whose agency passes the filters. */
fy_files fy_files_of(fy_arena *arena, fy_files files, unsigned kinds, const fy_filters *filters);

#endif
