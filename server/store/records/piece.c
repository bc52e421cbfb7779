#include "server/store/records/piece.h"

#include "api/json/text.h"
#include "api/records/amounts.h"

typedef struct {
    bool is_code;
    fy_stored_value *values, sought;
} distinct_values;

const char *fy_column_list(fy_arena *arena, fy_columns columns) {
    fy_text names = {arena};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (columns & FY_BIT(column))
            fy_append_format(&names, ", \"%s\"", fy_column_names[column]);
    return fy_text_string(&names);
}

fy_columns fy_stored_columns_of(const fy_record_kind *kind) {
    fy_columns columns = 0;
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (fy_field_of(column) && (fy_field_of(column)->kinds & kind->bit))
            columns |= FY_BIT(column);
    return columns;
}

int64_t fy_binary_integer(const PGresult *result, int row, int field) {
    const char *bytes = PQgetvalue(result, row, field);
    uint64_t bits = (signed char)*bytes < 0 ? UINT64_MAX : 0;
    for (int i = 0, size = PQgetlength(result, row, field); i < size; i++)
        bits = bits << 8 | (unsigned char)bytes[i];
    return (int64_t)bits;
}

static fy_stored_value value_at(const PGresult *result, int row, int field, fy_storage storage) {
    bool is_null = PQgetisnull(result, row, field);
    if (storage == FY_AS_CODE)
        return (fy_stored_value){.text = is_null ? NULL : PQgetvalue(result, row, field)};
    if (is_null)
        return (fy_stored_value){FY_NONE};
    int64_t bits = fy_binary_integer(result, row, field);
    fy_stored_value value = {(double)bits};
    if (storage == FY_AS_REAL)
        memcpy(&value.number, &bits, sizeof bits);
    return value;
}

static bool is_sought(const void *data, size_t row) {
    const distinct_values *all = data;
    if (all->is_code)
        return all->values[row].text == all->sought.text || fy_same(all->values[row].text, all->sought.text);
    return fy_compare_numbers(all->values[row].number, all->sought.number) == 0;
}

/* Overwrites the cells. */
static const fy_stored_column *make_column(fy_arena *arena, fy_arena *scratch, fy_stored_value *cells,
                                           size_t n, bool is_code) {
    fy_arena_mark mark = fy_mark(scratch);
    uint16_t *of_row = fy_alloc_unset(scratch, n, sizeof *of_row);
    distinct_values all = {is_code, cells};
    fy_hash_index index = {0};
    for (size_t row = 0; row < n; row++) {
        all.sought = cells[row];
        if (row && is_sought(&all, of_row[row - 1])) {
            of_row[row] = of_row[row - 1];
            continue;
        }
        uint64_t hash = !is_code          ? fy_hash_bytes(&all.sought.number, sizeof(double))
                        : all.sought.text ? fy_hash_bytes(all.sought.text, strlen(all.sought.text))
                                          : 0;
        of_row[row] = (uint16_t)fy_find_or_add_row(scratch, &index, hash, is_sought, &all);
        cells[of_row[row]] = all.sought;
    }
    for (size_t i = 0; is_code && i < index.n; i++)
        if (cells[i].text)
            cells[i].text = fy_copy_text(arena, cells[i].text, strlen(cells[i].text));
    fy_stored_column column = {fy_copy(arena, cells, index.n, sizeof *cells), index.n,
                               index.n > 1 ? fy_copy(arena, of_row, n, sizeof *of_row) : NULL};
    fy_rewind(scratch, mark);
    return fy_copy(arena, &column, 1, sizeof column);
}

static int row_at(const fy_result_rows *rows, int place) {
    return rows->picked ? rows->picked[place] : rows->first + place;
}

fy_piece fy_make_piece(fy_arena *arena, fy_arena *scratch, fy_result_rows rows) {
    size_t n = (size_t)rows.n;
    uint32_t *lines = fy_alloc_unset(arena, n, sizeof *lines);
    fy_piece piece = {n, lines};
    fy_stored_value *cells = fy_alloc_unset(scratch, n, sizeof *cells);
    fy_columns *filled = fy_alloc(scratch, n, sizeof *filled);
    for (int row = 0; row < rows.n; row++)
        lines[row] = (uint32_t)fy_binary_integer(rows.result, row_at(&rows, row), 0);
    int field = 0;
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!(rows.columns & FY_BIT(column)))
            continue;
        field++;
        fy_storage storage = fy_storage_of(column);
        bool any = false;
        for (int row = 0; row < rows.n; row++) {
            cells[row] = value_at(rows.result, row_at(&rows, row), field, storage);
            if (storage == FY_AS_CODE ? cells[row].text != NULL : fy_given(cells[row].number)) {
                filled[row] |= FY_BIT(column);
                any = true;
            }
        }
        piece.columns[column] = any ? make_column(arena, scratch, cells, n, storage == FY_AS_CODE) : NULL;
    }
    if (rows.kind && n) {
        for (size_t row = 0; row < n; row++)
            cells[row].number = fy_describes_single_fish(rows.kind, filled[row]);
        piece.columns[FY_COL_individual] = make_column(arena, scratch, cells, n, false);
    }
    return piece;
}
