/* Codes, such as those of species and waterbodies, kept once so that comparing two costs one step. */
#ifndef FYKE_API_RECORDS_CODES_H
#define FYKE_API_RECORDS_CODES_H

#include "core/base/hash.h"
#include "core/base/list.h"

/* A code as it was written. Those that are equal but for case and outer spaces have one `same`. */
typedef struct fy_code {
    const char *text; /* without outer spaces */
    const struct fy_code *same;
    size_t order; /* in which it was first met */
} fy_code;

/* Starts as {arena}. Only codes of one dictionary can be compared. */
typedef struct {
    fy_arena *arena;
    FY_LIST(const fy_code *) codes;
    fy_hash_index index;
} fy_dictionary;

/* The one code of that spelling. NULL for a blank. */
const fy_code *fy_intern(fy_dictionary *dictionary, const char *text);

#endif
