/* Tables that lie one below another in a file or sheet, each under a header of its own. */
#ifndef FYKE_IMPORT_STACKS_H
#define FYKE_IMPORT_STACKS_H

#include "core/base/list.h"
#include "server/import/read/table.h"

typedef struct {
    size_t first_line, last_line; /* as in fy_table */
    const char *title;            /* from the line above its header, or NULL */
    const char *first_column, *first_value;
} fy_stacked_table;

typedef FY_LIST(fy_stacked_table) fy_stack;

/* Reads the whole of the table. False with a problem. */
bool fy_find_stacked_tables(fy_table *table, fy_stack *stack);

/* Its title; or the type of record that starts its rows, as HH does in DATRAS; or else NULL. */
const char *fy_stacked_name(const fy_stack *stack, size_t index);

#endif
