/* A temporary file of cells that are ready to be read. A library's reader leaves one, and so does the
 * translation of a bundle. */
#ifndef FYKE_IMPORT_CELL_FILE_H
#define FYKE_IMPORT_CELL_FILE_H

#include "server/import/read/formats.h"

/* What a file says beside its cells. Each has a number and a text, which may be 0 and empty. */
typedef enum {
    FY_SHEET_NAME = FY_BROKEN_CELL + 1, /* starts a sheet; its number is 1 if the sheet is hidden */
    FY_MERGED_DOWN_TO,                  /* a line, for a column */
    FY_MERGED_ACROSS_ON,                /* likewise */
    FY_HIDDEN_ROW,                      /* a line, before its cells */
    FY_CALCULATION_STATE,
    FY_DATES_FROM_1904,
    FY_ENCODING_ASSUMED,
    FY_DELETED_ROWS,
    FY_REFUSAL, /* the file cannot be read, for the reason in the text */
} fy_cell_file_note;

/* Starts as {table, file}, with the table whose problem and limit it takes. It writes no more once the
 * problem has a detail. */
typedef struct {
    const fy_table *source;
    int file;
    fy_text pending;
    size_t size;
} fy_cell_writer;

/* In the order of lines, and then of columns. */
void fy_add_cell(fy_cell_writer *writer, size_t line, size_t column, fy_table_cell cell);
void fy_add_note(fy_cell_writer *writer, fy_cell_file_note note, size_t number, size_t column,
                 const char *text);
bool fy_flush_cells(fy_cell_writer *writer);

/* Takes the table's file for one of these, and finds its sheets. Nothing in it is trusted. */
bool fy_open_cell_file(fy_table *table);

#endif
