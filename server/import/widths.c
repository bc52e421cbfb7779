#include "server/import/widths.h"

#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

fy_widths fy_widths_of(const fy_import *import) {
    fy_widths widths = {0};
    for (size_t i = 0; i < import->column_count; i++)
        if (!import->columns[i].unnamed)
            widths.named_columns = i + 1;
    return widths;
}

/* As a spreadsheet names its columns: A for 0, and AA for 26. */
static const char *column_letters(size_t column, char letters[4]) {
    char *start = letters + 3;
    for (size_t left = column + 1; left && start > letters; left = (left - 1) / 26)
        *--start = (char)('A' + (left - 1) % 26);
    return start;
}

/* A remark beside the table has not slipped there if no separator can have moved it, or a blank cell is
 * between. */
static bool pass_over_strays(fy_import *import, const fy_row *row, size_t first) {
    const fy_table_cell *cell = fy_cell_in(import, row, first);
    if (import->table.format->has_separator && first == import->column_count)
        return fy_file_fault(
            import->problem, row->line, NULL, FY_WRONG_TYPE,
            "The header has %zu columns, but this row has \"%s\" in column %zu. Put quotation "
            "marks around any cell that holds the separator.",
            import->column_count, fy_quotable(import->problem, cell->text), first + 1);
    double number = 0;
    bool is_amount = first == import->column_count && fy_read_number(cell->text, '.', &number);
    (is_amount ? fy_import_warn_seriously : fy_import_warn)(
        import, "stray_cell", row->line,
        "the cell %s%zu holds \"%s\" beside the table, and was not read. To read its column, give that a "
        "name.",
        column_letters(first, (char[4]){0}), row->line,
        fy_is_plain_text(cell->text, cell->size) && cell->size <= 40 ? cell->text : "…");
    return true;
}

bool fy_has_right_width(fy_import *import, fy_widths *widths, const fy_row *row) {
    size_t width = row->n - import->row_names;
    for (size_t i = import->column_count; i < width; i++)
        if (fy_cell_in(import, row, i)->size)
            return pass_over_strays(import, row, i);
    /* Some programs end every row with a separator. One row that does may hold an unquoted 1,250. */
    if (!widths->first_width)
        widths->first_width = width;
    size_t usual = widths->first_width > import->column_count ? widths->first_width : import->column_count;
    bool is_even =
        usual > import->column_count ? width == usual : width >= widths->named_columns && width <= usual;
    return is_even || !import->table.format->has_separator || import->takes_uneven_rows ||
           fy_file_fault(
               import->problem, row->line, NULL, FY_WRONG_TYPE,
               "This row has %zu cells, where the header has %zu and the first row %zu. Put quotation marks "
               "around any cell that holds the separator, and leave out a note with skip=COLUMN:VALUE. If "
               "only blank cells at the rows' ends differ, add uneven_rows=accept.",
               width, import->column_count, widths->first_width);
}

/* A row that fails `keep` only because its cells have slipped must not vanish. */
bool fy_may_have_slipped(const fy_import *import, const fy_row *row) {
    size_t width = import->column_count + import->row_names;
    for (const fy_row_filter *filter = import->filters; filter < import->filters + import->filter_count;
         filter++) {
        if (filter->keeps && row->n > width &&
            (!*filter->value || strchr(filter->value, import->table.separator)))
            return true;
        for (size_t i = 1; filter->keeps && i + width <= row->n; i++)
            if (fy_same_code(fy_cell_in(import, row, filter->column + i)->text, filter->value))
                return true;
    }
    return false;
}
