/* Signs, in its headers and first rows, that a wide table's cells do not all add to one catch. The columns
 * are kept, as a sign may come by chance. */
#include "server/import/cells.h"
#include "server/import/names.h"
#include "server/import/wide/wide.h"

#include <math.h>

enum { MOST_ROWS = 256, LONGEST_RUN = 64 };

typedef struct {
    fy_import *import;
    size_t rows, width;
    double *values; /* row by row, in stored units */
    bool *is_subtotal;
} first_rows;

static bool keep_row(void *data, const fy_row *row) {
    first_rows *table = data;
    if (!fy_is_wanted(table->import, row))
        return true;
    double *values = table->values + table->rows * table->width;
    size_t filled = 0;
    for (size_t i = 0; i < table->width; i++) {
        values[i] = fy_wide_value(table->import, row, &table->import->wide.columns.rows[i]);
        filled += values[i] != 0;
    }
    table->rows += filled > 1;
    return table->rows < MOST_ROWS;
}

static const char *header_at(const fy_import *import, size_t at) {
    return import->columns[import->wide.columns.rows[at].column].name;
}

/* The far end of the run of neighbours that a column is the sum of, in nine rows of ten; else the column
 * itself. A number n matches by chance about once in n, and there are about width² runs to try. */
static size_t end_of_run(const first_rows *table, size_t at, bool goes_left) {
    const fy_unit *unit = &table->import->wide.columns.rows[at].unit;
    double sums[MOST_ROWS] = {0};
    size_t parts[MOST_ROWS] = {0};
    for (size_t step = 1; step <= LONGEST_RUN && step <= (goes_left ? at : table->width - 1 - at); step++) {
        size_t end = goes_left ? at - step : at + step, agreed = 0, missed = 0;
        if (table->is_subtotal[end])
            continue;
        double odds = 1;
        for (size_t row = 0; row < table->rows; row++) {
            const double *values = table->values + row * table->width;
            double written = values[at] * unit->over / unit->times;
            sums[row] += values[end];
            parts[row] += values[end] != 0;
            if (!fy_adds_up(values[at], sums[row], parts[row], unit)) {
                missed++;
            } else if (parts[row] > 1) {
                agreed++;
                odds *= fmax(1, fabs(written - round(written)) > 1e-6 ? 10 * written : written);
            }
        }
        if (agreed >= 9 * missed && odds >= 10.0 * (double)(table->width * table->width))
            return end;
    }
    return at;
}

/* The second round finds a grand total, whose run passes over the subtotals of the first. */
static void doubt_subtotals(const first_rows *table) {
    for (size_t turn = 0; turn < 2 * table->width; turn++) {
        size_t at = turn % table->width;
        if (table->is_subtotal[at])
            continue;
        size_t end = end_of_run(table, at, true);
        end = end == at ? end_of_run(table, at, false) : end;
        if (end == at)
            continue;
        table->is_subtotal[at] = true;
        const char *name = header_at(table->import, at);
        fy_import_warn_seriously(
            table->import, "possible_subtotal", 0,
            "\"%s\" is the sum of the columns beside it, as far as \"%s\", and was kept. "
            "If it is a total, its catch is counted twice: add ignore=%s.",
            name, header_at(table->import, end), name);
    }
}

static void doubt_percentages(const first_rows *table) {
    bool has_fractions = false;
    for (size_t row = 0; row < table->rows; row++) {
        double sum = 0;
        for (size_t i = 0; i < table->width; i++) {
            double value = table->values[row * table->width + i];
            sum += value;
            has_fractions = has_fractions || value != floor(value);
        }
        /* Each share may have been rounded. */
        if (fabs(sum - 100) > fmin(3, 0.25 * (double)table->width))
            return;
    }
    if (table->rows > 1 || has_fractions)
        fy_import_warn_seriously(
            table->import, "percentages_as_counts", 0,
            "The rows each add up to 100, and their cells were read as numbers of fish. If "
            "they are percentages, multiply them by each row's catch in the file. If they "
            "are fish, add cells=%s.",
            table->import->wide.cells->field->name);
}

static bool states_unit(fy_import *import, size_t at, const fy_feed *cells) {
    fy_unit unit = {""};
    fy_label_in(import, import->wide.across, cells, header_at(import, at), &unit);
    return *unit.name;
}

/* Any header passes for the name of a place or a species, and so would "Value ($)". */
static void doubt_headers(fy_import *import) {
    const fy_wide_table *wide = &import->wide;
    const fy_feed *weight = fy_feed_of(import, "catch_weight");
    size_t with_unit = 0;
    for (size_t i = 0; i < wide->columns.n; i++)
        with_unit += states_unit(import, i, wide->cells);
    for (size_t i = 0; i < wide->columns.n; i++) {
        const char *name = header_at(import, i);
        bool is_of_other_unit =
            strpbrk(name, "([") && !states_unit(import, i, wide->cells) &&
            (2 * with_unit >= wide->columns.n || (weight && states_unit(import, i, weight)));
        if (is_of_other_unit || strpbrk(name, "$%") || strstr(name, "\u20ac") || strstr(name, "\u00a3") ||
            fy_has_word(name, "value price revenue dollars usd eur pct percent mean average temp temperature "
                              "secchi salinity"))
            fy_import_warn_seriously(import, "column_unlike_table", 0,
                                     "\"%s\" was read as a %s, and its cells as %s, but its header speaks of "
                                     "something else. If it is not part of the table, add ignore=%s.",
                                     name, wide->across->field->name, wide->cells->field->name, name);
    }
}

void fy_doubt_wide_table(fy_import *import, bool cells_were_guessed) {
    const fy_wide_table *wide = &import->wide;
    if (import->problem->status || !fy_has_summable_cells(wide))
        return;
    first_rows table = {import, 0, wide->columns.n};
    table.values = fy_alloc_unset(import->arena, MOST_ROWS * table.width, sizeof *table.values);
    table.is_subtotal = fy_alloc(import->arena, table.width, sizeof *table.is_subtotal);
    fy_read_table(&import->table, keep_row, &table);
    if (wide->across->field->storage == FY_AS_CODE) {
        doubt_subtotals(&table);
        doubt_headers(import);
    }
    if (cells_were_guessed && !wide->cells->field->measure)
        doubt_percentages(&table);
}
