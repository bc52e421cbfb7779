/* Values that are possible but unlikely. They are kept, and draw a warning. */
#ifndef FYKE_IMPORT_DOUBTS_H
#define FYKE_IMPORT_DOUBTS_H

#include "server/import/import.h"

typedef struct fy_doubts fy_doubts;

fy_doubts *fy_new_doubts(fy_import *import);

/* Of the row whose values are in the feeds. */
void fy_doubt_row(fy_doubts *doubts, size_t line);

/* Ledgers of landings hold corrections below 0, but so do files that write -1 for unknown. Unless an option
 * says which, they are faults wherever they could change a total. Call it after the last row. */
void fy_refuse_large_corrections(fy_doubts *doubts);

/* A column "No." or "#" may count the fish or only number them. After the last row, a fault if it numbers
 * them throughout, and a warning if it mostly does, as when each net's fish start from 1. */
void fy_judge_numbering(const fy_doubts *doubts);
void fy_report_echoes(const fy_doubts *doubts);

/* subtotals.c */
typedef struct fy_subtotals fy_subtotals;

fy_subtotals *fy_new_subtotals(fy_import *import);
void fy_add_to_subtotals(fy_subtotals *subtotals, size_t line);
void fy_report_subtotals(fy_subtotals *subtotals);

#endif
