/* Cells that have slipped under other columns would be misread, so a row must be as wide as the header. */
#ifndef FYKE_IMPORT_WIDTHS_H
#define FYKE_IMPORT_WIDTHS_H

#include "server/import/import.h"

typedef struct {
    size_t named_columns, first_width;
} fy_widths;

fy_widths fy_widths_of(const fy_import *import);

/* False with a fault. */
bool fy_has_right_width(fy_import *import, fy_widths *widths, const fy_row *row);

/* For a row that `keep` or `skip` leaves out. */
bool fy_may_have_slipped(const fy_import *import, const fy_row *row);

#endif
