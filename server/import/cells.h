/* From a row's cells to its fields' values. */
#ifndef FYKE_IMPORT_CELLS_H
#define FYKE_IMPORT_CELLS_H

#include "server/import/import.h"

/* Blank where the row is too short. */
static inline const fy_table_cell *fy_cell_in(const fy_import *import, const fy_row *row, size_t column) {
    static const fy_table_cell blank = {""};
    return column + import->row_names < row->n ? &row->cells[column + import->row_names] : &blank;
}

/* Neither above the header, nor the header again, nor left out by `keep` or `skip`. */
bool fy_is_wanted(fy_import *import, const fy_row *row);

/* The feed that the cell fills may be NULL. */
bool fy_is_missing(const fy_import *import, const fy_feed *feed, const fy_table_cell *cell);

/* The name of the feed's column, for a fault; NULL if it has none. */
const char *fy_column_of(const fy_import *import, const fy_feed *feed);

/* Each is false with a fault. The cell is not missing. */
bool fy_read_value(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell);
bool fy_read_date_cell(fy_import *import, size_t line, const fy_table_cell *cell, fy_date *date);

/* conventions.c. Each is for a cell that reads in two ways, and looks through the file for others that read
 * in only one. False if that does not settle it, with a fault the first time. */
bool fy_settle_decimal(fy_import *import, const fy_feed *feed, size_t line, const char *text);
bool fy_settle_date_order(fy_import *import, size_t line, const char *text);

/* The orders in which the text is a date, and whether those give different dates. */
unsigned fy_date_orders(const char *text, int century, bool *differ);

#endif
