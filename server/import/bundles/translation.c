#include "server/import/bundles/translation.h"

#include "api/json/shortest.h"
#include "server/import/bundles/bundles.h"
#include "server/import/cells.h"
#include "server/import/read/cell_file.h"
#include "server/import/words.h"

#include <math.h>

/* Where the rows from a line on came from. A line of the table is `shift` past that of its source. */
typedef struct {
    size_t first_line, shift;
    const char *place;
    bool has_lines;
} origin;

typedef struct {
    fy_text text;
    fy_cell_type type;
    fy_unit unit;
    bool is_used;
} given_cell;

struct fy_translation {
    fy_import *upload, *import;
    const fy_translated_column *columns;
    given_cell *cells;
    size_t field_count;
    FY_LIST(const char *) names; /* of those columns, and then of the kept ones */
    size_t *kept_from;           /* for each name, its column in the source at hand, from 1; or 0 */
    fy_cell_writer out;
    FY_LIST(origin) origins;
    bool is_new_source;
    size_t last_line;
};

fy_translation *fy_start_translation(fy_import *upload, const char *kind, const char *suffix,
                                     const fy_translated_column *columns) {
    fy_arena *arena = upload->arena;
    fy_translation *table = fy_alloc(arena, 1, sizeof *table);
    *table = (fy_translation){upload, upload, columns,
                              .out = {&upload->table, fy_open_scratch_file(upload->problem)}};
    if (fy_is_bundle(upload)) {
        table->import = fy_alloc(arena, 1, sizeof *table->import);
        *table->import = (fy_import){upload->call,
                                     arena,
                                     upload->problem,
                                     fy_find_record_kind(kind),
                                     fy_format(arena, "%s%s", upload->name, suffix),
                                     upload->sha256,
                                     .dry_run = upload->dry_run,
                                     .visibility = upload->visibility,
                                     .samples = {upload->problem},
                                     .bundle = upload};
    }
    for (; columns[table->field_count].field; table->field_count++)
        FY_APPEND(arena, table->names) = columns[table->field_count].field;
    table->cells = fy_alloc(arena, table->field_count, sizeof *table->cells);
    for (size_t i = 0; i < table->field_count; i++) {
        const fy_record_field *field = fy_find_record_field(table->import->kind->bit, columns[i].field);
        table->cells[i].text.arena = arena;
        if (field && columns[i].unit)
            fy_find_unit(field, columns[i].unit, &table->cells[i].unit);
    }
    table->kept_from = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->kept_from);
    return table;
}

fy_import *fy_import_of(const fy_translation *table) {
    return table->import;
}

static void keep_column(fy_translation *table, const char *name, size_t column) {
    size_t at = table->field_count;
    while (at < table->names.n && !fy_same(table->names.rows[at], name))
        at++;
    if (at == FY_MOST_COLUMNS)
        return;
    if (at == table->names.n)
        FY_APPEND(table->upload->arena, table->names) = name;
    table->kept_from[at] = column;
}

void fy_translate_from(fy_translation *table, const fy_source *source) {
    bool *is_taken = fy_alloc(table->upload->arena, source->header.n + 1, sizeof *is_taken);
    for (size_t i = 0; i < table->field_count; i++) {
        const fy_translated_column *column = &table->columns[i];
        size_t from = column->from && fy_find_record_field(table->import->kind->bit, column->field)
                          ? fy_source_column(source, column->from)
                          : 0;
        if (from)
            table->names.rows[i] = source->header.rows[from - 1];
        is_taken[from] = true;
    }
    memset(table->kept_from, 0, FY_MOST_COLUMNS * sizeof *table->kept_from);
    for (size_t i = 0; i < source->header.n; i++)
        if (!is_taken[i + 1] && *source->header.rows[i])
            keep_column(table, source->header.rows[i], i + 1);
    table->is_new_source = true;
}

void fy_give_text(fy_translation *table, size_t column, const char *text) {
    table->cells[column].text.size = 0;
    table->cells[column].type = FY_TEXT_CELL;
    fy_append(&table->cells[column].text, text ? text : "");
}

void fy_give_number(fy_translation *table, size_t column, double number) {
    table->cells[column].text.size = 0;
    table->cells[column].type = FY_NUMBER_CELL;
    /* A product that overflows must be refused, and not pass for unknown. */
    if (isinf(number))
        fy_append(&table->cells[column].text, "infinite");
    else if (!isnan(number))
        fy_append_number(&table->cells[column].text, number);
}

void fy_give_unit(fy_translation *table, size_t column, fy_unit unit) {
    table->cells[column].unit = unit;
}

static void write_fields(fy_translation *table, size_t line) {
    table->last_line = line;
    for (size_t i = 0; i < table->field_count; i++) {
        given_cell *cell = &table->cells[i];
        if (fy_find_record_field(table->import->kind->bit,
                                 cell->text.size && !cell->is_used ? table->columns[i].field : ""))
            cell->is_used = true;
        if (cell->is_used)
            fy_add_cell(&table->out, line, i, (fy_table_cell){cell->text.data, cell->text.size, cell->type});
        cell->text.size = 0;
    }
}

/* A record keeps its source's line, unless an earlier source has taken that. */
void fy_end_row(fy_translation *table, const fy_source *source) {
    const fy_row *row = source->row;
    if (table->is_new_source) {
        size_t shift = row->line > table->last_line ? 0 : table->last_line;
        FY_APPEND(table->upload->arena, table->origins) =
            (origin){row->line + shift, shift, source->name, true};
        table->is_new_source = false;
    }
    write_fields(table, row->line + table->origins.rows[table->origins.n - 1].shift);
    for (size_t i = table->field_count; i < table->names.n; i++) {
        size_t from = table->kept_from[i];
        if (from && from <= row->n && !fy_is_missing(table->upload, NULL, &row->cells[from - 1]))
            fy_add_cell(&table->out, table->last_line, i, row->cells[from - 1]);
    }
}

void fy_end_gathered_row(fy_translation *table, const char *place) {
    FY_APPEND(table->upload->arena, table->origins) = (origin){table->last_line + 1, 0, place};
    write_fields(table, table->last_line + 1);
}

static bool read_translated(fy_table *table, fy_row_taker take, void *data) {
    fy_row header = {.cells = fy_alloc(table->problem->arena, table->name_count, sizeof *header.cells),
                     .n = table->name_count};
    for (size_t i = 0; i < header.n; i++)
        header.cells[i] = (fy_table_cell){table->names[i], strlen(table->names[i])};
    return !take(data, &header) || fy_read_cell_file(table, take, data);
}

bool fy_end_translation(fy_translation *table) {
    static const fy_table_format translated = {.read = read_translated, .names_its_columns = true};
    fy_import *upload = table->upload, *import = table->import;
    if (upload->problem->status || !fy_flush_cells(&table->out))
        return false;
    if (!table->last_line)
        return true;
    /* A column with no name is in no answer. */
    for (size_t i = 0; i < table->field_count; i++)
        if (!table->cells[i].is_used)
            table->names.rows[i] = "";
    import->table = (fy_table){upload->problem,
                               upload->table.deadline,
                               table->out.file,
                               table->out.size,
                               .format = &translated,
                               .names = table->names.rows,
                               .name_count = table->names.n,
                               .sheet_starts = fy_alloc(upload->arena, 1, sizeof(size_t)),
                               .merged_down_to = fy_alloc(upload->arena, FY_MOST_COLUMNS, sizeof(size_t)),
                               .merged_across_on = fy_alloc(upload->arena, FY_MOST_COLUMNS, sizeof(size_t))};
    import->translation = table;
    if (import == upload)
        return true;
    FY_APPEND(upload->arena, upload->parts) = import;
    return fy_share_options(upload, import, table->names.rows, table->names.n);
}

/* The format says what each column means, so none is guessed at or doubted. The user's own options stand. */
void fy_settle_translated_columns(fy_import *import) {
    const fy_translation *table = import->translation;
    for (size_t i = 0; i < table->field_count; i++) {
        fy_feed *feed = table->cells[i].is_used ? fy_feed_of(import, table->columns[i].field) : NULL;
        if (!feed || feed->not_guessed)
            continue;
        feed->mapped[feed->mapped_count++] = import->columns[i].name;
        if (!*feed->unit.name && *table->cells[i].unit.name)
            feed->unit = table->cells[i].unit;
    }
    for (size_t i = 0; i < import->feed_count; i++)
        import->feeds[i].not_guessed = true;
    for (size_t i = 0; i < import->column_count; i++)
        import->columns[i].is_ignored = true;
}

static const origin *origin_of(const fy_translation *table, size_t line) {
    size_t at = table->origins.n - 1;
    while (at > 0 && table->origins.rows[at].first_line > line)
        at--;
    return &table->origins.rows[at];
}

void fy_name_origins_of_faults(fy_import *import) {
    const fy_translation *table = import->translation;
    for (size_t i = 0; table && i < import->problem->listed; i++) {
        fy_fault *fault = &import->problem->faults[i];
        const origin *from = origin_of(table, fault->line);
        if (fault->line || from->has_lines)
            fault->detail = fy_format(import->arena, "%s: %s", from->place, fault->detail);
        fault->line = fault->line && from->has_lines ? fault->line - from->shift : 0;
    }
}

void fy_name_origins_of_warnings(fy_import *import) {
    const fy_translation *table = import->translation;
    for (size_t i = 0; table && i < import->warnings.n; i++) {
        fy_import_warning *warning = &import->warnings.rows[i];
        const origin *from = origin_of(table, warning->lines[0]);
        if (warning->count && from->has_lines && from->shift)
            warning->message = fy_format(import->arena, "%s (That is line %zu of %s.)", warning->message,
                                         warning->lines[0] - from->shift, from->place);
        else if (warning->count || from->has_lines)
            warning->message = fy_format(import->arena, "%s (%s)", warning->message, from->place);
    }
}
