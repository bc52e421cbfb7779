/* What the options say of a cell before it is read: what its code stands for, and its row's unit. */
#include "server/import/cells.h"
#include "server/import/words.h"

const char *fy_recoded(const fy_import *import, const fy_recodings *recodings, const char *text) {
    for (size_t i = 0; i < recodings->n; i++)
        if (fy_is_code_for(import, text, recodings->rows[i].code))
            return recodings->rows[i].value;
    /* What is said of a blank holds for NA too. */
    for (size_t i = 0; i < recodings->n; i++)
        if (!*recodings->rows[i].code && fy_is_missing(import, NULL, &(fy_table_cell){text, strlen(text)}))
            return recodings->rows[i].value;
    return NULL;
}

static bool take_unit_of_row(fy_import *import, fy_feed *feed, const fy_row *row) {
    const fy_table_cell *cell = fy_cell_in(import, row, feed->unit_column);
    const char *meant = fy_recoded(import, &feed->unit_recodings, cell->text), *name = feed->field->name;
    char folded[FY_FOLDED_SIZE];
    if (fy_find_unit(feed->field, fy_fold(meant ? meant : cell->text, folded), &feed->unit))
        return true;
    feed->unit = feed->usual_unit;
    if (!*feed->unit.name)
        return fy_file_fault(
            import->problem, row->line, import->columns[feed->unit_column].name, FY_REQUIRED,
            "\"%s\" is not a unit of %s. Say which it stands for, with recode=%s_unit:%s:UNIT (%s).",
            fy_quotable(import->problem, cell->text), name, name, fy_quotable(import->problem, cell->text),
            fy_unit_choices(feed->field));
    if (!fy_is_missing(import, NULL, cell))
        fy_import_warn_seriously(
            import, "usual_unit", row->line,
            "no option says what this row's code in \"%s\" stands for, so its %s was read in %s. Say which "
            "unit it is, with recode=%s_unit:CODE:UNIT.",
            import->columns[feed->unit_column].name, name, feed->unit.name, name);
    return true;
}

bool fy_fill_from_cell(fy_import *import, fy_feed *feed, const fy_row *row, fy_table_cell cell) {
    const char *meant = feed->recodings.n ? fy_recoded(import, &feed->recodings, cell.text) : NULL;
    if (meant)
        cell = (fy_table_cell){meant, strlen(meant), FY_NUMBER_CELL};
    feed->is_plus_group = false;
    feed->known = meant ? cell.size > 0 : !fy_is_missing(import, feed, &cell);
    if (!feed->known)
        return true;
    feed->known = (!feed->unit_column_name || take_unit_of_row(import, feed, row)) &&
                  fy_read_value(import, feed, row->line, &cell);
    return feed->known;
}
