/* The header is the line near the top that names the most fields. The sheet and the separator are found by
 * trying each for such a line. */
#include "core/base/types.h"
#include "server/import/import.h"
#include "server/import/names.h"
#include "server/import/numbers.h"
#include "server/import/read/formats.h"
#include "server/import/words.h"

#include <stdlib.h>

enum { ROWS_SEARCHED = 40, CELLS_SCORED = 200, LONGEST_NAME = 500 };

typedef struct {
    const fy_import *import;
    size_t rows_seen, data_rows_seen;
    bool found;
    size_t line, score, width, rows_above, data_rows_above;
} search;

/* A bit for the first field that the cell could name, or 0. */
static uint64_t field_named(const fy_import *import, const char *cell) {
    char wanted[FY_FOLDED_SIZE];
    fy_column_name name = fy_read_column_name(cell);
    for (size_t at = 0; at < import->feed_count; at++) {
        const fy_feed *feed = &import->feeds[at];
        bool fits = fy_guess_field(feed->field, import->kind->bit, &name).rank;
        for (size_t i = 0; i < feed->mapped_count; i++)
            fits = fits || fy_same(fy_fold(feed->mapped[i], wanted), name.whole);
        if (fits)
            return (uint64_t)1 << at % 64;
    }
    return 0;
}

/* Whether its numbers rise by equal steps, as the ages, years or lengths that head a wide table do. */
static bool counts_up(const fy_row *row, size_t numbers) {
    double last = FY_NONE, step = FY_NONE, number = 0;
    for (size_t i = 0; i < row->n; i++) {
        if (!fy_read_number(row->cells[i].text, '.', &number))
            continue;
        if (number <= last || (fy_given(step) && number - last != step))
            return false;
        step = number - last;
        last = number;
    }
    return numbers > 1;
}

static bool consider(void *data, const fy_row *row) {
    search *best = data;
    size_t stated = best->import->header_line, width = 0, numbers = 0;
    if (stated && row->line != stated)
        return row->line < stated;
    double number = 0;
    for (size_t i = 0; i < row->n; i++) {
        width += row->cells[i].size > 0;
        numbers += fy_read_number(row->cells[i].text, '.', &number);
    }
    bool has_ages = numbers && best->score <= (best->width == 1) && counts_up(row, numbers);
    numbers = has_ages ? 0 : numbers;
    /* Once a header is found, a line with numbers in it is a row. */
    uint64_t fields = 0;
    for (size_t i = 0; i < row->n && i < CELLS_SCORED && !(numbers && best->score > 1); i++)
        if (row->cells[i].size && row->cells[i].size <= LONGEST_NAME)
            fields |= field_named(best->import, row->cells[i].text);
    size_t score = (size_t)__builtin_popcountll(fields) + (has_ages && fields);
    /* A row may name one field by chance, as a cell "No" does. */
    bool follows_title = !numbers && score >= best->score && best->width == 1 && width > 1;
    if (!best->found || (score > best->score && score > 1) || follows_title)
        *best = (search){best->import, best->rows_seen, best->data_rows_seen, true, row->line, score,
                         width,        best->rows_seen, best->data_rows_seen};
    /* A title or a line such as "Year:, 2024" has fewer cells. */
    best->data_rows_seen += numbers && width >= 3;
    return ++best->rows_seen < ROWS_SEARCHED && !best->import->table.format->names_its_columns;
}

/* A wrong separator may break the quoting, which is no fault of the file's. */
static search try_separator(fy_import *import, char separator) {
    fy_arena_mark mark = fy_mark(import->arena);
    fy_table table = import->table;
    table.problem = &(fy_problem){import->arena};
    table.separator = separator;
    search best = {import};
    fy_read_table(&table, consider, &best);
    fy_rewind(import->arena, mark);
    return best;
}

static void choose_separator(fy_import *import) {
    char *start = fy_alloc_unset(import->arena, FY_PIECE, 1);
    size_t size = fy_read_piece(&import->table, 0, start, FY_PIECE);
    search best = {0};
    for (const char *separator = ",;\t| "; *separator && !(*separator == ' ' && best.width > 1);
         separator++) {
        if (import->table.separator && !memchr(start, *separator, size))
            continue;
        search tried = try_separator(import, *separator);
        if (import->table.separator && tried.score <= best.score &&
            (tried.score < best.score || tried.width <= best.width || *separator == ' '))
            continue;
        best = tried;
        import->table.separator = *separator;
    }
}

/* What the option says after a slash, which no sheet's name holds, is left to name a table on the sheet. */
static bool takes_sheet(fy_import *import, const char *name) {
    size_t size = fy_same_code(import->sheet, name) ? strlen(import->sheet) : strcspn(import->sheet, "/");
    if (!fy_same_code(fy_copy_text(import->arena, import->sheet, size), name))
        return false;
    import->sheet = import->sheet[size] ? import->sheet + size + 1 : NULL;
    return true;
}

/* With no option, it is the only sheet that holds anything, or the only one with a header of records.
 * Hidden sheets count only if the visible ones hold nothing. */
static bool choose_sheet(fy_import *import) {
    fy_table *table = &import->table;
    fy_text names = {import->arena};
    struct sheets {
        size_t filled, likely, last_filled, last_likely;
    } visible = {0}, hidden = {0};
    for (table->sheet = 0; table->sheet < table->name_count; table->sheet++) {
        const char *name = table->names[table->sheet];
        if (import->sheet ? takes_sheet(import, name) : table->name_count == 1)
            return true;
        fy_append_format(&names, "%s\"%s\"", names.size ? ", " : "", fy_excerpt(import->arena, name));
        search tried = {import};
        fy_arena_mark mark = fy_mark(import->arena);
        if (!import->sheet && !fy_read_table(table, consider, &tried))
            return false;
        fy_rewind(import->arena, mark);
        struct sheets *alike = table->is_hidden[table->sheet] ? &hidden : &visible;
        if (tried.found)
            alike->filled++, alike->last_filled = table->sheet;
        if (tried.score > 1)
            alike->likely++, alike->last_likely = table->sheet;
    }
    struct sheets among = visible.filled ? visible : hidden;
    bool is_clear = (!import->sheet && among.filled <= 1) || among.likely == 1;
    table->sheet = among.likely ? among.last_likely : among.last_filled;
    if (is_clear && visible.filled + hidden.filled > 1)
        fy_import_warn(import, "other_sheets", 0,
                       "Only the sheet \"%s\" was read. Add sheet=NAME for another. The workbook has %s.",
                       fy_excerpt(import->arena, table->names[table->sheet]), fy_text_string(&names));
    return is_clear || fy_fault_at(import->problem, "/sheet", import->sheet ? FY_OUT_OF_RANGE : FY_REQUIRED,
                                   "Say which sheet to read, with sheet=NAME. The workbook has %s.",
                                   fy_text_string(&names));
}

static bool is_taken(const fy_import *import, const char *name) {
    for (size_t i = 0; i < import->column_count; i++)
        if (fy_same(import->columns[i].name, name))
            return true;
    return false;
}

/* A name that is blank or taken gets the column's number, so that `map` and the extras can tell them apart.
 */
static void name_columns(fy_import *import, const fy_row *row) {
    import->columns = fy_alloc(import->arena, row->n, sizeof *import->columns);
    for (size_t i = 0; i < row->n; import->column_count = ++i) {
        char *name = fy_copy_text(import->arena, row->cells[i].text, row->cells[i].size);
        for (char *c = name; *c; c++)
            if ((unsigned char)*c < ' ')
                *c = ' ';
        if (row->cells[i].size > LONGEST_NAME)
            fy_file_fault(
                import->problem, row->line, NULL, FY_TOO_LARGE,
                "A column's name may be at most %d bytes long. If this is not the header, add header=LINE.",
                LONGEST_NAME);
        const char *unique = *name ? name : fy_format(import->arena, "column %zu", i + 1);
        while (is_taken(import, unique))
            unique = fy_format(import->arena, "%s [%zu]", unique, i + 1);
        import->columns[i] = (fy_file_column){unique, .unnamed = !*name};
    }
}

typedef struct {
    fy_import *import;
    size_t rows;
    long last_name;
    bool all_named, last_cell_used;
} first_rows;

/* "Per thousand" is of a rate, and the Thousand Islands are a place. */
static bool speaks_of_scale(const char *title) {
    static const char *const signs[] = {"'000",   "1000s", " 000s",  "1000's", "(000",
                                        "(1000)", "x1000", "x 1000", "x 1,000"};
    bool has_scale = fy_has_word(title, "thousand thousands million millions milliers tausend");
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        has_scale = has_scale || strcasestr(title, signs[i]);
    return has_scale && !strcasestr(title, "per thousand") && !strcasestr(title, "thousand island");
}

/* R's write.table starts each row, but not the header, with its number. A comma inside a number also makes
 * a row one cell longer, so between commas the number must be quoted, as R's is. */
static bool read_first_rows(void *data, const fy_row *row) {
    first_rows *seen = data;
    fy_import *import = seen->import;
    for (size_t i = 0; row->line < import->header_line && i < row->n && !import->title_with_scale; i++)
        if (speaks_of_scale(row->cells[i].text))
            import->title_with_scale = fy_excerpt(
                import->arena, fy_copy_text(import->arena, row->cells[i].text, row->cells[i].size));
    if (row->line == import->header_line)
        name_columns(import, row);
    if (row->line <= import->header_line)
        return true;
    char *end = NULL;
    long name = strtol(row->cells[0].text, &end, 10);
    if (!seen->rows)
        import->starts_with_number = !*end;
    seen->all_named = row->n == import->column_count + 1 && row->cells[0].size && !*end &&
                      (row->starts_quoted || (import->table.separator != ',' && name > seen->last_name));
    seen->last_cell_used = seen->last_cell_used || row->cells[row->n - 1].size;
    seen->last_name = name;
    return seen->all_named && ++seen->rows < ROWS_SEARCHED;
}

bool fy_find_header(fy_import *import) {
    fy_table *table = &import->table;
    if (table->format->holds_files && !fy_choose_member(import))
        return false;
    if (table->format->names_its_columns)
        import->header_line = 0;
    if (table->format->has_sheets && !choose_sheet(import))
        return false;
    if (table->format->has_separator && !table->separator)
        choose_separator(import);
    search best = {import};
    if (!fy_choose_stacked_table(import) || !fy_read_table(table, consider, &best))
        return false;
    if (!best.found)
        return import->header_line
                   ? fy_fault_at(import->problem, "/header", FY_OUT_OF_RANGE,
                                 "Line %zu of the file is blank or not there.", import->header_line)
                   : fy_fault_at(import->problem, "", FY_REQUIRED,
                                 "The file is empty. Send a header and at least one row.");
    if (best.data_rows_above >= 2)
        fy_import_warn_seriously(
            import, "lines_above_header", 0,
            "Line %zu was taken as the header, and %zu rows of figures above it were not read. If they are "
            "another table, send it as a file of its own. If they are not, add header=%zu.",
            best.line, best.data_rows_above, best.line);
    else if (best.rows_above)
        fy_import_warn(
            import, "lines_above_header", 0,
            "Line %zu was taken as the header, and what is above it was not read. If that is wrong, add "
            "header=LINE.",
            best.line);
    if (table->encoding_assumed)
        fy_import_warn(
            import, "assumed_encoding", 0,
            "The file is not UTF-8, and was read as Windows-1252. If accents look wrong, name its encoding, "
            "such as encoding=macintosh or encoding=cp850.");
    if (table->deleted_rows)
        fy_import_warn(import, "deleted_rows", 0,
                       "The table marks %zu of its records as deleted, and they were not read.",
                       table->deleted_rows);
    import->header_line = best.line;
    first_rows seen = {import};
    if (!fy_read_table(table, read_first_rows, &seen))
        return false;
    import->row_names = table->format->has_separator && seen.all_named && seen.last_cell_used;
    return !import->problem->status;
}
