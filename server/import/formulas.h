/* Formulas that were never calculated. Some writers save them with no result, which any field refuses. Others
 * save 0 or an empty text in its place, and that shows only when a column has nothing else. */
#ifndef FYKE_IMPORT_FORMULAS_H
#define FYKE_IMPORT_FORMULAS_H

#include "server/import/import.h"

/* Starts as {import}. */
typedef struct {
    fy_import *import;
    struct fy_formula_column *columns;
} fy_formulas;

/* For each row that has formulas. In one that `keep` or `skip` leaves out, only their columns matter. */
void fy_note_formulas(fy_formulas *formulas, const fy_row *row);

/* Leaves a fault or a warning for each column in doubt. */
void fy_judge_formulas(const fy_formulas *formulas);

static inline bool fy_may_be_placeholder(const fy_table_cell *cell) {
    return cell->is_formula && (!cell->size || !cell->text[strspn(cell->text, "0:")] ||
                                fy_same(cell->text, "FALSE") || fy_same(cell->text, "1904-01-01"));
}

#endif
