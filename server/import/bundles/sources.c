#include "server/import/bundles/sources.h"

#include "server/import/cells.h"
#include "server/import/formulas.h"
#include "server/import/numbers.h"
#include "server/import/read/formats.h"
#include "server/import/read/stacks.h"
#include "server/import/words.h"

#include <math.h>

/* Each holds temporary files open. */
enum { MOST_SOURCES = 64, START_SIZE = 4096 };

static bool take_header(void *data, const fy_row *row) {
    fy_source *source = data;
    for (size_t i = 0; i < row->n; i++)
        FY_APPEND(source->upload->arena, source->header) =
            fy_copy_text(source->upload->arena, row->cells[i].text, row->cells[i].size);
    source->header_line = row->line;
    return false;
}

/* The first line of a text that is no table may break the rules of quoting, and then has no header. */
static void read_header(fy_source *source) {
    fy_table table = source->table;
    table.problem = &(fy_problem){source->upload->arena};
    source->header.n = source->header.room = 0;
    fy_read_table(&table, take_header, source);
}

static bool add_source(fy_import *upload, const char *name, const fy_table *table, fy_sources *sources) {
    if (sources->n == MOST_SOURCES)
        return fy_refuse_file(
            &upload->table,
            "A bundle may hold at most %d tables. Send one project, survey or stock at a time.",
            MOST_SOURCES);
    fy_source source = {upload, name, *table, ""};
    if (table->format->has_separator) {
        char *start = fy_alloc(upload->arena, START_SIZE, 1);
        fy_read_piece(table, table->start, start, START_SIZE - 1);
        const char *separator = strpbrk(start, ",;\t");
        source.start = start;
        if (!table->separator)
            source.table.separator = *(separator ? separator : ",");
    }
    read_header(&source);
    FY_APPEND(upload->arena, *sources) = source;
    return true;
}

bool fy_open_sources(fy_import *upload, const fy_table *opened, bool (*is_wanted)(const char *name),
                     fy_sources *sources) {
    if (!opened->format->holds_files && !opened->format->has_sheets)
        return add_source(upload, upload->name, opened, sources);
    for (size_t i = 0; i < opened->name_count; i++) {
        const char *name = opened->names[i];
        fy_table table = *opened;
        table.sheet = i;
        if ((opened->format->holds_files && fy_is_companion_file(name)) || (is_wanted && !is_wanted(name)))
            continue;
        if ((opened->format->holds_files && !fy_open_member(opened, i, &table)) ||
            !add_source(upload, name, &table, sources))
            return false;
    }
    return true;
}

bool fy_unstack(const fy_source *whole, fy_sources *tables) {
    fy_table table = whole->table;
    fy_stack stack = {0};
    if (!fy_find_stacked_tables(&table, &stack))
        return false;
    for (size_t i = 0; i < stack.n; i++) {
        table.first_line = stack.rows[i].first_line;
        table.last_line = stack.rows[i].last_line;
        if (!add_source(whole->upload, whole->name, &table, tables))
            return false;
    }
    return true;
}

size_t fy_source_column(const fy_source *source, const char *names) {
    char folded[FY_FOLDED_SIZE];
    for (size_t size = 0; *names; names += size + (names[size] == ' ')) {
        size = strcspn(names, " ");
        for (size_t i = 0; i < source->header.n; i++)
            if (strncmp(fy_fold(source->header.rows[i], folded), names, size) == 0 && !folded[size])
                return i + 1;
    }
    return 0;
}

bool fy_want_columns(fy_source *source, const char *const *columns, size_t needed) {
    fy_problem *problem = source->upload->problem;
    for (size_t i = 0; columns[i]; i++) {
        source->wanted[i] = fy_source_column(source, columns[i]);
        if (i < needed && !source->wanted[i])
            fy_file_fault(problem, source->header_line, NULL, FY_REQUIRED,
                          "%s: The table has no column \"%.*s\". Send it with all the columns of its format.",
                          source->name, (int)strcspn(columns[i], " "), columns[i]);
    }
    return !problem->status;
}

static void report(const fy_source *source, size_t column, const char *detail) {
    fy_file_fault(source->upload->problem, source->row->line, column ? source->header.rows[column - 1] : NULL,
                  FY_WRONG_TYPE, "%s: %s", source->name, detail);
}

void fy_source_fault(const fy_source *source, size_t wanted, const char *format, ...) {
    fy_text detail = {source->upload->arena};
    va_list arguments;
    va_start(arguments, format);
    if (source->upload->problem->listed < FY_LISTED_FAULTS)
        fy_append_vformat(&detail, format, arguments);
    va_end(arguments);
    report(source, source->wanted[wanted], detail.size ? fy_text_string(&detail) : "");
}

typedef struct {
    fy_source *source;
    void (*take)(void *data, fy_source *source);
    void *data;
} reading;

static bool is_as_wide(const fy_source *source, const fy_row *row) {
    size_t named = source->header.n, filled = row->n;
    while (named && !*source->header.rows[named - 1])
        named--;
    while (filled && !row->cells[filled - 1].size)
        filled--;
    return !source->table.format->has_separator || (filled <= named && row->n >= named);
}

static bool take_row(void *data, const fy_row *row) {
    const reading *in = data;
    fy_source *source = in->source;
    source->row = row;
    bool repeats_header = row->n > 1 && source->header.n > 1 &&
                          fy_same(row->cells[0].text, source->header.rows[0]) &&
                          fy_same(row->cells[1].text, source->header.rows[1]);
    if (repeats_header || row->line <= source->header_line)
        return true;
    if (is_as_wide(source, row))
        in->take(in->data, source);
    else
        report(source, 0,
               "This row is not as wide as its header, so it is cut short or its cells have slipped. "
               "Export the file again.");
    return !source->upload->problem->detail;
}

bool fy_read_source(fy_source *source, void (*take)(void *data, fy_source *source), void *data) {
    fy_problem *problem = source->upload->problem;
    if (!fy_read_table(&source->table, take_row, &(reading){source, take, data}))
        return false;
    const size_t *merged = source->table.merged_down_to;
    for (size_t i = 0; merged && i < source->header.n; i++)
        if (merged[i] > source->header_line + 1)
            fy_file_fault(problem, merged[i], source->header.rows[i], FY_WRONG_TYPE,
                          "%s: This cell is merged with the one above it. Give each row its own value.",
                          source->name);
    return !problem->status;
}

static const fy_table_cell *cell_at(fy_source *source, size_t wanted) {
    static const fy_table_cell blank = {""};
    size_t column = source->wanted[wanted];
    const fy_table_cell *cell = column && column <= source->row->n ? &source->row->cells[column - 1] : &blank;
    bool is_uncalculated = source->table.calculation == FY_AWAITS_CALCULATION && fy_may_be_placeholder(cell);
    if (!is_uncalculated && fy_is_missing(source->upload, NULL, cell))
        return &blank;
    if (!is_uncalculated && cell->type != FY_BROKEN_CELL)
        return cell;
    report(source, column,
           "This cell holds a formula that failed or was never calculated. Open the workbook, have it "
           "calculate everything, and save it.");
    return &blank;
}

const char *fy_source_text(fy_source *source, size_t wanted) {
    return cell_at(source, wanted)->text;
}

/* These formats set off no thousands, so a comma is a decimal mark that a spreadsheet put there. */
double fy_source_number(fy_source *source, size_t wanted) {
    const fy_table_cell *cell = cell_at(source, wanted);
    double number = NAN;
    bool has_comma = strchr(cell->text, ',') && source->table.separator != ',';
    if (!cell->size || fy_read_number(cell->text, has_comma ? ',' : '.', &number))
        return number;
    fy_source_fault(
        source, wanted,
        "\"%s\" is not a number. Correct it, or if it stands for an unknown value add it as missing=.",
        fy_quotable(source->upload->problem, cell->text));
    return NAN;
}
