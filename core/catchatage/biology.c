#include "core/catchatage/biology.h"

#include "core/catchatage/listing.h"

#include <string.h>

/* How far a row lies from a year, so that the least is the year's own row, then the one with no year, and
 * then the nearest, the earlier on a tie. */
static double distance(const fy_aged_biology_row *row, double year) {
    return fy_given(row->year) ? fabs(row->year - year) + (row->year > year ? 0.25 : 0) : 0.5;
}

/* FY_NONE at an age that has no value in any row. */
static double *grid_of(fy_work *work, const fy_aged_tables *tables, const fy_aged_stock *stock, size_t column,
                       const char *name, const char **filled) {
    size_t cells = stock->years * stock->ages;
    double *grid = FY_NEW(work, double, cells), *nearest = FY_NEW(work, double, cells);
    for (size_t i = 0; i < cells; i++) {
        grid[i] = FY_NONE;
        nearest[i] = INFINITY;
    }
    for (const fy_aged_biology_row *row = tables->ages.rows; row < tables->ages.rows + tables->ages.n;
         row++) {
        double value = 0;
        memcpy(&value, (const char *)row + column, sizeof value);
        for (size_t y = 0; fy_given(value) && y < stock->years; y++) {
            size_t cell = y * stock->ages + (size_t)(row->age - stock->first_age);
            double away = distance(row, stock->first_year + (double)y);
            if (away < nearest[cell]) {
                nearest[cell] = away;
                grid[cell] = value;
            }
        }
    }
    bool borrowed[FY_AGED_MOST_YEARS] = {0};
    for (size_t i = 0; i < cells; i++)
        borrowed[i / stock->ages] |= nearest[i] >= 1 && fy_given(grid[i]);
    fy_list_years(work, filled, name, stock->first_year, borrowed, stock->years);
    return grid;
}

static void require(fy_work *work, const fy_aged_stock *stock, const double *grid, const char *reason,
                    const char *name) {
    for (size_t a = 0; a < stock->ages; a++)
        if (!fy_given(grid[a])) {
            fy_add_fault(work, (fy_note){reason, .text = name, .value = stock->first_age + (double)a});
            return;
        }
}

void fy_aged_lay_out_biology(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock) {
    const char *filled = NULL;
#define GRID(column) grid_of(work, tables, stock, offsetof(fy_aged_biology_row, column), #column, &filled)
    stock->m = GRID(m);
    stock->weight = GRID(weight);
    stock->spawning_weight = GRID(spawning_weight);
    stock->maturity = GRID(maturity);
    stock->length = GRID(length);
    stock->other_mortality = GRID(other_mortality);
#undef GRID
    fy_warn_of_list(work, "biology_filled", filled);
    for (size_t a = 0; a < stock->ages; a++)
        stock->has_maturity |= fy_given(stock->maturity[a]);
    if (stock->has_maturity)
        require(work, stock, stock->maturity, "age_lacks", "maturity");
    size_t cells = stock->years * stock->ages;
    stock->mature_weight = FY_NEW(work, double, cells);
    for (size_t i = 0; i < cells; i++) {
        stock->m[i] = fy_or(stock->m[i], tables->m);
        stock->other_mortality[i] = fy_or(stock->other_mortality[i], 0);
        stock->spawning_weight[i] = fy_or(stock->spawning_weight[i], stock->weight[i]);
        stock->maturity[i] = fy_or(stock->maturity[i], 0);
        stock->mature_weight[i] = stock->maturity[i] * stock->spawning_weight[i];
    }
    require(work, stock, stock->m, "age_lacks_m", "m");
    require(work, stock, stock->weight, "age_lacks", "weight");
}
