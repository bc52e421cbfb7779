/* A sheet's rows. Its declared size is not trusted, and cells that are absent are blank. */
#include "server/import/numbers.h"
#include "server/import/read/workbook.h"

#include <stdlib.h>

enum { LAST_ROW = 1 << 30, LAST_COLUMN = 1 << 16 };

typedef enum { NUMBER, SHARED_STRING, STRING, FLAG, FAILURE, ISO_DATE } stored_type;

typedef struct {
    fy_workbook_part part;
    fy_row_taker take;
    void *data;
    fy_row_builder builder;
    size_t next_column;
    stored_type type;
    fy_number_style style;
    bool in_row, has_formula, has_value, in_phonetics;
} reader;

/* From 1. Passes the letters of a reference such as AB12. */
static size_t column_in(const char **reference) {
    size_t column = 0;
    for (; **reference >= 'A' && **reference <= 'Z' && column < LAST_COLUMN; ++*reference)
        column = column * 26 + (size_t)(**reference - 'A' + 1);
    return column;
}

static void open_cell(reader *in, const char **attributes) {
    const fy_workbook *book = in->part.table->workbook;
    const char *reference = fy_attribute(attributes, "r"), *type = fy_attribute(attributes, "t"),
               *style = fy_attribute(attributes, "s");
    size_t column = reference ? column_in(&reference) : in->next_column + 1,
           index = style ? strtoul(style, NULL, 10) : 0;
    if (column <= in->next_column)
        fy_break_part(&in->part, "its cells are out of order");
    in->next_column = column;
    in->type = !type || fy_same(type, "n") ? NUMBER
               : fy_same(type, "s")        ? SHARED_STRING
               : fy_same(type, "b")        ? FLAG
               : fy_same(type, "e")        ? FAILURE
               : fy_same(type, "d")        ? ISO_DATE
                                           : STRING;
    in->style = index < book->style_count ? book->styles[index] : (fy_number_style){0};
    in->has_formula = in->has_value = false;
    in->part.size = 0;
    *in->part.text = '\0';
}

static void note_merge(fy_table *table, const char *range) {
    char *end = NULL;
    size_t first_column = column_in(&range), first_row = strtoul(range, &end, 10);
    if (*end != ':' || !first_column)
        return;
    range = end + 1;
    size_t last_column = column_in(&range), last_row = strtoul(range, NULL, 10);
    for (size_t i = first_column - 1; i < last_column && i < FY_MOST_COLUMNS; i++) {
        if (last_row > first_row && last_row > table->merged_down_to[i])
            table->merged_down_to[i] = last_row;
        if (i >= first_column && last_row > table->merged_across_on[i])
            table->merged_across_on[i] = last_row;
    }
}

static void open_element(fy_workbook_part *part, const char *name, const char **attributes) {
    reader *in = (reader *)part;
    if (fy_same(name, "c") && in->in_row) {
        open_cell(in, attributes);
    } else if (fy_same(name, "v") || fy_same(name, "t")) {
        part->collecting = in->in_row && !in->in_phonetics;
        in->has_value = true;
    } else if (fy_same(name, "row")) {
        const char *number = fy_attribute(attributes, "r");
        size_t line = number ? strtoul(number, NULL, 10) : in->builder.row.line + 1;
        if (line <= in->builder.row.line || line > LAST_ROW)
            fy_break_part(part, "its rows are out of order");
        fy_start_row(&in->builder, line);
        in->builder.row.is_hidden = fy_attribute_is(attributes, "hidden", true);
        in->next_column = 0;
        in->in_row = true;
    } else if (fy_same(name, "f")) {
        in->has_formula = true;
    } else if (fy_same(name, "rPh")) {
        in->in_phonetics = true;
    } else if (fy_same(name, "mergeCell") && fy_attribute(attributes, "ref")) {
        note_merge(part->table, fy_attribute(attributes, "ref"));
    } else if (fy_same(name, "sheetCalcPr") && fy_attribute_is(attributes, "fullCalcOnLoad", true)) {
        part->table->calculation = FY_AWAITS_CALCULATION;
    }
}

static void fetch_shared_string(fy_workbook_part *part) {
    fy_workbook *book = part->table->workbook;
    char *rest = NULL;
    size_t index = strtoul(part->text, &rest, 10), start = 0, end = 0;
    part->size = 0;
    if (rest == part->text || index >= book->string_ends.size / sizeof end)
        fy_break_part(part, "a cell's text is missing");
    else if ((index &&
              !fy_read_spill(&book->string_ends, (index - 1) * sizeof start, &start, sizeof start)) ||
             !fy_read_spill(&book->string_ends, index * sizeof end, &end, sizeof end) ||
             !fy_read_spill(&book->strings, start, part->text, end - start))
        fy_break_part(part, NULL);
    else
        part->size = end - start;
}

/* A workbook holds 31.1 as 31.100000000000001, which would be another code. */
static fy_table_cell as_number(const reader *in, char shown[FY_SHOWN_SIZE]) {
    const fy_workbook_part *part = &in->part;
    double number = 0;
    if (strchr(part->text, ',') || !fy_read_number(part->text, '.', &number))
        return (fy_table_cell){part->text, part->size};
    if (in->style.shows == FY_SHOWS_NUMBER && !in->style.digits && !strpbrk(part->text, ".eE"))
        return (fy_table_cell){part->text, part->size, FY_NUMBER_CELL};
    return fy_styled_number(number, in->style, part->table->from_1904, shown);
}

static fy_table_cell cell_of(reader *in, char shown[FY_SHOWN_SIZE]) {
    static const char unsaved[] = "a formula with no saved value";
    fy_workbook_part *part = &in->part;
    if (!part->size)
        return in->has_formula && !(in->type == STRING && in->has_value)
                   ? (fy_table_cell){unsaved, sizeof unsaved - 1, FY_BROKEN_CELL}
                   : (fy_table_cell){""};
    if (in->type == NUMBER)
        return as_number(in, shown);
    if (in->type == FLAG)
        return fy_same(part->text, "0") || fy_same(part->text, "false") ? (fy_table_cell){"FALSE", 5}
                                                                        : (fy_table_cell){"TRUE", 4};
    if (in->type == SHARED_STRING)
        fetch_shared_string(part);
    else
        fy_unescape_part_text(part);
    return (fy_table_cell){part->text, part->size,
                           in->type == FAILURE    ? FY_BROKEN_CELL
                           : in->type == ISO_DATE ? FY_DATE_CELL
                                                  : FY_TEXT_CELL};
}

static void close_element(fy_workbook_part *part, const char *name) {
    reader *in = (reader *)part;
    char shown[FY_SHOWN_SIZE];
    if (fy_same(name, "c") && in->in_row && in->next_column) {
        fy_table_cell cell = cell_of(in, shown);
        cell.is_formula = in->has_formula;
        if ((cell.size || cell.is_formula) && !fy_put_cell(&in->builder, in->next_column - 1, cell))
            fy_break_part(part, NULL);
        part->size = 0;
    } else if (fy_same(name, "row") && in->in_row) {
        in->builder.row.progress = part->progress;
        in->in_row = false;
        part->stopped = in->builder.filled && !in->take(in->data, &in->builder.row);
    } else if (fy_same(name, "rPh")) {
        in->in_phonetics = false;
    }
}

bool fy_read_workbook(fy_table *table, fy_row_taker take, void *data) {
    reader in = {{table, open_element, close_element}, take, data, fy_new_row_builder(table->problem)};
    memset(table->merged_down_to, 0, FY_MOST_COLUMNS * sizeof *table->merged_down_to);
    memset(table->merged_across_on, 0, FY_MOST_COLUMNS * sizeof *table->merged_across_on);
    return fy_read_part(&in.part, table->workbook->sheet_parts[table->sheet]);
}
