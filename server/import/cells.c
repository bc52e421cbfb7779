#include "server/import/cells.h"

#include "server/import/numbers.h"
#include "server/import/words.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

/* Codes are indexed, and an index entry has a limit. */
enum { LONGEST_CODE = 500 };
static const double LARGEST = 1e15;

/* Also -9.0 for -9, as a spreadsheet may respell it. */
static bool is_code(const fy_import *import, const char *cell, const char *code) {
    if (fy_same_code(cell, code))
        return true;
    double left = 0, right = 0;
    return *cell == *code && strpbrk(cell, ".,") && fy_read_number(code, '.', &right) &&
           fy_read_number(cell, import->decimal == ',' ? ',' : '.', &left) && left == right;
}

bool fy_is_missing(const fy_import *import, const fy_feed *feed, const fy_table_cell *cell) {
    const char *text = cell->text;
    if (!cell->size || (cell->size <= 4 && !fy_is_digit(*text) &&
                        (!strcasecmp(text, "NA") || !strcasecmp(text, "N/A") || !strcasecmp(text, "#N/A") ||
                         !strcasecmp(text, "NULL") || fy_same(text, "."))))
        return true;
    for (size_t i = 0; i < import->missing.n; i++)
        if (is_code(import, text, import->missing.rows[i]))
            return true;
    for (size_t i = 0; feed && i < feed->missing.n; i++)
        if (is_code(import, text, feed->missing.rows[i]))
            return true;
    return false;
}

static bool repeats_header(const fy_import *import, const fy_row *row) {
    for (size_t i = 0; i < import->column_count; i++)
        if (!import->columns[i].unnamed &&
            (i >= row->n || !fy_same(row->cells[i].text, import->columns[i].name)))
            return false;
    return import->column_count > 1;
}

/* A row must match no `skip`, and for each column that has any `keep`, one of them. */
bool fy_is_wanted(fy_import *import, const fy_row *row) {
    if (row->line <= import->header_line || repeats_header(import, row))
        return false;
    bool matches[FY_MOST_PAIRS], wanted = true;
    fy_row_filter *filters = import->filters;
    for (size_t i = 0; i < import->filter_count; i++) {
        const fy_table_cell *cell = fy_cell_in(import, row, filters[i].column);
        matches[i] = *filters[i].value ? fy_same_code(cell->text, filters[i].value)
                                       : fy_is_missing(import, NULL, cell);
        filters[i].matched = filters[i].matched || matches[i];
    }
    for (size_t i = 0; i < import->filter_count && wanted; i++) {
        wanted = filters[i].keeps == matches[i];
        for (size_t k = 0; k < import->filter_count && filters[i].keeps && !wanted; k++)
            wanted = matches[k] && filters[k].keeps && filters[k].column == filters[i].column;
    }
    return wanted;
}

const char *fy_column_of(const fy_import *import, const fy_feed *feed) {
    return feed->column_count ? import->columns[feed->columns[0]].name : NULL;
}

/* As "3+". */
static bool is_plus_age(const fy_feed *feed, const char *text) {
    size_t digits = strspn(text, "0123456789");
    return digits && digits <= 3 && fy_same(text + digits, "+") && fy_same(feed->field->name, "age");
}

/* Calling a value unknown is no cure where it plainly means something. */
static const char *cure_for(const fy_feed *feed, const char *text) {
    const char *name = feed->field->name;
    size_t digits = strspn(text, "0123456789");
    char folded[FY_FOLDED_SIZE];
    if (is_plus_age(feed, text))
        return "Add plus_ages=accept to read the age alone. If it stands for all older fish too, keep it out "
               "of a catch curve with max_age";
    if (feed->field->measure && fy_find_unit(feed->field, fy_fold(text, folded), &(fy_unit){""}))
        return "If the row only names the units, leave it out with skip=COLUMN:VALUE";
    if (fy_same(name, "valid"))
        return "Leave the column unused with map=valid:, and leave spoiled tows or sets out with "
               "skip=COLUMN:VALUE";
    if (fy_is_listed("recaptured released", name) && digits && !text[digits])
        return "It holds for all of a row's fish, so give those for which it is true a row of their own, "
               "with "
               "their count";
    if (fy_same(name, "form"))
        return "Write dressed for any form that has a round_factor, or add map=form: to leave the column "
               "unused";
    return NULL;
}

static bool refuse(fy_import *import, const fy_feed *feed, size_t line, const char *text, fy_fault_code code,
                   const char *rule) {
    text = fy_quotable(import->problem, text);
    if (feed->constant)
        return fy_fault_at(import->problem, "/set", code, "set=%s:%s: %s must be %s.", feed->field->name,
                           text, feed->field->name, rule);
    const char *cure = cure_for(feed, text);
    if (cure)
        return fy_file_fault(import->problem, line, fy_column_of(import, feed), code,
                             "%s must be %s, and not \"%s\". %s.", feed->field->name, rule, text, cure);
    return fy_file_fault(
        import->problem, line, fy_column_of(import, feed), code,
        "%s must be %s, and not \"%s\". If that stands for an unknown value, add missing=%s. To "
        "keep the column without using it, add map=%s:.",
        feed->field->name, rule, text, text, feed->field->name);
}

/* Young of the year are of age 0. */
static bool read_age_in_words(const fy_import *import, fy_feed *feed, const char *text) {
    if (import->takes_plus_ages && is_plus_age(feed, text))
        return feed->number = strtod(text, NULL), true;
    feed->number = 0;
    return fy_same(feed->field->name, "age") && fy_same_code(text, "yoy");
}

static bool read_number(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    const char *text = cell->text;
    if (cell->type != FY_TEXT_CELL || !strpbrk(text, ".,"))
        return fy_read_number(text, '.', &feed->number) || read_age_in_words(import, feed, text) ||
               refuse(import, feed, line, text, FY_WRONG_TYPE, "a number");
    if (import->decimal && fy_read_number(text, import->decimal, &feed->number))
        return true;
    bool with_point = fy_read_number(text, '.', &feed->number),
         with_comma = fy_read_number(text, ',', &feed->number);
    if (!with_point && !with_comma)
        return refuse(import, feed, line, text, FY_WRONG_TYPE, "a number");
    if (!import->decimal) {
        if (import->table.separator == ',' ? with_point : with_point != with_comma)
            import->decimal = with_point ? '.' : ',';
        else if (!fy_settle_decimal(import, feed, line, text))
            return false;
    }
    return fy_read_number(text, import->decimal, &feed->number) ||
           fy_file_fault(
               import->problem, line, fy_column_of(import, feed), FY_WRONG_TYPE,
               "\"%s\" is no number with \"%c\" as the decimal mark, which the file is being read with. "
               "Correct it, or add decimal=%c if all its numbers are written so.",
               fy_quotable(import->problem, text), import->decimal, import->decimal == '.' ? ',' : '.');
}

/* As -9 and -999.0, the usual codes for an unknown value. */
static bool is_all_nines(const char *text) {
    return !strpbrk(text, "12345678");
}

static bool read_real(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    if (!read_number(import, feed, line, cell))
        return false;
    double value = feed->number = feed->number * feed->unit.times / feed->unit.over;
    const char *name = feed->field->name;
    if (value > 0 && value <= 90)
        return true;
    if (!feed->field->measure && fy_same(name, "latitude"))
        return fabs(value) <= 90 ||
               refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, "decimal degrees from -90 to 90");
    if (!feed->field->measure && fy_same(name, "longitude"))
        return (value >= -180 && value <= 360) ||
               refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, "decimal degrees from -180 to 360");
    if (value == 0 && fy_same(name, "round_factor"))
        return refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, "above 0");
    /* Whether these may be below 0 is judged once their totals are known. */
    if (value < 0 && value >= -LARGEST && import->kind->bit == FY_LANDINGS &&
        fy_is_listed("catch_weight catch", name) && (import->keeps_negative || !is_all_nines(cell->text)))
        return true;
    return (value >= 0 && value <= LARGEST) ||
           refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, value < 0 ? "0 or more" : "at most 1e15");
}

static bool read_integer(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    bool is_month = fy_same(feed->field->name, "month"), is_day = fy_same(feed->field->name, "day");
    if (is_month && !fy_is_digit(*cell->text) && (feed->number = fy_month_named(cell->text)) != 0)
        return true;
    if (!read_number(import, feed, line, cell))
        return false;
    double value = feed->number;
    bool is_whole = value == floor(value);
    if (is_month || is_day)
        return (is_whole && value >= 1 && value <= (is_day ? 31 : 12)) ||
               refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                      is_day ? "from 1 to 31" : "from 1 to 12");
    if (is_whole && value >= 0 && value < 100) {
        feed->number = fy_year_in_century((int)value, import->century);
        return import->century ||
               fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_REQUIRED,
                             "The year %.0f has no century. Add century=1900, century=2000, or century=1950 "
                             "for 1950 to 2049.",
                             value);
    }
    return (is_whole && value >= FY_FIRST_YEAR && value <= FY_LAST_YEAR) ||
           refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, "a whole year from 1600 to 2200");
}

static bool read_flag(fy_import *import, fy_feed *feed, size_t line, const char *text) {
    char folded[FY_FOLDED_SIZE];
    const char *word = strpbrk(text, "-+?") ? text : fy_fold(text, folded), *name = feed->field->name;
    bool of_maturity = fy_same(name, "mature");
    feed->number = fy_is_listed("1 true t yes y oui vrai", word) || fy_same(word, name) ||
                   (of_maturity && fy_same(word, "m"));
    if (feed->number != 0 || fy_is_listed("0 false f no n non faux", word) ||
        (of_maturity && fy_is_listed("immature i", word)) ||
        (fy_same(name, "valid") && fy_same(word, "invalid")))
        return true;
    double number = 0;
    if (fy_read_number(text, '.', &number) && (number == 0 || number == 1))
        return feed->number = number, true;
    return refuse(import, feed, line, text, FY_WRONG_TYPE, "true or false, yes or no, or 1 or 0");
}

static bool read_code(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    feed->text = cell->text;
    feed->size = cell->size;
    /* Two stray quotes read as one quoted cell, with the rows between them inside it. */
    if (cell->size > LONGEST_CODE || strpbrk(cell->text, "\r\n"))
        return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_OUT_OF_RANGE,
                             "%s must be one line of at most %d bytes. Look for a stray quotation mark.",
                             feed->field->name, LONGEST_CODE);
    if (import->kind->bit != FY_LANDINGS || !fy_same(feed->field->name, "form") ||
        fy_same_code(cell->text, "round") || fy_same_code(cell->text, "dressed"))
        return true;
    char folded[FY_FOLDED_SIZE];
    fy_fold(cell->text, folded);
    feed->text = fy_is_listed("r whole", folded)    ? "round"
                 : fy_is_listed("d gutted", folded) ? "dressed"
                                                    : "";
    feed->size = strlen(feed->text);
    return feed->size ||
           refuse(import, feed, line, cell->text, FY_OUT_OF_RANGE, "round (or whole) or dressed (or gutted)");
}

bool fy_read_value(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    if (cell->type == FY_BROKEN_CELL)
        return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_WRONG_TYPE,
                             "This cell holds %s. Open the workbook, let it work out its formulas, correct "
                             "any that fail, and save it.",
                             fy_quotable(import->problem, cell->text));
    switch (feed->field->storage) {
    case FY_AS_REAL:
        return read_real(import, feed, line, cell);
    case FY_AS_INTEGER:
        return read_integer(import, feed, line, cell);
    case FY_AS_FLAG:
        return read_flag(import, feed, line, cell->text);
    default:
        return read_code(import, feed, line, cell);
    }
}

static bool refuse_date(fy_import *import, size_t line, const char *text) {
    const fy_feed *feed = import->feeds;
    bool differ = false;
    double serial = 0;
    const char *advice =
        fy_date_orders(text, import->century, &differ)
            ? "is no date in the order of day and month that the file is being read with. Correct it, or add "
              "date_order=mdy, dmy or ymd"
        : fy_read_number(text, '.', &serial) && serial >= 10000 && serial < 100000
            ? "is no date. If it is a spreadsheet's count of days, add date_order=serial"
            : NULL;
    if (!advice || feed->constant)
        return refuse(import, feed, line, text, FY_WRONG_TYPE, "a real date, such as 2024-05-31");
    return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_WRONG_TYPE, "\"%s\" %s.",
                         fy_quotable(import->problem, text), advice);
}

bool fy_read_date_cell(fy_import *import, size_t line, const fy_table_cell *cell, fy_date *date) {
    fy_date_order order = import->date_order;
    double serial = 0;
    if (order == FY_SERIAL && fy_read_number(cell->text, '.', &serial))
        return fy_date_of_serial(serial, import->table.from_1904, date) ||
               refuse_date(import, line, cell->text);
    /* With a year of four digits first, there is no order to find. */
    if (!order && strspn(cell->text, "0123456789") != 4) {
        bool differ = false;
        unsigned orders = fy_date_orders(cell->text, import->century, &differ);
        if (differ && !fy_settle_date_order(import, line, cell->text))
            return false;
        if (orders == FY_MDY || orders == FY_DMY || orders == FY_YMD)
            import->date_order = orders;
        order = import->date_order ? import->date_order : orders & -orders;
    }
    fy_date_reading reading = fy_read_date(cell->text, order ? order : FY_YMD, import->century, date);
    if (reading == FY_NO_CENTURY)
        return fy_file_fault(
            import->problem, line, fy_column_of(import, import->feeds), FY_REQUIRED,
            "\"%s\" has no century. Add century=1900, century=2000, or century=1950 for 1950 to 2049.",
            fy_quotable(import->problem, cell->text));
    return reading == FY_A_DATE || refuse_date(import, line, cell->text);
}
