/* Wide tables, which have a column for each age, year, place or species. Each cell becomes a record. */
#ifndef FYKE_IMPORT_WIDE_H
#define FYKE_IMPORT_WIDE_H

#include "server/import/import.h"

/* columns.c. Before any column is guessed: false with a fault if `across` and `cells` clash with other
 * options. */
bool fy_check_wide_options(fy_import *import);

/* After the guesses: gives the columns that fill no field to the table, if there is one. */
void fy_find_wide_table(fy_import *import);

/* labels.c: the value that a header gives, or NULL. A unit in it is the cells', unless it is the label's. */
const char *fy_label_in(fy_import *import, const fy_feed *across, const fy_feed *cells, const char *header,
                        fy_unit *unit);

/* totals.c: takes out of the table the columns that are the sum of others. */
void fy_leave_out_totals(fy_import *import);
bool fy_is_called_total(const char *header);
bool fy_has_summable_cells(const fy_wide_table *wide);
bool fy_adds_up(double total, double sum, size_t parts, const fy_unit *unit);

/* In stored units, and 0 for a cell that is no number. */
double fy_wide_value(const fy_import *import, const fy_row *row, const fy_wide_column *column);

/* suspects.c: warns of subtotals, percentages, and columns that hold something else. */
void fy_doubt_wide_table(fy_import *import, bool cells_were_guessed);

/* cells.c. Each takes the place of a column in the table's list. */
bool fy_has_wide_cell(const fy_import *import, const fy_row *row, size_t at);

/* Fills the two fields, once the row's others are read. False with a fault. */
bool fy_read_wide_cell(fy_import *import, const fy_row *row, size_t at);

/* Leaves in the feeds what is the row's own, and says whether that is a record: a tow that caught nothing, or
 * a year's totals beside its ages. */
bool fy_take_rest_of_row(fy_import *import, bool had_no_cells);

#endif
