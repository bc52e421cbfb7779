/* One of the selections that a catch-at-age model reads. */
#ifndef FYKE_API_RECORDS_RAISE_STOCK_PART_H
#define FYKE_API_RECORDS_RAISE_STOCK_PART_H

#include "api/problem.h"

#include <jansson.h>

typedef enum {
    FY_GIVES_TABLES = 1, /* at-age records: the stock's biology, and its series */
    FY_GIVES_MORTALITY,  /* the same, for `m` and `other_mortality` alone */
    FY_GIVES_BIOLOGY,    /* sampled fish */
    FY_GIVES_STOCKINGS,
    FY_GIVES_STORED_SERIES, /* this and the rest are of one row of `series` */
    FY_GIVES_FLEET,
    FY_GIVES_INDEX,
    FY_GIVES_SURVEY_AGES,
} fy_stock_role;

typedef struct {
    fy_stock_role role;
    size_t row;
    const char *pointer; /* to its `records` */
    const struct fy_subset *subset;
} fy_stock_part;

/* Reports what a part found, with the faults that point into /records moved to its own. Returns false. */
bool fy_blame_part(fy_problem *problem, const fy_problem *found, const fy_stock_part *part);

/* The name of a row of `series`, short enough for a message. */
const char *fy_series_name(fy_arena *arena, const json_t *series);

#endif
