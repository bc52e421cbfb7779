#include "server/import/cells.h"

#include "server/import/notations.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

/* Codes are indexed, and an index entry has a limit. */
enum { LONGEST_CODE = 500 };
static const double LARGEST = 1e15;
/* Of what an area swept is worked out from, or a catch is divided by. */
static const double SMALLEST = 1e-15;

bool fy_is_code_for(const fy_import *import, const char *cell, const char *code) {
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
        if (fy_is_code_for(import, text, import->missing.rows[i]))
            return true;
    for (size_t i = 0; feed && i < feed->missing.n; i++)
        if (fy_is_code_for(import, text, feed->missing.rows[i]))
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

/* Young of the year are of age 0. */
static bool read_age_in_words(fy_import *import, fy_feed *feed, const char *text) {
    int plus_age = fy_plus_age_in(text);
    if (plus_age < 0)
        return feed->number = 0, fy_same_code(text, "yoy");
    feed->number = plus_age;
    feed->is_plus_group = fy_settle_plus_ages(import) == FY_PLUS_GROUP;
    return import->plus_ages != FY_PLUS_REFUSED;
}

/* What a field may hold in place of a plain number. */
static bool read_notation(fy_import *import, fy_feed *feed, size_t line, const char *text) {
    const char *name = feed->field->name;
    if (fy_same(name, "age"))
        return read_age_in_words(import, feed, text);
    if (fy_is_listed("latitude longitude", name))
        return fy_read_angle(text, fy_same(name, "latitude") ? "NS" : "EW", &feed->number);
    if (!fy_same(name, "year") || !fy_read_season(text, &feed->number))
        return false;
    fy_import_warn(import, "season_as_year", line, "the season %s was stored under its first year, %.0f.",
                   text, feed->number);
    return true;
}

static bool read_number(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    const char *text = cell->text;
    if (cell->type != FY_TEXT_CELL || !strpbrk(text, ".,"))
        return fy_read_number(text, '.', &feed->number) || read_notation(import, feed, line, text) ||
               fy_refuse_value(import, feed, line, text, FY_WRONG_TYPE, "a number");
    if (import->decimal && fy_read_number(text, import->decimal, &feed->number))
        return true;
    bool with_point = fy_read_number(text, '.', &feed->number),
         with_comma = fy_read_number(text, ',', &feed->number);
    if (!with_point && !with_comma)
        return read_notation(import, feed, line, text) ||
               fy_refuse_value(import, feed, line, text, FY_WRONG_TYPE, "a number");
    if (!import->decimal) {
        if (import->table.separator == ',' ? with_point : with_point != with_comma)
            import->decimal = with_point ? '.' : ',';
        else if (!fy_settle_decimal(import, feed, line, text))
            return false;
    }
    return fy_read_number(text, import->decimal, &feed->number) ||
           fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_WRONG_TYPE,
                         "\"%s\" is not a number with \"%c\" as the decimal mark, which the file is being "
                         "read with. Correct it, or add decimal=%c if all its numbers are written so.",
                         fy_quotable(import->problem, text), import->decimal,
                         import->decimal == '.' ? ',' : '.');
}

/* As -9 and -999.0, the usual codes for an unknown value. */
static bool is_all_nines(const char *text) {
    return !strpbrk(text, "12345678");
}

/* In minutes, "0:30" could be half of an hour or of a minute. */
static bool read_duration(fy_import *import, fy_feed *feed, size_t line, const char *text) {
    if (!fy_read_clock(text, &feed->number))
        return fy_refuse_value(import, feed, line, text, FY_WRONG_TYPE,
                               "hours and minutes, as in 0:30, or else have a unit");
    return !*feed->unit.name || fy_same(feed->unit.name, "h") || strchr(text, ':') != strrchr(text, ':') ||
           fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_CONFLICT,
                         "\"%s\" is not in %s. If it is hours and minutes, add unit=duration:h.", text,
                         feed->unit.name);
}

static bool read_real(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    if (feed->field->measure == FY_OF_TIME && (!*feed->unit.name || memchr(cell->text, ':', cell->size)))
        return read_duration(import, feed, line, cell->text);
    if (!read_number(import, feed, line, cell))
        return false;
    double value = feed->number = feed->number * feed->unit.times / feed->unit.over;
    const char *name = feed->field->name;
    if (import->kind->bit == FY_AT_AGE && value > 1 && fy_is_listed("maturity spawning_time timing", name))
        return fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE, "a fraction from 0 to 1");
    if (*feed->unit.name == 's' && fy_same(feed->unit.name, "share"))
        return (value >= 1 / LARGEST && value <= 1 && (feed->number = 1 / value) > 0) ||
               fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                               "above 0 and at most 1, as a share");
    if (value > 0 && value < SMALLEST &&
        fy_is_listed("area_swept distance wing_spread duration net_length nights", name))
        return fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE, "at least 1e-15");
    if (value > 0 && value <= 90)
        return true;
    if (!feed->field->measure && fy_same(name, "latitude"))
        return fabs(value) <= 90 || fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                                                    "decimal degrees from -90 to 90");
    if (!feed->field->measure && fy_same(name, "longitude"))
        return (value >= -180 && value <= 360) ||
               fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                               "decimal degrees from -180 to 360");
    if (value == 0 && fy_is_listed("round_factor raising_factor", name))
        return fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE, "above 0");
    /* Whether these may be below 0 is judged once their totals are known. */
    if (value < 0 && value >= -LARGEST && import->kind->bit == FY_LANDINGS &&
        fy_is_listed("catch_weight catch", name) && (import->keeps_negative || !is_all_nines(cell->text)))
        return true;
    return (value >= 0 && value <= LARGEST) ||
           fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                           value < 0 ? "0 or more" : "at most 1e15");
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
               fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE,
                               is_day ? "from 1 to 31" : "from 1 to 12");
    if (is_whole && value >= 0 && value < 100) {
        feed->number = fy_year_in_century((int)value, import->century);
        import->century_used = true;
        return import->century ||
               fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_REQUIRED,
                             "The year %.0f has no century. Add century=1900, century=2000, or century=1950 "
                             "for 1950 to 2049.",
                             value);
    }
    return (is_whole && value >= FY_FIRST_YEAR && value <= FY_LAST_YEAR) ||
           fy_refuse_value(import, feed, line, cell->text, FY_OUT_OF_RANGE, "a whole year from 1600 to 2200");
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
    return fy_refuse_value(import, feed, line, text, FY_WRONG_TYPE, "true or false, yes or no, or 1 or 0");
}

static bool spell_as(fy_feed *feed, const char *text) {
    feed->text = text;
    feed->size = strlen(text);
    return true;
}

static bool read_form(fy_import *import, fy_feed *feed, size_t line) {
    char folded[FY_FOLDED_SIZE];
    if (fy_same_code(feed->text, "round") || fy_same_code(feed->text, "dressed"))
        return true;
    if (fy_is_listed("r whole d gutted", fy_fold(feed->text, folded)))
        return spell_as(feed, fy_is_listed("r whole", folded) ? "round" : "dressed");
    return fy_refuse_value(import, feed, line, feed->text, FY_OUT_OF_RANGE,
                           "round (or whole) or dressed (or gutted)");
}

/* The fields of a table at age that hold one of a few words. */
static bool read_term(fy_import *import, fy_feed *feed, size_t line) {
    static const char *const terms[][3] = {{"series_kind", "fleet fishery", "fleet"},
                                           {"series_kind", "survey index", "survey"},
                                           {"measure", "count number numbers", "count"},
                                           {"measure", "weight biomass", "weight"},
                                           {"measure", "spawningbiomass ssb", "spawning_biomass"}};
    char folded[FY_FOLDED_SIZE];
    if (!fy_is_listed("series_kind measure", feed->field->name))
        return true;
    for (size_t i = 0; i < sizeof terms / sizeof *terms; i++)
        if (fy_same(terms[i][0], feed->field->name) && fy_is_listed(terms[i][1], fy_fold(feed->text, folded)))
            return spell_as(feed, terms[i][2]);
    return fy_refuse_value(import, feed, line, feed->text, FY_OUT_OF_RANGE,
                           fy_same(feed->field->name, "measure") ? "count, weight or spawning_biomass"
                                                                 : "fleet or survey");
}

static bool read_unit_of_effort(fy_import *import, fy_feed *feed, size_t line) {
    const fy_record_field *rate = fy_feed_of(import, "cpue")->field;
    char folded[FY_FOLDED_SIZE];
    if (fy_find_unit(rate, fy_fold(feed->text, folded), &feed->usual_unit))
        return spell_as(feed, feed->usual_unit.name);
    return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_OUT_OF_RANGE,
                         "The unit of effort must be %s, and not \"%s\". Say what that stands for, with "
                         "recode=cpue_unit:CODE:UNIT.",
                         fy_unit_choices(rate), fy_quotable(import->problem, feed->text));
}

static bool read_code(fy_import *import, fy_feed *feed, size_t line, const fy_table_cell *cell) {
    feed->text = cell->text;
    feed->size = cell->size;
    /* Two stray quotes read as one quoted cell, with the rows between them inside it. */
    if (cell->size > LONGEST_CODE || strpbrk(cell->text, "\r\n"))
        return fy_file_fault(import->problem, line, fy_column_of(import, feed), FY_OUT_OF_RANGE,
                             "%s must be one line of at most %d bytes. Look for a stray quotation mark.",
                             feed->field->name, LONGEST_CODE);
    if (import->kind->bit == FY_LANDINGS)
        return !fy_same(feed->field->name, "form") || read_form(import, feed, line);
    if (import->kind->bit == FY_AT_AGE)
        return read_term(import, feed, line);
    return *feed->field->name != 'e' || !fy_same(feed->field->name, "effort_unit") ||
           read_unit_of_effort(import, feed, line);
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
