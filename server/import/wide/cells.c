#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/wide/wide.h"
#include "server/import/words.h"

/* In a table at age, these belong to the year, and not to each age. */
static bool is_of_year(const fy_import *import, const fy_feed *feed) {
    return import->kind->bit == FY_AT_AGE && fy_same(import->wide.across->field->name, "age") &&
           feed != import->wide.cells && feed->column_count &&
           fy_is_listed("count catch_weight cpue abundance effort sample_size cv", feed->field->name);
}

/* A blank is no record. A code such as "withheld" is a catch of unknown size, but for fish a record with no
 * count would be one fish. */
bool fy_has_wide_cell(const fy_import *import, const fy_row *row, size_t at) {
    const fy_wide_table *wide = &import->wide;
    const fy_table_cell *cell = fy_cell_in(import, row, wide->columns.rows[at].column);
    const char *meant = fy_recoded(import, &wide->cells->recodings, cell->text);
    char folded[FY_FOLDED_SIZE];
    double number = 1;
    if (meant ? !*meant : fy_is_missing(import, wide->cells, cell))
        return (import->kind->bit & (FY_LANDINGS | FY_STOCKINGS | FY_CATCH_KINDS)) &&
               *fy_fold(cell->text, folded) && !fy_is_listed("na npera nnpera null", folded) &&
               !fy_is_listed("age length", wide->across->field->name);
    /* In a capture history, 0 says that the fish was not seen. */
    return !fy_has_source(fy_feed_of(import, "tag")) || !fy_read_number(cell->text, '.', &number) ||
           number != 0;
}

bool fy_read_wide_cell(fy_import *import, const fy_row *row, size_t at) {
    const fy_wide_column *column = &import->wide.columns.rows[at];
    fy_feed *across = import->wide.across, *cells = import->wide.cells;
    cells->columns[0] = column->column;
    cells->unit = cells->usual_unit = column->unit;
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        feed->known = feed->known && !is_of_year(import, feed);
    across->is_plus_group = false;
    across->known = fy_read_value(import, across, import->header_line,
                                  &(fy_table_cell){column->label, strlen(column->label), FY_NUMBER_CELL});
    return across->known && fy_fill_from_cell(import, cells, row, *fy_cell_in(import, row, column->column));
}

bool fy_take_rest_of_row(fy_import *import, bool had_no_cells) {
    fy_feed *across = import->wide.across;
    bool has_totals = false;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        has_totals = has_totals || (feed->known && is_of_year(import, feed));
    across->known = import->wide.cells->known = false;
    return has_totals || (had_no_cells && (import->kind->bit & FY_HAUL_KINDS) && !across->field->of_sample);
}
