#include "server/import/formulas.h"

#include "server/import/cells.h"

struct fy_formula_column {
    size_t placeholder_line, broken_line; /* the first of each, or 0 */
    bool has_result;
};

static bool chooses_rows(const fy_import *import, size_t column) {
    for (size_t i = 0; i < import->filter_count; i++)
        if (import->filters[i].column == column)
            return true;
    return false;
}

/* One of the columns that are joined to name a sample. */
static bool is_joined(const fy_import *import, size_t column) {
    const fy_feed *sample = fy_feed_of(import, "sample");
    for (size_t i = 0; sample && sample->column_count > 1 && i < sample->column_count; i++)
        if (sample->columns[i] == column)
            return true;
    return false;
}

void fy_note_formulas(fy_formulas *formulas, const fy_row *row) {
    fy_import *import = formulas->import;
    if (!formulas->columns)
        formulas->columns = fy_alloc(import->arena, import->column_count, sizeof *formulas->columns);
    bool is_wanted = fy_is_wanted(import, row);
    for (size_t i = 0; i < import->column_count; i++) {
        const fy_table_cell *cell = fy_cell_in(import, row, i);
        struct fy_formula_column *column = &formulas->columns[i];
        if (!cell->is_formula)
            continue;
        bool is_compared = chooses_rows(import, i) || (is_wanted && is_joined(import, i)),
             is_read = is_wanted && !import->columns[i].is_extra && !import->columns[i].unnamed;
        if (cell->type == FY_BROKEN_CELL) {
            if (is_compared && *cell->text != '#' && !column->broken_line)
                column->broken_line = row->line;
        } else if (!fy_may_be_placeholder(cell)) {
            column->has_result = true;
        } else if ((is_compared || is_read) && !column->placeholder_line) {
            column->placeholder_line = row->line;
        }
    }
}

void fy_judge_formulas(const fy_formulas *formulas) {
    static const char cure[] =
        "Open the workbook in a spreadsheet, have it calculate everything (Ctrl+Alt+F9 in "
        "Excel, Ctrl+Shift+F9 in LibreOffice), and save it";
    fy_import *import = formulas->import;
    fy_calculation calculation = import->table.calculation;
    for (size_t i = 0; formulas->columns && i < import->column_count; i++) {
        const struct fy_formula_column *column = &formulas->columns[i];
        const char *name = import->columns[i].name;
        size_t line = column->placeholder_line;
        if (column->broken_line)
            fy_file_fault(import->problem, column->broken_line, name, FY_WRONG_TYPE,
                          "This cell holds a formula with no saved value. %s.", cure);
        else if (line && calculation == FY_AWAITS_CALCULATION && !column->has_result)
            fy_file_fault(
                import->problem, line, name, FY_WRONG_TYPE,
                "This column's formulas were never calculated: all were saved as 0 or blank, by a program "
                "that left them for a spreadsheet to work out. %s.",
                cure);
        else if (line && (calculation == FY_AWAITS_CALCULATION ||
                          (calculation == FY_CALCULATION_UNKNOWN && !column->has_result)))
            fy_import_warn_seriously(
                import, "formulas_in_doubt", 0,
                "Formulas in \"%s\", from line %zu, were saved as 0 or blank, and the workbook does not "
                "show that they were ever calculated. %s; or save it as CSV.",
                name, line, cure);
    }
}
