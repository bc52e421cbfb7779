/* Values that are possible but unlikely. They are kept, and draw a warning. */
#ifndef FYKE_IMPORT_DOUBTS_H
#define FYKE_IMPORT_DOUBTS_H

#include "server/import/import.h"

typedef struct fy_doubts fy_doubts;

fy_doubts *fy_new_doubts(fy_import *import);

/* Of the row whose values are in the feeds. */
void fy_doubt_row(fy_doubts *doubts, size_t line);

/* subtotals.c */
typedef struct fy_subtotals fy_subtotals;

fy_subtotals *fy_new_subtotals(fy_import *import);
void fy_add_to_subtotals(fy_subtotals *subtotals, size_t line);
void fy_report_subtotals(fy_subtotals *subtotals);

#endif
