#include "server/import/read/formats.h"

bool fy_open_workbook(fy_table *table) {
    return fy_fail(table->problem, 415, "Workbooks cannot be read. Save the sheet as CSV.");
}

bool fy_read_workbook(fy_table *table, fy_row_taker take, void *data) {
    (void)take, (void)data;
    return fy_open_workbook(table);
}
