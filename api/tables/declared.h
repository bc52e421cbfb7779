/* A result as tables, by its declaration: one for its single values, and one for each table or object in it.
 */
#ifndef FYKE_API_TABLES_DECLARED_H
#define FYKE_API_TABLES_DECLARED_H

#include "api/method.h"
#include "api/tables/book.h"
#include "core/base/units.h"

typedef struct {
    fy_book *book;
    const char *prefix;    /* of every sheet's name, such as "stock." */
    const fy_units *units; /* NULL if they differ from row to row, so that headings can have none */
    bool quota_in_fish;
    const json_t *key;  /* an object whose members start every row, such as a group's; or NULL */
    const char *doubts; /* for every row */
    const char *error;  /* why there is no result, which takes its place in every table; or NULL */
} fy_tabulation;

/* Adds a row of single values to the sheet `name`, and returns that. Results of one shape share their sheets.
 */
fy_book_sheet *fy_tabulate_result(const fy_tabulation *how, const char *name, const fy_shape *shape,
                                  const json_t *result);

/* NULL for a pure number. */
const char *fy_unit_of_field(const fy_tabulation *how, const fy_field *field);

/* The unit of a field of records, such as `catch_weight`, or NULL. */
const char *fy_unit_of_record_field(fy_arena *arena, const char *name, const fy_units *units);

#endif
