/* Choosing among a book's tables, and laying one out across a column, as ages are beside years. */
#ifndef FYKE_API_TABLES_LAYOUT_H
#define FYKE_API_TABLES_LAYOUT_H

#include "api/tables/book.h"

/* The options of the same names. Each may be NULL. */
typedef struct {
    const char *table, *across, *column;
} fy_sheet_layout;

/* Leaves in the book what is to be written: one sheet, or for a workbook all that have rows. A table with a
 * serious warning gains the column `serious_warnings`. False with a fault. */
bool fy_lay_out_book(fy_book *book, fy_problem *problem, fy_sheet_layout layout, bool as_one_sheet);

#endif
