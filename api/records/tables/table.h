/* Writing typed tables, and completing them with the rows that the request sent. */
#ifndef FYKE_API_RECORDS_TABLES_TABLE_H
#define FYKE_API_RECORDS_TABLES_TABLE_H

#include "api/declare.h"
#include "api/records/raise/filling.h"
#include "core/base/tally.h"

/* A field of the request, or NULL. Read it only here, so that a chain knows what the tables depend on. */
const json_t *fy_sent(const fy_filling *filling, const char *field);
bool fy_sends_column(const fy_filling *filling, const char *table, const char *column);

/* A plain number, which may be sent as an estimate; else FY_NONE. */
double fy_number_sent(const json_t *value);

void fy_fill_number(const fy_filling *filling, const char *field, double value);
fy_filled_table *fy_new_table(const fy_filling *filling, const char *name, fy_names columns);

/* FY_ADD_ROW(filling, table, {year}, {FY_NONE, text}), with a cell for each column. */
#define FY_ADD_ROW(filling, table, ...) \
    fy_add_row((filling), (table), (const fy_filled_cell[FY_MOST_FILLED_COLUMNS]){__VA_ARGS__})
void fy_add_row(const fy_filling *filling, fy_filled_table *table, const fy_filled_cell *cells);

/* A table whose first columns are the tally's keys, in order, and the rest its sums. */
void fy_fill_from_tally(const fy_filling *filling, const char *name, fy_names columns, size_t keys,
                        fy_tally *tally);

typedef enum {
    FY_SENT_ROWS_ONLY, /* if any were sent, they alone are kept */
    FY_ALL_ROWS,
} fy_completion;

/* Where the table was sent too, each sent row joins those that agree with it in all that it has of the first
 * `keys` columns, and its cells stand in place of theirs. False with a fault. */
bool fy_complete_table(const fy_filling *filling, fy_filled_table *table, size_t keys,
                       fy_completion completion);

/* False with a fault, which names the row by its first column, if a row lacks this one. */
bool fy_require_column(const fy_filling *filling, const fy_filled_table *table, const char *column,
                       const char *cure);

#endif
