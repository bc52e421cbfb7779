/* What freexl leaves out of an .xls workbook, from its records ([MS-XLS], BIFF 5 and 8). freexl takes a
 * formula for a blank and an error for a number, and knows of no merged cells, nor of most styles. */
#ifndef FYKE_IMPORT_BIFF_H
#define FYKE_IMPORT_BIFF_H

#include "core/base/list.h"
#include "server/import/read/compound_file.h"

#include <stdint.h>

/* Rows and columns are from 0. */
typedef struct {
    uint16_t row, column;
    fy_table_cell cell;
} fy_biff_cell;

enum { FY_BIFF_COLUMNS = 256 };

typedef struct {
    const char *name;
    size_t start;  /* in the stream */
    bool is_chart; /* or macros; it has no cells */
    bool is_hidden;
    uint8_t hidden_rows[(UINT16_MAX + 1) / 8]; /* a bit for each */
    FY_LIST(fy_biff_cell) cells;               /* all but plain text, in the order of rows and columns */
    size_t text_count;                         /* of the cells that are left to freexl */
    size_t merged_down_to[FY_BIFF_COLUMNS], merged_across_on[FY_BIFF_COLUMNS];
} fy_biff_sheet;

typedef struct {
    bool with_text; /* set this to have plain text among the cells too */
    FY_LIST(fy_biff_sheet) sheets;
    bool from_1904;
    fy_calculation calculation;
} fy_biff_workbook;

/* False with a fault. */
bool fy_scan_biff(const fy_table *table, fy_bytes stream, fy_biff_workbook *book);

#endif
