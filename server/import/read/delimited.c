/* CSV and its kin, by libcsv. It is fed a line at a time, so that each row knows its line. */
#include "server/import/read/formats.h"

#include <csv.h>
#include <strings.h>

typedef struct {
    struct csv_parser parser;
    fy_row_builder builder;
    fy_row_taker take;
    void *data;
    size_t line, column, row_bytes;
    bool in_row, stopped, broken;
} reader;

/* Excel may name the separator in a first line, such as sep=; */
bool fy_open_delimited(fy_table *table) {
    char start[16] = "";
    fy_read_piece(table, table->start, start, sizeof start - 1);
    const char *text = start + (*start == '"');
    table->has_separator_line = strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr(",;\t|: ", text[4]);
    if (table->has_separator_line)
        table->separator = text[4];
    return !table->problem->status;
}

/* Takes off what only keeps a spreadsheet from changing a cell: the apostrophe of '=A1, and ="081". */
static fy_table_cell unguarded(const char *text, size_t size) {
    size_t marks = 0;
    while (marks < size && text[marks] == '\'')
        marks++;
    if (marks && marks < size && strchr("=+-@", text[marks]))
        return (fy_table_cell){text + 1, size - 1};
    if (size >= 3 && text[0] == '=' && text[1] == '"' && memchr(text + 2, '"', size - 2) == text + size - 1)
        return (fy_table_cell){text + 2, size - 3};
    return (fy_table_cell){text, size};
}

/* Ditto marks on two lines read as one quoted cell, which would hide the rows between them. */
static bool lies_between_dittos(const reader *in, const char *text, size_t size) {
    const char edges[] = {(char)in->parser.delim_char, '\r', '\n', '\0'};
    return in->line > in->builder.row.line && size && strchr(edges, text[0]) &&
           strchr(edges, text[size - 1]) && memchr(text, edges[0], size) &&
           (memchr(text, '\n', size) || memchr(text, '\r', size));
}

static void end_cell(void *text, size_t size, void *data) {
    reader *in = data;
    if (!in->stopped && lies_between_dittos(in, text, size)) {
        in->stopped = in->broken = true;
        fy_file_fault(
            in->builder.problem, in->builder.row.line, NULL, FY_WRONG_TYPE,
            "A cell holds only a quotation mark. If it means \"the same as above\", write the value out.");
    }
    if (!in->stopped && !fy_put_cell(&in->builder, in->column++, unguarded(text, size)))
        in->stopped = in->broken = true;
}

static void end_row(int terminator, void *data) {
    (void)terminator;
    reader *in = data;
    if (!in->stopped && in->builder.filled)
        in->stopped = !in->take(in->data, &in->builder.row);
    in->in_row = false;
}

static bool refuse_quote(reader *in) {
    in->stopped = in->broken = true;
    return fy_file_fault(
        in->builder.problem, in->builder.row.line, NULL, FY_WRONG_TYPE,
        "A quotation mark opens a cell on this line and is not closed where the cell ends. Close "
        "it, or write it twice inside a quoted cell.");
}

/* A stray quote, as in 12" mesh, is let pass. But once a quoted cell runs over a line's end the rules are
 * strict, or an unclosed quote would swallow the rows up to the next one. */
static void feed(reader *in, const char *text, size_t size, bool ends_line) {
    if (!in->in_row) {
        fy_start_row(&in->builder, in->line);
        in->builder.row.starts_quoted = *text == '"';
        in->column = in->row_bytes = 0;
        in->in_row = true;
        csv_set_opts(&in->parser, CSV_REPALL_NL);
    }
    in->row_bytes += size;
    if (in->row_bytes > FY_LONGEST_ROW && in->line == in->builder.row.line) {
        in->stopped = in->broken = true;
        fy_file_fault(in->builder.problem, in->line, NULL, FY_TOO_LARGE, "A row may hold at most %d bytes.",
                      FY_LONGEST_ROW);
    } else if (in->row_bytes > FY_LONGEST_ROW ||
               (csv_parse(&in->parser, text, size, end_cell, end_row, in) != size && !in->stopped)) {
        refuse_quote(in);
    } else if (ends_line && in->in_row) {
        csv_set_opts(&in->parser, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
    }
}

static void free_parser(void *parser) {
    csv_free(parser);
}

bool fy_read_delimited(fy_table *table, fy_row_taker take, void *data) {
    fy_arena *arena = table->problem->arena;
    reader *in = fy_alloc(arena, 1, sizeof *in);
    *in = (reader){.builder = fy_new_row_builder(table->problem), .take = take, .data = data, .line = 1};
    csv_init(&in->parser, 0);
    fy_defer(arena, free_parser, &in->parser);
    csv_set_delim(&in->parser, (unsigned char)table->separator);
    csv_set_blk_size(&in->parser, FY_PIECE);
    char *piece = fy_alloc_unset(arena, FY_PIECE + 1, 1), previous = 0;
    size_t at = table->start;
    for (size_t size = 0; !in->stopped && (size = fy_read_piece(table, at, piece, FY_PIECE)); at += size) {
        in->builder.row.progress = (double)(at + size) / (double)table->size;
        /* DOS ends a file with control-Z. */
        char *end = piece + size - (at + size == table->size && piece[size - 1] == '\x1A');
        *end = '\0';
        for (const char *text = piece; text < end && !in->stopped; previous = text[-1]) {
            size_t length = strcspn(text, "\r\n");
            bool ends_line = text + length < end,
                 follows_return = !length && *text == '\n' && previous == '\r';
            if ((in->in_row || length) && !(table->has_separator_line && in->line == 1))
                feed(in, text, length + ends_line, ends_line);
            in->line += ends_line && !follows_return;
            text += length + ends_line;
        }
    }
    if (in->stopped || at < table->size)
        return in->stopped && !in->broken;
    if (in->in_row)
        feed(in, "\n", 1, true);
    return in->in_row && !in->stopped ? refuse_quote(in) : !in->broken;
}
