#include "core/catchatage/biology.h"

#include "core/catchatage/listing.h"

#include <string.h>

/* How far a row lies from a year, so that the least is the year's own row, then the one with no year, and
 * then the nearest, the earlier on a tie. */
static double distance(const fy_aged_biology_row *row, double year) {
    return fy_given(row->year) ? fabs(row->year - year) + (row->year > year ? 0.25 : 0) : 0.5;
}

typedef const fy_aged_biology_row *source;

static double value_in(source row, size_t column) {
    double value = FY_NONE;
    if (row)
        memcpy(&value, (const char *)row + column, sizeof value);
    return value;
}

/* Gives a cell this row, if it is nearer than the one that it has. */
static void offer(const fy_aged_stock *stock, source *sources, size_t year, size_t age, source row) {
    source *kept = &sources[year * stock->ages + age];
    double when = stock->first_year + (double)year;
    if (row && (!*kept || distance(row, when) < distance(*kept, when)))
        *kept = row;
}

/* For each cell, the nearest row that has a value in this column, or NULL. */
static source *find_sources(fy_work *work, const fy_aged_tables *tables, const fy_aged_stock *stock,
                            size_t column) {
    source *sources = fy_alloc(work->arena, stock->years * stock->ages, sizeof(void *));
    for (source row = tables->ages.rows; row < tables->ages.rows + tables->ages.n; row++) {
        if (!fy_given(value_in(row, column)))
            continue;
        double last_year = (double)stock->years - 1,
               closest = fy_clamp(row->year - stock->first_year, 0, last_year);
        for (size_t y = (size_t)fy_or(closest, 0); y <= (size_t)fy_or(closest, last_year); y++)
            offer(stock, sources, y, (size_t)(row->age - stock->first_age), row);
    }
    for (size_t a = 0; a < stock->ages; a++) {
        for (size_t y = 1; y < stock->years; y++)
            offer(stock, sources, y, a, sources[(y - 1) * stock->ages + a]);
        for (size_t y = stock->years - 1; y > 0; y--)
            offer(stock, sources, y - 1, a, sources[y * stock->ages + a]);
    }
    return sources;
}

/* FY_NONE at an age that has no value in any row. */
static double *grid_of(fy_work *work, const fy_aged_tables *tables, const fy_aged_stock *stock, size_t column,
                       const char *name, const char **filled) {
    const source *sources = find_sources(work, tables, stock, column);
    double *grid = FY_NEW(work, double, stock->years * stock->ages);
    bool borrowed[FY_AGED_MOST_YEARS] = {0};
    for (size_t y = 0; y < stock->years; y++)
        for (size_t i = y * stock->ages; i < (y + 1) * stock->ages; i++) {
            grid[i] = value_in(sources[i], column);
            borrowed[y] |= sources[i] && distance(sources[i], stock->first_year + (double)y) >= 1;
        }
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
