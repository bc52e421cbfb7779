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

/* Whether a cell is a code that an option names, whatever its letter case, and as -9.0 is -9. */
bool fy_is_code_for(const fy_import *import, const char *cell, const char *code);

/* cures.c. Always false. The rule follows "must be". */
bool fy_refuse_value(fy_import *import, const fy_feed *feed, size_t line, const char *text,
                     fy_fault_code code, const char *rule);

/* Each is false with a fault. The cell is not missing. `beside` has the parts that the row gives by
 * themselves. */
bool fy_read_value(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell);
bool fy_read_date_cell(fy_import *import, size_t line, const fy_table_cell *cell, fy_date beside,
                       fy_date *date);

/* recoding.c. Fills the feed from a cell of the row, by way of `recode`, `missing` and `unit_from`. False
 * with a fault. */
bool fy_fill_from_cell(fy_import *import, fy_feed *feed, const fy_row *row, fy_table_cell cell);

/* What `recode` says that the text stands for, or NULL. */
const char *fy_recoded(const fy_import *import, const fy_recodings *recodings, const char *text);

/* plus_ages.c. The age in "7+", or -1; and what such ages mean, by the option or else by the whole file. */
int fy_plus_age_in(const char *text);
fy_plus_ages fy_settle_plus_ages(fy_import *import);

/* conventions.c. Each is for a cell that reads in two ways, and looks through the file for others that read
 * in only one. False if that does not settle it, with a fault the first time. */
bool fy_settle_decimal(fy_import *import, const fy_feed *feed, size_t line, const char *text);
bool fy_settle_date_order(fy_import *import, size_t line, const char *text);

/* The orders in which the text is a date, and whether those give different dates. If some agree with the
 * parts that stand beside it, only they count. */
unsigned fy_date_orders(const char *text, int century, fy_date beside, bool *differ);

#endif
