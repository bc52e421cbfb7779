/* Where two JSON values differ. */
#ifndef FYKE_SERVER_DIFFERENCES_H
#define FYKE_SERVER_DIFFERENCES_H

#include "api/json/text.h"

#include <jansson.h>

enum { FY_LISTED_DIFFERENCES = 1000 };

/* Whether to pass over a member of an object. `before` is NULL if it is new. */
typedef bool fy_passed_over(const char *pointer, const json_t *before);

typedef struct {
    fy_passed_over *passed_over; /* may be NULL */
    /* If this is an array, warnings are paired by their codes, and one that only `after` has is no
     * difference: it is added here, with the `pointer` of its list. */
    json_t *new_warnings;
} fy_comparison_rules;

typedef struct {
    size_t total;           /* listed or not */
    size_t beyond_rounding; /* all but those between two numbers that agree within the tolerance */
} fy_difference_counts;

/* Writes an array of {"pointer", "before", "after"}. */
fy_difference_counts fy_write_differences(fy_text *out, const char *key, const json_t *before,
                                          const json_t *after, fy_comparison_rules rules);

#endif
