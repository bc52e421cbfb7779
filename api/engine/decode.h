/* Checks JSON against a shape and fills its struct, recording every fault with its pointer. */
#ifndef FYKE_API_DECODE_H
#define FYKE_API_DECODE_H

#include "api/engine/filled.h"

enum { FY_NAMED_COLUMNS = 8 };

typedef struct {
    fy_problem *problem;
    size_t most_rows;        /* in all tables and lists together */
    fy_names tolerated;      /* top-level names that someone else reads */
    const fy_filled *filled; /* tables that stand in place of those sent at the top level, or NULL */
    size_t rows;
    const char *ignored[FY_NAMED_COLUMNS]; /* the first unknown columns */
    size_t ignored_count;
} fy_decoder;

/* Returns whether it added no fault. Strings in target point into the JSON. */
bool fy_decode(fy_decoder *decoder, const fy_shape *shape, const json_t *object, const char *pointer,
               void *target);

/* Whether a value counts as sent: not missing, null or an empty array. */
bool fy_is_sent(const json_t *value);

#endif
