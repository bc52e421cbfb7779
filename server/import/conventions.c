/* 1,250 and 03/04/2020 each read in two ways. The rest of the file may show which; nothing is guessed. */
#include "server/import/cells.h"
#include "server/import/numbers.h"

typedef struct {
    fy_import *import;
    bool point, comma;           /* some number reads only with this decimal mark */
    bool open_point, open_comma; /* some number such as 1.250, or such as 1,250, reads with either */
} marks;

static void note_mark(marks *seen, const fy_feed *feed, const fy_table_cell *cell) {
    const char *mark = strpbrk(cell->text, ".,");
    if (!mark || cell->type != FY_TEXT_CELL || fy_is_missing(seen->import, feed, cell))
        return;
    double number = 0;
    bool point = fy_read_number(cell->text, '.', &number), comma = fy_read_number(cell->text, ',', &number);
    if (point || comma)
        *(!comma         ? &seen->point
          : !point       ? &seen->comma
          : *mark == '.' ? &seen->open_point
                         : &seen->open_comma) = true;
}

static bool note_marks(void *data, const fy_row *row) {
    marks *seen = data;
    fy_import *import = seen->import;
    if (!fy_is_wanted(import, row))
        return true;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->column_count && feed->field->storage == FY_AS_REAL)
            note_mark(seen, feed, fy_cell_in(import, row, feed->columns[0]));
    for (size_t i = 0; i < import->wide.columns.n; i++)
        note_mark(seen, import->wide.cells, fy_cell_in(import, row, import->wide.columns.rows[i].column));
    return import->table.separator == ',' || (!seen->point && !seen->comma);
}

/* Between commas, one slip such as "1,25" must not turn every "1,250" into a fraction. And only where
 * semicolons separate is 1.250 likely to be over a thousand. */
static char mark_shown_by(const marks *seen, char separator) {
    if (seen->point)
        return '.';
    if (seen->comma)
        return separator == ',' && (seen->open_point || seen->open_comma) ? 0 : ',';
    return seen->open_comma || separator == ';' ? 0 : '.';
}

bool fy_settle_decimal(fy_import *import, const fy_feed *feed, size_t line, const char *text) {
    marks seen = {import};
    if (import->decimal_refused)
        return false;
    if (fy_read_table(&import->table, note_marks, &seen))
        import->decimal = mark_shown_by(&seen, import->table.separator);
    import->decimal_refused = !import->decimal;
    return import->decimal ||
           fy_file_fault(
               import->problem, line, fy_column_of(import, feed), FY_REQUIRED,
               "The file does not show whether the mark in numbers such as \"%s\" sets off decimals or "
               "thousands. Add decimal=. or decimal=, to name its decimal mark.",
               fy_quotable(import->problem, text));
}

static bool agrees(fy_date date, fy_date beside) {
    return (!beside.year || date.year % 100 == beside.year % 100) &&
           (!beside.month || date.month == beside.month) && (!beside.day || date.day == beside.day);
}

static unsigned agreeing_orders(const char *text, int century, fy_date beside, bool *differ) {
    unsigned orders = 0;
    fy_date first = {0}, date;
    for (unsigned order = FY_MDY; order <= FY_YMD; order <<= 1) {
        if (fy_read_date(text, order, century, &date) == FY_NO_DATE || !agrees(date, beside))
            continue;
        if (!orders)
            first = date;
        *differ = *differ || date.year != first.year || date.month != first.month || date.day != first.day;
        orders |= order;
    }
    return orders;
}

unsigned fy_date_orders(const char *text, int century, fy_date beside, bool *differ) {
    unsigned orders = agreeing_orders(text, century, beside, differ);
    return orders ? orders : agreeing_orders(text, century, (fy_date){0}, differ);
}

static int part_in(const fy_import *import, const fy_row *row, const char *field) {
    const fy_feed *feed = fy_feed_of(import, field);
    double number = 0;
    return feed->column_count &&
                   fy_read_number(fy_cell_in(import, row, feed->columns[0])->text, '.', &number) &&
                   number > 0 && number <= FY_LAST_YEAR
               ? (int)number
               : 0;
}

typedef struct {
    fy_import *import;
    unsigned possible;
} orders_left;

static bool is_one_order(unsigned orders) {
    return orders && !(orders & (orders - 1));
}

static bool narrow_orders(void *data, const fy_row *row) {
    orders_left *left = data;
    fy_import *import = left->import;
    const fy_table_cell *cell = fy_cell_in(import, row, import->feeds->columns[0]);
    fy_date beside = {part_in(import, row, "year"), part_in(import, row, "month"),
                      part_in(import, row, "day")};
    bool differ = false;
    unsigned orders = fy_is_wanted(import, row) && !fy_is_missing(import, import->feeds, cell)
                          ? fy_date_orders(cell->text, import->century, beside, &differ)
                          : 0;
    if (orders & left->possible)
        left->possible &= orders;
    return !is_one_order(left->possible);
}

bool fy_settle_date_order(fy_import *import, size_t line, const char *text) {
    if (import->date_order_refused)
        return false;
    orders_left left = {import, FY_MDY | FY_DMY | FY_YMD};
    if (import->feeds->column_count && fy_read_table(&import->table, narrow_orders, &left) &&
        is_one_order(left.possible))
        import->date_order = left.possible;
    import->date_order_refused = !import->date_order;
    fy_date date;
    bool lacks_century = fy_read_date(text, FY_MDY, import->century, &date) == FY_NO_CENTURY ||
                         fy_read_date(text, FY_DMY, import->century, &date) == FY_NO_CENTURY;
    return import->date_order ||
           fy_file_fault(import->problem, line, fy_column_of(import, import->feeds), FY_REQUIRED,
                         "Dates such as \"%s\" read in more than one way. Add date_order=mdy, date_order=dmy "
                         "or date_order=ymd%s.",
                         fy_quotable(import->problem, text),
                         lacks_century ? ", and century=1900 or century=2000" : "");
}
