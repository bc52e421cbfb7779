/* From a cell to its date. */
#include "server/import/cells.h"
#include "server/import/numbers.h"

static bool refuse_date(fy_import *import, size_t line, const char *text) {
    const fy_feed *feed = import->feeds;
    bool differ = false;
    double serial = 0;
    const char *advice = fy_date_orders(text, import->century, (fy_date){0}, &differ)
                             ? "is not a date in the order of day and month that the file is being read "
                               "with. Correct it, or add date_order=mdy, dmy or ymd"
                         : fy_read_number(text, '.', &serial) && serial >= 10000 && serial < 100000
                             ? "is not a date. If it is a spreadsheet's count of days, add date_order=serial"
                             : NULL;
    if (!advice || feed->constant)
        return fy_refuse_value(import, feed, line, text, FY_WRONG_TYPE, "a real date, such as 2024-05-31");
    return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_WRONG_TYPE, "\"%s\" %s.",
                         fy_quotable(import->problem, text), advice);
}

bool fy_read_date_cell(fy_import *import, size_t line, const fy_table_cell *cell, fy_date beside,
                       fy_date *date) {
    fy_date_order order = import->date_order;
    double serial = 0;
    if (order == FY_SERIAL && fy_read_number(cell->text, '.', &serial))
        return fy_date_of_serial(serial, import->table.from_1904, date) ||
               refuse_date(import, line, cell->text);
    /* With a year of four digits first, there is no order to find. */
    if (!order && strspn(cell->text, "0123456789") != 4) {
        bool differ = false;
        unsigned orders = fy_date_orders(cell->text, import->century, beside, &differ);
        if (differ && !fy_settle_date_order(import, line, cell->text))
            return false;
        if (orders == FY_MDY || orders == FY_DMY || orders == FY_YMD)
            import->date_order = orders;
        order = import->date_order ? import->date_order : orders & -orders;
    }
    order = order ? order : FY_YMD;
    fy_date_reading reading = fy_read_date(cell->text, order, 0, date);
    int century = import->century ? import->century : beside.year ? beside.year - 50 : 0;
    if (reading != FY_A_DATE && century) {
        reading = fy_read_date(cell->text, order, century, date);
        import->century_used = true;
    }
    if (reading == FY_NO_CENTURY)
        return fy_file_fault(
            import->problem, line, fy_column_of(import, import->feeds), FY_REQUIRED,
            "\"%s\" has no century. Add century=1900, century=2000, or century=1950 for 1950 to 2049.",
            fy_quotable(import->problem, cell->text));
    return reading == FY_A_DATE || refuse_date(import, line, cell->text);
}
