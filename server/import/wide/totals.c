/* A column that is the sum of others would count everything twice. One that is called a total is always left
 * out, and any other if the numbers show it. */
#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/wide/wide.h"
#include "server/import/words.h"

#include <math.h>

typedef struct {
    bool is_named;
    double value;
    size_t tested, agreed, first_miss;
} column_sum;

typedef struct {
    fy_import *import;
    column_sum *sums;
} check;

bool fy_is_called_total(const char *header) {
    char folded[FY_FOLDED_SIZE];
    return fy_has_word(header, "total totals tot sum subtotal summe gesamt totaux totaal totalt") ||
           fy_is_listed("all allages allareas allspecies combined lakewide", fy_fold(header, folded));
}

double fy_wide_value(const fy_import *import, const fy_row *row, const fy_wide_column *column) {
    const fy_table_cell *cell = fy_cell_in(import, row, column->column);
    bool has_comma = cell->type == FY_TEXT_CELL &&
                     (import->decimal ? import->decimal == ',' : import->table.separator == ';');
    double number = 0;
    if (fy_is_missing(import, import->wide.cells, cell) ||
        !(fy_read_number(cell->text, has_comma ? ',' : '.', &number) ||
          fy_read_number(cell->text, has_comma ? '.' : ',', &number)))
        return 0;
    return number * column->unit.times / column->unit.over;
}

/* Parts that were rounded may miss their total by a little. */
bool fy_adds_up(double total, double sum, size_t parts, const fy_unit *unit) {
    return fabs(total - sum) <=
           fmax(1e-9 * total, fmin(0.5 * (double)parts * unit->times / unit->over, 0.01 * total));
}

/* A subtotal is of the columns between it and the next total, on one side. */
static bool is_subtotal(const check *run, size_t at) {
    const fy_wide_table *wide = &run->import->wide;
    double left = 0, right = 0;
    for (size_t i = at; i-- > 0 && !run->sums[i].is_named;)
        left += run->sums[i].value;
    for (size_t i = at + 1; i < wide->columns.n && !run->sums[i].is_named; i++)
        right += run->sums[i].value;
    const fy_unit *unit = &wide->columns.rows[at].unit;
    return fy_adds_up(run->sums[at].value, left, wide->columns.n, unit) ||
           fy_adds_up(run->sums[at].value, right, wide->columns.n, unit);
}

static bool check_row(void *data, const fy_row *row) {
    const check *run = data;
    const fy_wide_table *wide = &run->import->wide;
    if (!fy_is_wanted(run->import, row))
        return true;
    double all = 0;
    size_t parts = 0;
    for (size_t i = 0; i < wide->columns.n; i++) {
        run->sums[i].value = fy_wide_value(run->import, row, &wide->columns.rows[i]);
        all += run->sums[i].is_named ? 0 : run->sums[i].value;
        parts += !run->sums[i].is_named && run->sums[i].value != 0;
    }
    for (size_t i = 0; i < wide->columns.n; i++) {
        column_sum *sum = &run->sums[i];
        bool agrees = fy_adds_up(sum->value, sum->is_named ? all : all - sum->value, parts,
                                 &wide->columns.rows[i].unit) ||
                      (sum->is_named && is_subtotal(run, i));
        /* Two columns that are equal, beside blanks, show nothing. */
        if (sum->is_named ? sum->value == 0 : agrees && parts < 3)
            continue;
        sum->tested++;
        sum->agreed += agrees;
        sum->first_miss = sum->first_miss || agrees ? sum->first_miss : row->line;
    }
    return true;
}

/* An age or a year is no total, whatever its numbers. */
static bool is_total(const fy_import *import, const fy_wide_column *column, const column_sum *sum) {
    bool is_open = !column->label || import->wide.across->field->storage == FY_AS_CODE;
    return sum->is_named ||
           (is_open && sum->agreed > (column->label != NULL) && 10 * sum->agreed >= 9 * sum->tested);
}

bool fy_has_summable_cells(const fy_wide_table *wide) {
    return fy_is_listed("count catch catch_weight stocked density biomass_density cpue abundance effort",
                        wide->cells->field->name);
}

void fy_leave_out_totals(fy_import *import) {
    fy_wide_table *wide = &import->wide;
    check run = {import, fy_alloc(import->arena, wide->columns.n, sizeof *run.sums)};
    for (size_t i = 0; i < wide->columns.n; i++)
        run.sums[i].is_named = fy_is_called_total(import->columns[wide->columns.rows[i].column].name);
    fy_read_table(&import->table, check_row, &run);
    size_t kept = 0;
    for (size_t i = 0; i < wide->columns.n; i++) {
        const fy_wide_column *column = &wide->columns.rows[i];
        const column_sum *sum = &run.sums[i];
        const char *name = import->columns[column->column].name;
        if (!is_total(import, column, sum)) {
            wide->columns.rows[kept++] = *column;
            continue;
        }
        import->columns[column->column].is_extra = false;
        if (sum->first_miss && fy_has_summable_cells(wide))
            fy_import_warn_seriously(
                import, "total_disagrees", 0,
                "\"%s\" was left out as a total, but on line %zu it is not the sum of the other "
                "columns. Check that row, and that the table lacks no column. If all is well, add "
                "ignore=%s.",
                name, sum->first_miss, name);
        else
            fy_import_warn(import, "total_left_out", 0,
                           "\"%s\" is a total of the other columns, and was left out.", name);
    }
    wide->columns.n = kept;
}
