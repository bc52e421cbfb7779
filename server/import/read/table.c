#include "server/import/read/formats.h"

#include <unistd.h>

bool fy_file_fault(fy_problem *problem, size_t line, const char *column, fy_fault_code code,
                   const char *format, ...) {
    fy_fault fault = {.code = code, .line = line, .column = column};
    if (problem->listed < FY_LISTED_FAULTS) {
        fy_text detail = {problem->arena};
        va_list arguments;
        va_start(arguments, format);
        fy_append_vformat(&detail, format, arguments);
        va_end(arguments);
        fault.detail = fy_text_string(&detail);
    }
    return fy_report_fault(problem, fault);
}

bool fy_refuse_file(const fy_table *table, const char *format, ...) {
    fy_arena *arena = table->problem->arena;
    fy_text detail = {arena};
    if (table->member)
        fy_append_format(&detail, "%s: ", fy_excerpt(arena, table->member));
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&detail, format, arguments);
    va_end(arguments);
    /* A reader that has run out of time finds the file cut short, which it is not. */
    return !table->problem->detail &&
           fy_fault_at(table->problem, "", FY_WRONG_TYPE, "%s", fy_text_string(&detail));
}

void fy_make_room_for_fault(fy_problem *problem) {
    problem->listed -= problem->listed == FY_LISTED_FAULTS;
}

void fy_put_last_fault_first(fy_problem *problem) {
    fy_fault last = problem->faults[problem->listed - 1];
    memmove(problem->faults + 1, problem->faults, (problem->listed - 1) * sizeof last);
    problem->faults[0] = last;
}

const char *fy_quotable(fy_problem *problem, const char *text) {
    return problem->listed < FY_LISTED_FAULTS ? fy_excerpt(problem->arena, text) : "";
}

bool fy_table_in_time(const fy_table *table) {
    return !fy_is_past(table->deadline) ||
           fy_fail(
               table->problem, 422,
               "The import ran past its time limit. Split the file, or have --max-import-seconds raised.");
}

size_t fy_read_piece(const fy_table *table, size_t at, void *bytes, size_t most) {
    if (at >= table->size || !fy_table_in_time(table))
        return 0;
    size_t wanted = most < table->size - at ? most : table->size - at;
    if (pread(table->file, bytes, wanted, (off_t)at) != (ssize_t)wanted)
        return fy_fail(table->problem, 503, "The file could not be read to its end. Send it again.");
    return wanted;
}

bool fy_refuse_unpacked_size(const fy_table *table) {
    return fy_fail(
        table->problem, 413,
        "Unpacked, the file is over the limit of %zu bytes. Split it, or have --max-import raised.",
        table->most_bytes);
}

fy_row_builder fy_new_row_builder(fy_problem *problem) {
    return (fy_row_builder){problem,
                            {.cells = fy_alloc_unset(problem->arena, FY_MOST_COLUMNS, sizeof(fy_table_cell))},
                            fy_alloc_unset(problem->arena, FY_LONGEST_ROW, 1)};
}

void fy_start_row(fy_row_builder *builder, size_t line) {
    builder->row.line = line;
    builder->row.n = builder->used = 0;
    builder->filled = builder->row.has_formulas = builder->row.is_hidden = false;
}

/* The size of the space, no-break space, zero-width space or stray byte-order mark at one end of a cell. */
static size_t space_at(const fy_table_cell *cell, bool at_end) {
    unsigned char edge = (unsigned char)cell->text[at_end ? cell->size - 1 : 0];
    if (edge < 0x80)
        return edge <= ' ';
    static const char *const wide[] = {"\u00A0", "\u202F", "\u200B", "\uFEFF"};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        size_t size = strlen(wide[i]);
        if (size <= cell->size && memcmp(cell->text + (at_end ? cell->size - size : 0), wide[i], size) == 0)
            return size;
    }
    return 0;
}

/* A no-break space looks like any other, but would make "Yellow Perch" another species. Returns the new size.
 */
static size_t with_plain_spaces(char *text) {
    size_t size = 0;
    for (const char *c = text; *c; c++) {
        bool is_no_break = c[0] == '\xC2' && c[1] == '\xA0';
        text[size++] = (char)(is_no_break ? ' ' : *c);
        c += is_no_break;
    }
    text[size] = '\0';
    return size;
}

bool fy_put_cell(fy_row_builder *builder, size_t column, fy_table_cell cell) {
    fy_row *row = &builder->row;
    for (size_t size = 0; cell.size && (size = space_at(&cell, false)); cell.size -= size)
        cell.text += size;
    for (size_t size = 0; cell.size && (size = space_at(&cell, true));)
        cell.size -= size;
    if (column >= FY_MOST_COLUMNS)
        return !cell.size || fy_file_fault(builder->problem, row->line, NULL, FY_TOO_LARGE,
                                           "A file may have at most %d columns.", FY_MOST_COLUMNS);
    if (cell.size >= FY_LONGEST_ROW - builder->used)
        return fy_file_fault(builder->problem, row->line, NULL, FY_TOO_LARGE,
                             "A row may hold at most %d bytes.", FY_LONGEST_ROW);
    while (row->n <= column)
        row->cells[row->n++] = (fy_table_cell){""};
    row->cells[column].is_formula = cell.is_formula;
    row->has_formulas = row->has_formulas || cell.is_formula;
    if (!cell.size)
        return true;
    char *copy = memcpy(builder->text + builder->used, cell.text, cell.size);
    copy[cell.size] = '\0';
    if (memchr(copy, '\xC2', cell.size))
        cell.size = with_plain_spaces(copy);
    builder->used += cell.size + 1;
    row->cells[column] = (fy_table_cell){copy, cell.size, cell.type, cell.is_formula};
    builder->filled = true;
    return true;
}

bool fy_has_bytes_at(const fy_table *table, size_t at, const char *bytes, size_t size) {
    char found[64];
    return size <= sizeof found && fy_read_piece(table, at, found, size) == size &&
           memcmp(found, bytes, size) == 0;
}

bool fy_starts_with(const fy_table *table, const char *signature) {
    return fy_has_bytes_at(table, 0, signature, strlen(signature));
}
