/* An .xls workbook of Excel 5 to 2003. freexl gives its sheets and their text, and biff.c the other cells. */
#include "server/import/read/apart.h"
#include "server/import/read/biff.h"

#include <freexl.h>

bool fy_is_old_workbook(const fy_table *table) {
    return fy_starts_with(table, "\xD0\xCF\x11\xE0");
}

bool fy_open_old_workbook(fy_table *table) {
    return fy_read_apart(table, fy_read_with_freexl) &&
           (table->name_count ||
            fy_refuse_file(table, "This .xls workbook holds only charts. Send the one with their table."));
}

static fy_table_cell text_at(const void *handle, unsigned row, unsigned column, size_t *found) {
    FreeXL_CellValue value;
    if (freexl_get_cell_value(handle, row, (unsigned short)column, &value) != FREEXL_OK ||
        (value.type != FREEXL_CELL_TEXT && value.type != FREEXL_CELL_SST_TEXT))
        return (fy_table_cell){""};
    ++*found;
    return (fy_table_cell){value.value.text_value,
                           value.value.text_value ? strlen(value.value.text_value) : 0};
}

/* The handle is NULL if the cells have their text already. False if any text was lost. */
static bool write_cells(const void *handle, const fy_biff_sheet *sheet, fy_cell_writer *out) {
    unsigned rows = 0;
    unsigned short columns = 0;
    if (handle && freexl_worksheet_dimensions(handle, &rows, &columns) != FREEXL_OK)
        return false;
    size_t next = 0, texts = 0;
    for (unsigned row = 0; row <= UINT16_MAX && (row < rows || next < sheet->cells.n); row++) {
        if (sheet->hidden_rows[row / 8] >> row % 8 & 1)
            fy_add_note(out, FY_HIDDEN_ROW, row + 1, 0, "");
        for (unsigned column = 0; column < FY_BIFF_COLUMNS; column++) {
            fy_table_cell cell =
                row < rows && column < columns ? text_at(handle, row, column, &texts) : (fy_table_cell){""};
            for (; next < sheet->cells.n && sheet->cells.rows[next].row == row &&
                   sheet->cells.rows[next].column == column;
                 next++)
                cell = sheet->cells.rows[next].cell;
            fy_add_cell(out, row + 1, column, cell);
        }
    }
    for (size_t column = 0; column < FY_BIFF_COLUMNS; column++) {
        if (sheet->merged_down_to[column])
            fy_add_note(out, FY_MERGED_DOWN_TO, sheet->merged_down_to[column], column, "");
        if (sheet->merged_across_on[column])
            fy_add_note(out, FY_MERGED_ACROSS_ON, sheet->merged_across_on[column], column, "");
    }
    return next == sheet->cells.n && texts >= sheet->text_count;
}

static bool write_sheets(const fy_table *table, const void *handle, const fy_biff_workbook *book,
                         fy_cell_writer *out) {
    for (size_t i = 0; i < book->sheets.n; i++) {
        const char *name = book->sheets.rows[i].name;
        if (book->sheets.rows[i].is_chart)
            continue;
        bool found =
            !handle || (freexl_get_worksheet_name(handle, (unsigned short)i, &name) == FREEXL_OK && name &&
                        freexl_select_active_worksheet(handle, (unsigned short)i) == FREEXL_OK);
        if (found) {
            size_t size = strlen(name);
            while (size && name[size - 1] == ' ')
                size--;
            fy_add_note(out, FY_SHEET_NAME, book->sheets.rows[i].is_hidden, 0,
                        fy_copy_text(table->problem->arena, name, size));
        }
        if (!found || !write_cells(handle, &book->sheets.rows[i], out))
            return fy_refuse_file(table,
                                  "Not all of sheet %zu of this .xls workbook can be read. Open it in a "
                                  "spreadsheet, and save it as .xlsx or CSV.",
                                  i + 1);
    }
    return true;
}

bool fy_read_with_freexl(fy_table *table, fy_cell_writer *out) {
    fy_bytes stream;
    if (!fy_read_workbook_stream(table, &stream))
        return false;
    /* freexl 1.0 gives up on a sound workbook that holds an empty text or a very long one. */
    const void *handle = NULL;
    bool is_open = freexl_open(FY_STANDARD_INPUT, &handle) == FREEXL_OK && handle;
    fy_biff_workbook book = {.with_text = !is_open};
    bool sound =
        fy_scan_biff(table, stream, &book) && write_sheets(table, is_open ? handle : NULL, &book, out);
    freexl_close(handle);
    fy_add_note(out, FY_CALCULATION_STATE, book.calculation, 0, "");
    if (book.from_1904)
        fy_add_note(out, FY_DATES_FROM_1904, 0, 0, "");
    return sound;
}
