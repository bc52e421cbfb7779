/* Codes, such as those of species and waterbodies, kept once so that comparing two costs one step. */
#ifndef FYKE_API_RECORDS_CODES_H
#define FYKE_API_RECORDS_CODES_H

#include "core/base/hash.h"
#include "core/base/list.h"

typedef struct fy_file fy_file;

/* Codes that are equal but for case and outer spaces have one `same`. So have names of species that differ
 * in their accents, or in the spaces, _ and - between their words. */
typedef struct fy_code {
    const char *text; /* without outer spaces */
    const struct fy_code *same;
    size_t order; /* in which it was first met */
    /* Where a code list gave this meaning: the code as the agency wrote it, and that list. The first is NULL
     * too if the list filled a blank. */
    const struct fy_code *written;
    const fy_file *list;
} fy_code;

typedef struct {
    FY_LIST(const fy_code *) codes;
    fy_hash_index index;
} fy_spellings;

/* Starts as {arena}. Only codes of one dictionary can be compared. */
typedef struct {
    fy_arena *arena;
    fy_spellings general, species;
} fy_dictionary;

/* The one code of that spelling. NULL for a blank. */
const fy_code *fy_intern(fy_dictionary *dictionary, const char *text);
const fy_code *fy_intern_species(fy_dictionary *dictionary, const char *text);

static inline const fy_code *fy_as_written(const fy_code *code) {
    return code && code->written ? code->written : code;
}

/* A number, or up to four capitals: it says nothing by itself. */
bool fy_is_bare_code(const fy_code *code);

#endif
