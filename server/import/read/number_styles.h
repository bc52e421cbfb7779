/* A spreadsheet holds dates, times and codes as numbers, and only their style tells them apart. */
#ifndef FYKE_IMPORT_NUMBER_STYLES_H
#define FYKE_IMPORT_NUMBER_STYLES_H

#include "server/import/read/table.h"

enum { FY_SHOWN_SIZE = 64 };

/* How a style shows a number, where that changes what it means. */
typedef struct {
    enum { FY_SHOWS_NUMBER, FY_SHOWS_DATE, FY_SHOWS_TIME } shows;
    int digits; /* that it pads to with zeros, as for the code 081 */
} fy_number_style;

fy_number_style fy_style_of_code(const char *code);
fy_number_style fy_built_in_style(long id);

/* The cell's text may be in `shown`, and is not terminated. */
fy_table_cell fy_styled_number(double number, fy_number_style style, bool from_1904,
                               char shown[FY_SHOWN_SIZE]);

#endif
