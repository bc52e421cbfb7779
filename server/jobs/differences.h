/* Where two JSON values differ. */
#ifndef FYKE_SERVER_DIFFERENCES_H
#define FYKE_SERVER_DIFFERENCES_H

#include "api/json/text.h"

#include <jansson.h>

enum { FY_LISTED_DIFFERENCES = 1000 };

/* Whether to pass over a member of an object. `before` is NULL if it is new. */
typedef bool fy_passed_over(const char *pointer, const json_t *before);

/* Writes an array of {"pointer", "before", "after"}, and returns how many there are, listed or not.
 * `passed_over` may be NULL. */
size_t fy_write_differences(fy_text *out, const char *key, const json_t *before, const json_t *after,
                            fy_passed_over *passed_over);

#endif
