/* 99, 999, 9999 and the like often stand for an unknown value. They are doubted where the column's other
 * values make it very unlikely that so many are real. */
#include "server/import/cells.h"
#include "server/import/doubts/watchers.h"
#include "server/import/words.h"

enum { SIZES = 7 }; /* from 99 to 99,999,999 */
static const double MOST_CHANCE = 1e-3;

typedef struct {
    size_t hits, line, near, very_near; /* other values within a factor of 2, and within 5% */
    double written;
} filler;

typedef struct {
    const fy_feed *feed;
    double largest; /* of the other values */
    filler fillers[SIZES];
} amount;

typedef struct {
    fy_import *import;
    amount *amounts;
    size_t count;
} amounts;

static void *start(fy_import *import) {
    amounts all = {import, fy_alloc(import->arena, import->feed_count, sizeof *all.amounts)};
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->column_count && feed->field->storage == FY_AS_REAL &&
            !fy_is_listed("latitude longitude", feed->field->name))
            all.amounts[all.count++].feed = feed;
    return fy_copy(import->arena, &all, 1, sizeof all);
}

/* As 999, 999.9 and 999.99 are of 1,000. */
static bool is_nines(double value, double power) {
    double short_by = power - value;
    return fabs(short_by - 1) < 1e-6 || fabs(short_by - 0.1) < 1e-6 || fabs(short_by - 0.01) < 1e-6;
}

static void enter(amount *column, double value, size_t line) {
    double power = 100;
    size_t size = 0;
    for (; value > 2 * power && size < SIZES - 1; size++)
        power *= 10;
    filler *one = &column->fillers[size];
    if (is_nines(value, power)) {
        if (!one->hits++)
            one->line = line, one->written = value;
        return;
    }
    one->near += 2 * value >= power;
    one->very_near += fabs(value - power) <= 0.05 * power;
    column->largest = value > column->largest ? value : column->largest;
}

static void watch(void *state, size_t line) {
    const amounts *all = state;
    for (amount *column = all->amounts; column < all->amounts + all->count; column++)
        if (column->feed->known)
            enter(column, fy_number_as_written(column->feed), line);
}

/* Real whole numbers are spread over those near it, so its hits are Poisson. Short ones may also be the edges
 * of classes, or the commonest length. */
static bool is_filler(const amount *column, const filler *one) {
    double value = one->written, hits = (double)one->hits;
    double expected = fmax(((double)one->near + 0.5) / (1.5 * value), (double)one->very_near / (0.1 * value));
    bool is_rare =
        hits > expected && hits * log(expected) - expected - lgamma_r(hits + 1, &(int){0}) < log(MOST_CHANCE);
    if (value < 100)
        return 2 * column->largest < value &&
               (is_rare || fy_is_listed("age nights", column->feed->field->name));
    return is_rare && (value > 1000 || one->hits > one->very_near);
}

static void report(void *state) {
    const amounts *all = state;
    for (const amount *column = all->amounts; column < all->amounts + all->count; column++) {
        for (const filler *one = column->fillers; one < column->fillers + SIZES; one++)
            if (one->hits && is_filler(column, one))
                fy_import_warn_seriously(
                    all->import, "possible_missing_code", 0,
                    "\"%s\" is %.10g on line %zu%s, which was kept as a real value. If it "
                    "stands for an unknown one, add missing=%s:%.10g.",
                    fy_column_of(all->import, column->feed), one->written, one->line,
                    one->hits > 1 ? fy_format(all->import->arena, " and %zu more", one->hits - 1) : "",
                    column->feed->field->name, one->written);
    }
}

const fy_watcher fy_fillers = {start, watch, report};
