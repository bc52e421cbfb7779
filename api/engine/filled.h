/* Tables that stored records fill. They stand in a request in place of JSON rows, and are held to the same
 * declarations. */
#ifndef FYKE_API_ENGINE_FILLED_H
#define FYKE_API_ENGINE_FILLED_H

#include "api/method.h"
#include "core/base/list.h"

#include <jansson.h>

enum { FY_MOST_FILLED_COLUMNS = 12, FY_MOST_FILLED_TABLES = 8 };

/* A label has text. A flag is 0 or 1, and FY_NONE with no text is blank. */
typedef struct {
    double number;
    const char *text;
} fy_filled_cell;

static inline bool fy_is_filled(fy_filled_cell filled) {
    return filled.text || fy_given(filled.number);
}

typedef struct {
    const char *name, *columns[FY_MOST_FILLED_COLUMNS];
    size_t width, n;
    FY_LIST(fy_filled_cell) cells; /* row by row */
    FY_LIST(const json_t *)
    sent; /* empty, or for each row the request's own, whose cells come first, or NULL */
} fy_filled_table;

typedef struct {
    json_t *request; /* without `records`, and with the single numbers that those gave */
    fy_filled_table *tables;
    size_t table_count;
    FY_LIST(const char *) fields_read; /* those of the request on which the tables depend */
} fy_filled;

/* NULL if there is none of that name, or no `filled`. */
const fy_filled_table *fy_filled_table_named(const fy_filled *filled, const char *name);

/* Whether the tables may change with the value of this field of the request. */
bool fy_fill_depends_on(const fy_filled *filled, const char *field);

/* The inline request that gives the same result. */
json_t *fy_inline_request(const fy_method *method, const fy_filled *filled);

#endif
