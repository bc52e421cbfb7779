#include "core/catchatage/weights.h"

#include "core/base/order.h"
#include "core/catchatage/listing.h"

/* How many times heavier or lighter than usual half of a year's ages may be, and any one of them. */
static const double MOST_FOR_HALF = 20, MOST_FOR_ONE = 200;

/* The stock's median weight over years, or 0 if it has none. Of two middle values it takes the lower, since
 * their mean could be in neither unit. */
static double usual_weight(const fy_aged_stock *stock, size_t age) {
    double weights[FY_AGED_MOST_YEARS];
    size_t n = 0;
    for (size_t y = 0; y < stock->years; y++)
        if (stock->weight[y * stock->ages + age] > 0)
            weights[n++] = stock->weight[y * stock->ages + age];
    fy_sort_numbers(weights, n);
    return n ? weights[(n - 1) / 2] : 0;
}

static double times_apart(double weight, double usual) {
    return fmax(weight / usual, usual / weight);
}

/* The age that is furthest from its usual weight, if the year's weights disagree; otherwise stock->ages. */
static size_t odd_age(const fy_aged_stock *stock, const double *usual, const double *grid, size_t year) {
    const bool is_stocks = grid == stock->weight;
    size_t compared = 0, far = 0, furthest = 0;
    double most = 0;
    /* Of the youngest age, a gear may catch only fish that are far heavier than the rest. */
    for (size_t a = is_stocks ? 0 : 1; a < stock->ages; a++) {
        const size_t cell = year * stock->ages + a;
        const bool is_borrowed = !is_stocks && grid[cell] == stock->weight[cell];
        if (is_borrowed || !(grid[cell] > 0 && usual[a] > 0))
            continue;
        const double apart = times_apart(grid[cell], usual[a]);
        compared++;
        far += apart > MOST_FOR_HALF;
        if (apart > most) {
            most = apart;
            furthest = a;
        }
    }
    return most > MOST_FOR_ONE || (far > 0 && 2 * far >= compared) ? furthest : stock->ages;
}

/* Lists the years in which a grid of weights disagrees, and one weight of the last of them. */
static void list_odd_years(fy_work *work, const char **list, const fy_aged_stock *stock, const double *usual,
                           const double *grid, const char *column, const char *series) {
    bool is_odd[FY_AGED_MOST_YEARS] = {0};
    size_t year = 0, age = stock->ages;
    for (size_t y = 0; y < stock->years; y++) {
        const size_t odd = odd_age(stock, usual, grid, y);
        is_odd[y] = odd < stock->ages;
        if (is_odd[y]) {
            year = y;
            age = odd;
        }
    }
    if (age == stock->ages)
        return;
    const char *name = NULL, *place = NULL;
    fy_list_item(work, &name, "%s%s", column, series);
    fy_list_years(work, &place, name, stock->first_year, is_odd, stock->years);
    fy_list_item(work, list, "%s has %g at age %.0f in %.0f against the usual %g", place,
                 grid[year * stock->ages + age], stock->first_age + (double)age,
                 stock->first_year + (double)year, usual[age]);
}

void fy_aged_compare_weights(fy_work *work, const fy_aged_stock *stock) {
    double usual[FY_AGED_MOST_AGES] = {0};
    for (size_t a = 0; a < stock->ages; a++)
        usual[a] = usual_weight(stock, a);
    const char *odd = NULL;
    list_odd_years(work, &odd, stock, usual, stock->weight, "weight in ages", "");
    list_odd_years(work, &odd, stock, usual, stock->spawning_weight, "spawning_weight in ages", "");
    for (const fy_aged_series *series = stock->series; series < stock->series + stock->series_count; series++)
        list_odd_years(work, &odd, stock, usual, series->weight, "weight in at_age for ", series->name.text);
    fy_warn_of_list(work, "mixed_weight_units", odd);
}
