/* All the selected rows as CSV, as they were given, in a form that imports again to the same records. */
#include "api/json/reader.h"
#include "api/tables/csv.h"
#include "api/tables/declared.h"
#include "server/reading/listing.h"

#include <ctype.h>
#include <stdlib.h>

enum { MOST_EXTRAS = 1000, ROWS_AT_ONCE = 2000 };

typedef struct {
    const fy_listing *listing;
    const fy_record_field *fields[FY_COLUMNS];
    int cells[FY_COLUMNS], field_count; /* where each is in a stored row */
    fy_lines *lines;                    /* of each of the listing's files */
    FY_LIST(const char *) extras;       /* the names of the unmapped columns */
} layout;

/* Whether a name is a field's but for case, punctuation and a unit in brackets. */
static bool is_named_as(const char *name, const char *field) {
    for (; *name && *name != '('; name++) {
        field += *field == '_';
        if (isalnum((unsigned char)*name) && tolower((unsigned char)*name) != *field++)
            return false;
    }
    return !*field;
}

/* An unmapped column that bears a field's name would be taken for that field. An import takes the
 * prefix off again, so a name that has it already gets another. */
static const char *extra_name(fy_arena *arena, const layout *columns, const char *name) {
    bool taken = is_named_as(name, "date") || strncmp(name, "unmapped ", strlen("unmapped ")) == 0;
    for (const fy_record_field *field = fy_record_fields; field->name; field++)
        taken = taken || ((field->kinds & columns->listing->kind->bit) && is_named_as(name, field->name));
    return taken ? fy_format(arena, "unmapped %s", name) : name;
}

/* Every field has a column, blank or not, so that no unmapped column is taken for it on the way back in. */
static void append_header(fy_text *out, const layout *columns) {
    for (int i = 0; i < columns->field_count; i++) {
        const char *unit =
            fy_unit_of_record_field(out->arena, columns->fields[i]->name, &columns->listing->units);
        fy_append_format(out, i ? ",%s" : "%s", columns->fields[i]->name);
        if (unit)
            fy_append_format(out, " (%s)", unit);
    }
    for (size_t i = 0; i < columns->extras.n; i++) {
        fy_append_char(out, ',');
        fy_append_csv_text(out, extra_name(out->arena, columns, columns->extras.rows[i]));
    }
    fy_append(out, columns->listing->names_origins ? ",from_agency,from_file\r\n" : "\r\n");
}

static void append_row(fy_text *out, const layout *columns, const fy_file *file, const PGresult *rows,
                       int row) {
    const fy_units *units = &columns->listing->units;
    for (int i = 0; i < columns->field_count; i++) {
        const fy_record_field *field = columns->fields[i];
        const char *cell = fy_cell(rows, row, columns->cells[i]);
        fy_append(out, i ? "," : "");
        if (!cell)
            continue;
        if (field->storage == FY_AS_CODE)
            fy_append_csv_text(out, cell);
        else if (field->storage == FY_AS_FLAG)
            fy_append(out, *cell == 't' ? "true" : "false");
        else if (fy_stored_per(field->measure, units) == 1)
            fy_append(out, cell);
        else
            fy_append_number(out,
                             fy_clamp(fy_in_units(strtod(cell, NULL), field->measure, units), -1e308, 1e308));
    }
    const char *json = fy_cell(rows, row, FY_STORED_EXTRAS);
    const json_t *extras = json ? fy_reread_json(json) : NULL;
    for (size_t i = 0; i < columns->extras.n; i++) {
        const char *cell = json_string_value(json_object_get(extras, columns->extras.rows[i]));
        fy_append_char(out, ',');
        fy_append_csv_text(out, cell ? cell : "");
    }
    if (columns->listing->names_origins) {
        fy_append_char(out, ',');
        fy_append_csv_text(out, file->agency->text);
        fy_append_char(out, ',');
        fy_append_csv_text(out, file->name);
    }
    fy_append(out, "\r\n");
}

/* Adds those that the selected rows of one file fill, in the order of its columns. */
static bool find_extras(fy_call *call, layout *columns, const fy_file *file, const char *lines) {
    const PGresult *names = FY_QUERY(
        &call->session,
        fy_format(
            &call->arena,
            "SELECT key FROM (SELECT DISTINCT json_object_keys(extras) AS key FROM %s WHERE file = $1 AND "
            "extras IS NOT NULL "
            "AND line IN (SELECT unnest($2::integer[]))) used "
            "LEFT JOIN (SELECT heading->>'column' AS name, place FROM files, json_array_elements(columns) "
            "WITH ORDINALITY h(heading, place) WHERE id = $1) headings ON name = key "
            "GROUP BY key ORDER BY min(place), key COLLATE \"C\" LIMIT %d",
            file->kind->view, MOST_EXTRAS + 1),
        fy_format(&call->arena, "%d", file->id), lines);
    for (int row = 0; names && row < PQntuples(names); row++) {
        size_t known = 0;
        while (known < columns->extras.n && !fy_same(columns->extras.rows[known], fy_cell(names, row, 0)))
            known++;
        if (known == columns->extras.n)
            FY_APPEND(&call->arena, columns->extras) = fy_cell(names, row, 0);
    }
    return names &&
           (columns->extras.n <= MOST_EXTRAS ||
            fy_fault_at(&call->problem, "", FY_TOO_LARGE,
                        "These records have more than %d unmapped columns. Select fewer.", MOST_EXTRAS));
}

/* Marks the later fields that the selected rows of one file fill, by their places in fy_record_fields. */
static bool find_later_fields(fy_call *call, const fy_file *file, const char *lines, bool *is_filled) {
    fy_text filled = {&call->arena};
    for (const fy_record_field *field = fy_record_fields; field->name; field++)
        if ((field->kinds & file->kind->bit) && fy_is_later_field(field, file->kind->bit))
            fy_append_format(&filled, ", count(\"%s\") > 0", field->name);
    const PGresult *found = FY_QUERY(
        &call->session,
        fy_format(&call->arena,
                  "SELECT 0%s FROM %s WHERE file = $1 AND line IN (SELECT unnest($2::integer[])) GROUP BY 1",
                  fy_text_string(&filled), file->kind->view),
        fy_format(&call->arena, "%d", file->id), lines);
    int at = 0;
    for (const fy_record_field *field = fy_record_fields; found && PQntuples(found) && field->name; field++)
        if ((field->kinds & file->kind->bit) && fy_is_later_field(field, file->kind->bit))
            is_filled[field - fy_record_fields] |= fy_same(fy_cell(found, 0, ++at), "t");
    return found != NULL;
}

/* A later field has a column only if it is filled, so records from before it export as they always did. */
static void list_fields(layout *columns, fy_kind_bit kind, const bool *is_filled) {
    for (int later = 0; later < 2; later++) {
        int cell = FY_FIRST_STORED_FIELD;
        for (const fy_record_field *field = fy_record_fields; field->name;
             cell += (field++->kinds & kind) != 0) {
            if ((field->kinds & kind) && fy_is_later_field(field, kind) == later &&
                (!later || is_filled[field - fy_record_fields])) {
                columns->cells[columns->field_count] = cell;
                columns->fields[columns->field_count++] = field;
            }
        }
    }
}

static const char *as_array(fy_arena *arena, fy_lines lines) {
    fy_text array = {arena};
    for (size_t i = 0; i < lines.n; i++)
        fy_append_format(&array, "%c%u", i ? ',' : '{', lines.rows[i]);
    fy_append_char(&array, '}');
    return fy_text_string(&array);
}

static bool lay_out(fy_call *call, layout *columns) {
    const fy_listing *listing = columns->listing;
    bool is_filled[FY_COLUMNS] = {0};
    columns->lines = fy_alloc(&call->arena, listing->files.n, sizeof(fy_lines));
    for (size_t i = 0; i < listing->files.n; i++) {
        const fy_file *file = listing->files.rows[i];
        if (!fy_find_lines(call, listing, file, 0, 0, &columns->lines[i]))
            return false;
        const char *lines = columns->lines[i].n ? as_array(&call->arena, columns->lines[i]) : NULL;
        if (lines &&
            (!find_extras(call, columns, file, lines) || !find_later_fields(call, file, lines, is_filled)))
            return false;
    }
    list_fields(columns, listing->kind->bit, is_filled);
    return true;
}

static bool spool_file(fy_call *call, const layout *columns, const fy_file *file, fy_lines lines) {
    fy_arena_mark mark = fy_mark(&call->arena);
    for (size_t first = 0; first < lines.n; first += ROWS_AT_ONCE) {
        const PGresult *rows = fy_fetch_lines(
            call, file, lines.rows + first, lines.n - first < ROWS_AT_ONCE ? lines.n - first : ROWS_AT_ONCE);
        fy_text out = {&call->arena};
        for (int row = 0; rows && row < PQntuples(rows); row++)
            append_row(&out, columns, file, rows, row);
        if (!rows || !fy_write_spool(&call->problem, call->download, out.data, out.size))
            return false;
        fy_rewind(&call->arena, mark);
    }
    return true;
}

bool fy_export_csv(fy_call *call, const fy_listing *listing) {
    layout columns = {listing};
    fy_text header = {&call->arena};
    if (!lay_out(call, &columns) || (call->download = fy_open_spool(&call->problem)) < 0)
        return false;
    append_header(&header, &columns);
    if (!fy_write_spool(&call->problem, call->download, header.data, header.size))
        return false;
    for (size_t i = 0; i < listing->files.n; i++)
        if (!spool_file(call, &columns, listing->files.rows[i], columns.lines[i]))
            return false;
    call->content_type = "text/csv; charset=utf-8";
    fy_add_header(call, "Content-Disposition",
                  fy_format(&call->arena, "attachment; filename=\"%s.csv\"", listing->kind->name));
    return true;
}
