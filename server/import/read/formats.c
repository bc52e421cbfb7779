/* The formats that a file may have. A new one is a file that reads it, and a row here. */
#include "server/import/read/formats.h"

/* The first that recognises a file reads it. Binary formats come before text, and the last takes any text. */
static const fy_table_format formats[] = {
    {fy_is_workbook, fy_open_workbook, fy_read_workbook, .has_sheets = true},
    {fy_is_archive, fy_open_archive, .holds_files = true},
    {fy_is_old_workbook, fy_open_old_workbook, fy_read_cell_file, .has_sheets = true},
    {fy_is_dbase, fy_open_dbase, fy_read_cell_file, .names_its_columns = true},
    {fy_is_foreign, fy_refuse_foreign},
    {fy_is_markup, fy_refuse_markup, .is_text = true},
    {fy_is_json_rows, fy_open_json_rows, fy_read_json_rows, .is_text = true, .names_its_columns = true,
     .uses_fykes_terms = true},
    {NULL, fy_open_delimited, fy_read_delimited, .is_text = true, .has_separator = true},
};

bool fy_open_table(fy_table *table) {
    if (fy_starts_with(table, "\x1F\x8B") && !fy_unpack_gzip(table))
        return false;
    if (fy_is_zip(table) && !fy_open_zip(table))
        return false;
    bool decoded = false;
    for (table->format = formats;; table->format++) {
        if (table->format->is_text && !decoded && !fy_decode_text(table))
            return false;
        decoded = table->format->is_text;
        if (!table->format->recognise || table->format->recognise(table))
            return table->format->open(table);
    }
}

typedef struct {
    const fy_table *table;
    fy_row_taker take;
    void *data;
} line_range;

static bool take_within_range(void *data, const fy_row *row) {
    const line_range *range = data;
    /* A sheet lists its merged cells after its last row. */
    if (range->table->last_line && row->line > range->table->last_line)
        return range->table->format->has_sheets;
    return row->line < range->table->first_line || range->take(range->data, row);
}

bool fy_read_table(fy_table *table, fy_row_taker take, void *data) {
    if (table->first_line)
        return table->format->read(table, take_within_range, &(line_range){table, take, data});
    return table->format->read(table, take, data);
}
