#include "api/tables/book.h"

#include "api/json/writer.h"

fy_book_sheet *fy_sheet_named(fy_book *book, const char *name) {
    for (size_t i = 0; i < book->sheets.n; i++)
        if (fy_same(book->sheets.rows[i]->name, name))
            return book->sheets.rows[i];
    fy_book_sheet *added = fy_copy(book->arena, &(fy_book_sheet){name}, 1, sizeof *added);
    FY_APPEND(book->arena, book->sheets) = added;
    return added;
}

void fy_add_sheet_row(fy_arena *arena, fy_book_sheet *sheet, const char *doubts) {
    size_t room = sheet->columns.n;
    FY_APPEND(arena, sheet->rows) =
        (fy_book_row){{fy_alloc_unset(arena, room, sizeof(const json_t *)), 0, room}, doubts};
}

size_t fy_column_for(fy_arena *arena, fy_book_sheet *sheet, fy_heading heading) {
    for (size_t i = 1; i <= sheet->columns.n; i++) {
        size_t column = (sheet->last_column + i) % sheet->columns.n;
        if (fy_same(sheet->columns.rows[column].name, heading.name))
            return sheet->last_column = column;
    }
    FY_APPEND(arena, sheet->columns) = heading;
    return sheet->last_column = sheet->columns.n - 1;
}

void fy_set_cell(fy_arena *arena, fy_book_row *row, size_t column, const json_t *value) {
    while (row->cells.n <= column)
        FY_APPEND(arena, row->cells) = NULL;
    row->cells.rows[column] = value;
}

void fy_fill_last_row(fy_arena *arena, fy_book_sheet *sheet, fy_heading heading, const json_t *value) {
    if (json_is_array(value) || json_is_object(value))
        value = json_string(fy_cell_text(arena, value));
    fy_set_cell(arena, &sheet->rows.rows[sheet->rows.n - 1], fy_column_for(arena, sheet, heading),
                json_is_null(value) ? NULL : value);
}

const char *fy_heading_text(fy_arena *arena, const fy_heading *heading) {
    return heading->unit ? fy_format(arena, "%s (%s)", heading->name, heading->unit) : heading->name;
}

const char *fy_cell_text(fy_arena *arena, const json_t *value) {
    if (!value || json_is_string(value))
        return value ? json_string_value(value) : "";
    if (!json_is_array(value))
        return fy_json_text(arena, value);
    fy_text joined = {arena};
    for (size_t i = 0; i < json_array_size(value); i++)
        fy_append_format(&joined, i ? "; %s" : "%s", fy_cell_text(arena, json_array_get(value, i)));
    return fy_text_string(&joined);
}
