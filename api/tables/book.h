/* An answer's tables, before they are written as CSV or as a workbook. Use them under fy_within_arena. */
#ifndef FYKE_API_TABLES_BOOK_H
#define FYKE_API_TABLES_BOOK_H

#include "api/problem.h"
#include "core/base/list.h"

#include <jansson.h>

typedef struct {
    const char *name, *unit;
    bool is_label; /* it says what a row is of, as a year or a stratum does */
} fy_heading;

typedef struct {
    FY_LIST(const json_t *) cells; /* strings, numbers and booleans; NULL, or past the end, is blank */
    const char *doubts;            /* the codes of the serious warnings that bear on it, or NULL */
} fy_book_row;

typedef struct {
    const char *name;
    FY_LIST(fy_heading) columns;
    FY_LIST(fy_book_row) rows;
    size_t last_column; /* that was filled: the next is nearly always the one after */
} fy_book_sheet;

/* Starts as {arena}. The first sheet with rows is the one that CSV gives unless asked for another. */
typedef struct fy_book {
    fy_arena *arena;
    FY_LIST(fy_book_sheet *) sheets;
} fy_book;

#define FY_WARNINGS_SHEET "warnings"
#define FY_ABOUT_SHEET "about"
#define FY_ERROR_COLUMN "error"

/* Adds it if the book has none of that name. */
fy_book_sheet *fy_sheet_named(fy_book *book, const char *name);

void fy_add_sheet_row(fy_arena *arena, fy_book_sheet *sheet, const char *doubts);

/* The place of the column of that name, which is added if need be. */
size_t fy_column_for(fy_arena *arena, fy_book_sheet *sheet, fy_heading heading);

/* Fills a cell of the last row. A list becomes one text. */
void fy_fill_last_row(fy_arena *arena, fy_book_sheet *sheet, fy_heading heading, const json_t *value);
void fy_set_cell(fy_arena *arena, fy_book_row *row, size_t column, const json_t *value);

static inline const json_t *fy_cell_at(const fy_book_row *row, size_t column) {
    return column < row->cells.n ? row->cells.rows[column] : NULL;
}

/* "biomass (kg)" */
const char *fy_heading_text(fy_arena *arena, const fy_heading *heading);

/* A text as it is, a list joined by semicolons, and anything else as JSON. */
const char *fy_cell_text(fy_arena *arena, const json_t *value);

#endif
