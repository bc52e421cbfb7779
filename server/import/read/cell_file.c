#include "server/import/read/cell_file.h"

#include "server/http/call.h"

#include <stdint.h>

/* A cell takes more room here than in the file that it came from. */
enum { MOST_SHEETS = 256, GROWTH_ALLOWED = 8 };

/* Its text follows it. */
typedef struct {
    uint32_t line, size;
    uint16_t column;
    uint8_t type, is_formula;
} entry;

bool fy_flush_cells(fy_cell_writer *writer) {
    fy_problem *problem = writer->source->problem;
    size_t size = writer->pending.size;
    writer->pending.size = 0;
    if (problem->detail)
        return false;
    if ((writer->size += size) / GROWTH_ALLOWED > writer->source->most_bytes)
        return fy_refuse_unpacked_size(writer->source);
    return fy_write_spool(problem, writer->file, writer->pending.data, size);
}

static void write_entry(fy_cell_writer *writer, entry head, const char *text) {
    writer->pending.arena = writer->source->problem->arena;
    fy_append_bytes(&writer->pending, &head, sizeof head);
    fy_append_bytes(&writer->pending, text, head.size);
    if (writer->pending.size >= FY_PIECE)
        fy_flush_cells(writer);
}

void fy_add_cell(fy_cell_writer *writer, size_t line, size_t column, fy_table_cell cell) {
    if (cell.size || cell.is_formula)
        write_entry(
            writer,
            (entry){(uint32_t)line, (uint32_t)cell.size, (uint16_t)column, cell.type, cell.is_formula},
            cell.text);
}

void fy_add_note(fy_cell_writer *writer, fy_cell_file_note note, size_t number, size_t column,
                 const char *text) {
    write_entry(writer, (entry){(uint32_t)number, (uint32_t)strlen(text), (uint16_t)column, note}, text);
}

enum { BUFFER = FY_LONGEST_ROW + FY_PIECE };

typedef struct {
    const fy_table *table;
    size_t at; /* in the file, of the next entry */
    char *buffer;
    size_t buffered_at, buffered;
    entry head;
    const char *text;
    bool broken;
} cursor;

static cursor cursor_at(const fy_table *table, size_t at) {
    return (cursor){table, at, fy_alloc_unset(table->problem->arena, BUFFER, 1)};
}

static const char *next_bytes(cursor *in, size_t size) {
    if (in->at + size > in->buffered_at + in->buffered) {
        in->buffered_at = in->at;
        in->buffered =
            size > FY_LONGEST_ROW ? 0 : fy_read_piece(in->table, in->at, in->buffer, size + FY_PIECE);
    }
    in->at += size;
    return in->at <= in->buffered_at + in->buffered ? in->buffer + (in->at - size - in->buffered_at) : NULL;
}

static bool is_text(const char *text, size_t size) {
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = (signed char)text[at] > 0 ? 1 : text[at] ? fy_utf8_length(text + at, size - at) : 0;
        if (!length)
            return false;
    }
    return true;
}

/* False at the end, or once it is broken. */
static bool next_entry(cursor *in) {
    if (in->at >= in->table->size)
        return false;
    const char *head = next_bytes(in, sizeof in->head);
    if (head)
        memcpy(&in->head, head, sizeof in->head);
    in->text = head ? next_bytes(in, in->head.size) : NULL;
    in->broken = !in->text || !is_text(in->text, in->head.size);
    return !in->broken || fy_refuse_file(in->table,
                                         "The file is damaged: a cell on line %u holds no text that can "
                                         "be read. Save it again, as .xlsx or CSV.",
                                         in->head.line);
}

bool fy_open_cell_file(fy_table *table) {
    fy_arena *arena = table->problem->arena;
    table->names = fy_alloc(arena, MOST_SHEETS, sizeof *table->names);
    table->sheet_starts = fy_alloc(arena, MOST_SHEETS, sizeof *table->sheet_starts);
    table->merged_down_to = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->merged_down_to);
    table->merged_across_on = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->merged_across_on);
    table->is_hidden = fy_alloc(arena, MOST_SHEETS, sizeof *table->is_hidden);
    cursor in = cursor_at(table, 0);
    while (next_entry(&in)) {
        int type = in.head.type;
        if (type == FY_REFUSAL)
            return fy_refuse_file(table, "%.*s", (int)in.head.size, in.text);
        if (type == FY_SHEET_NAME && table->name_count == MOST_SHEETS)
            return fy_refuse_file(
                table, "The workbook has over %d sheets. Save the one to be read by itself.", MOST_SHEETS);
        if (type == FY_SHEET_NAME) {
            table->sheet_starts[table->name_count] = in.at;
            table->is_hidden[table->name_count] = in.head.line;
            table->names[table->name_count++] = fy_copy_text(arena, in.text, in.head.size);
        }
        if (type == FY_CALCULATION_STATE && in.head.line <= FY_AWAITS_CALCULATION)
            table->calculation = (fy_calculation)in.head.line;
        if (type == FY_DELETED_ROWS)
            table->deleted_rows = in.head.line;
        table->from_1904 = table->from_1904 || type == FY_DATES_FROM_1904;
        table->encoding_assumed = table->encoding_assumed || type == FY_ENCODING_ASSUMED;
    }
    return !in.broken;
}

bool fy_read_cell_file(fy_table *table, fy_row_taker take, void *data) {
    cursor in = cursor_at(table, table->sheet_starts[table->sheet]);
    fy_row_builder builder = fy_new_row_builder(table->problem);
    memset(table->merged_down_to, 0, FY_MOST_COLUMNS * sizeof *table->merged_down_to);
    memset(table->merged_across_on, 0, FY_MOST_COLUMNS * sizeof *table->merged_across_on);
    size_t hidden_line = 0;
    while (next_entry(&in) && in.head.type != FY_SHEET_NAME) {
        entry head = in.head;
        if (head.type == FY_MERGED_DOWN_TO && head.column < FY_MOST_COLUMNS &&
            head.line > table->merged_down_to[head.column])
            table->merged_down_to[head.column] = head.line;
        if (head.type == FY_MERGED_ACROSS_ON && head.column < FY_MOST_COLUMNS)
            table->merged_across_on[head.column] = head.line;
        if (head.type == FY_HIDDEN_ROW)
            hidden_line = head.line;
        if (head.type > FY_BROKEN_CELL)
            continue;
        if (head.line != builder.row.line) {
            builder.row.progress = (double)in.at / (double)table->size;
            if (builder.filled && !take(data, &builder.row))
                return true;
            fy_start_row(&builder, head.line);
            builder.row.is_hidden = head.line == hidden_line;
        }
        if (!fy_put_cell(&builder, head.column,
                         (fy_table_cell){in.text, head.size, head.type, head.is_formula != 0}))
            return false;
    }
    if (builder.filled && !in.broken)
        take(data, &builder.row);
    return !in.broken;
}
