/* One page of rows, as JSON. */
#include "api/engine/encode.h"
#include "api/engine/envelope.h"
#include "api/json/writer.h"
#include "api/records/amounts.h"
#include "api/records/code_lists.h"
#include "api/records/places.h"
#include "server/reading/listing.h"

#include <inttypes.h>
#include <stdlib.h>

static void write_names(fy_text *out, const fy_record *record) {
    fy_open_object(out, "names");
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (fy_is_code(column) && fy_written(record, column) && fy_written(record, column)->list)
            fy_write_string(out, fy_column_names[column], fy_written(record, column)->text);
    fy_close_object(out);
}

static fy_value value_in(const fy_listing *listing, const fy_file *file, fy_column column, const char *cell) {
    if (!fy_is_code(column))
        return (fy_value){!cell ? FY_NONE : *cell == 't' ? 1 : strtod(cell, NULL)};
    const fy_code *code = cell && file->codes ? fy_intern_in(listing->dictionary, column, cell) : NULL;
    return (fy_value){.code = code ? fy_meaning_of(file->codes, column, code, &(bool){false}) : NULL};
}

/* A code is shown as it was written; a blank that a code list fills, as it was filled. */
static void write_row(fy_text *out, const fy_listing *listing, const fy_file *file, const PGresult *rows,
                      int row) {
    fy_columns stored = fy_stored_columns_of(file->kind), filled = 0;
    uint8_t places[FY_COLUMNS];
    fy_value values[FY_COLUMNS];
    const char *cells[FY_COLUMNS] = {[FY_COL_agency] = file->agency->text};
    fy_place_columns(stored | FY_WITH(individual), places);
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!(stored & FY_BIT(column)))
            continue;
        const char *cell = cells[column] = fy_cell(rows, row, FY_FIRST_STORED_FIELD + places[column] - 1);
        filled |= cell ? FY_BIT(column) : 0;
        values[places[column] - 1] = value_in(listing, file, column, cell);
    }
    values[places[FY_COL_individual] - 1].number = fy_describes_single_fish(file->kind, filled);
    fy_record record = {file, NULL, places, values};
    fy_translate_row(&record, values);
    fy_open_object(out, NULL);
    for (fy_column column = 0; column < FY_COL_individual; column++) {
        if (fy_field_of(column) && !places[column])
            continue;
        if (fy_is_code(column))
            fy_write_string(out, fy_column_names[column],
                            cells[column] || !fy_written(&record, column)
                                ? cells[column]
                                : fy_written(&record, column)->text);
        else
            fy_write_value(out, fy_column_names[column], column, fy_listed_value(&record, column),
                           &listing->units);
    }
    if (places[FY_COL_area_swept] && !cells[FY_COL_area_swept] &&
        fy_given(fy_number(&record, FY_COL_area_swept)))
        fy_write_raw(out, "derived", "[\"area_swept\"]");
    write_names(out, &record);
    fy_write_raw(out, "extra", fy_cell(rows, row, FY_STORED_EXTRAS));
    fy_write_string(out, "file", file->name);
    fy_write_number(out, "line", (double)fy_line_of(strtoul(fy_cell(rows, row, FY_STORED_LINE), NULL, 10)));
    fy_close_object(out);
}

bool fy_write_record_page(fy_call *call, const fy_listing *listing) {
    fy_text *out = &call->answer;
    size_t room = (size_t)listing->limit;
    const char *cursor = NULL;
    bool has_more = false;
    fy_open_object(out, NULL);
    fy_open_array(out, "rows");
    for (size_t i = 0; i < listing->files.n && !has_more; i++) {
        const fy_file *file = listing->files.rows[i];
        fy_lines lines = {0};
        if (file->id >= listing->after_file &&
            !fy_find_lines(call, listing, file,
                           file->id == listing->after_file ? (uint32_t)listing->after_line : 0, room + 1,
                           &lines))
            return false;
        has_more = lines.n > room;
        size_t n = lines.n - has_more;
        if (!n)
            continue;
        const PGresult *rows = fy_fetch_lines(call, file, lines.rows, n);
        if (!rows)
            return false;
        for (int row = 0; row < (int)n; row++)
            write_row(out, listing, file, rows, row);
        room -= n;
        cursor =
            fy_format(&call->arena, "%" PRId64 ".%d.%u", call->session.revision, file->id, lines.rows[n - 1]);
    }
    fy_close_array(out);
    fy_write_string(out, "next", has_more ? cursor : NULL);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_encode(out, "units", NULL, &fy_units_shape, &listing->units);
    fy_close_object(out);
    return true;
}
