/* Rows that may be the sum of others. Only the numbers can show that, never a name alone. There are two
 * signs: the largest amount of a year is half of that year's sum; or a row that is called a total equals the
 * rows just before it. Memory is fixed, so groups past the first MOST_GROUPS get only the second test. */
#include "server/import/doubts/watchers.h"
#include "server/import/words.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_GROUPS = 1 << 15, PLACES = 2 * MOST_GROUPS, RECENT = 64, MOST_LABELS = 16 };

typedef struct {
    uint64_t key;
    double sum, largest;
    size_t parts, line;
    unsigned months; /* as bits */
    bool largest_has_month;
} group;

typedef struct {
    fy_import *import;
    const fy_feed *amount, *year, *waterbody, *species, *age, *month, *labels[MOST_LABELS];
    size_t label_count, group_count, rows;
    group *groups; /* NULL for catches, where 2 = 1 + 1 by chance all the time */
    double recent[RECENT];
} sums;

static void *start(fy_import *import) {
    static const char *const amounts[] = {"catch_weight", "catch", "stocked", "area", "count"};
    sums *all = fy_alloc(import->arena, 1, sizeof *all);
    *all = (sums){import,
                  NULL,
                  fy_feed_of(import, "year"),
                  fy_feed_of(import, "waterbody"),
                  fy_feed_of(import, "species"),
                  fy_feed_or_blank(import, "age"),
                  fy_feed_or_blank(import, "month")};
    for (size_t i = 0; i < sizeof amounts / sizeof *amounts && !all->amount; i++)
        if (fy_has_source(fy_feed_of(import, amounts[i])))
            all->amount = fy_feed_of(import, amounts[i]);
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->column_count && all->label_count < MOST_LABELS &&
            fy_is_listed(
                "waterbody district gear season sample stratum jurisdiction species stage sector grid site",
                feed->field->name))
            all->labels[all->label_count++] = feed;
    if (import->kind->bit & (FY_LANDINGS | FY_STOCKINGS | FY_STRATA))
        all->groups = fy_alloc(import->arena, PLACES, sizeof *all->groups);
    return all;
}

/* Parts that were rounded to whole units may miss their total by a little. */
static bool adds_up(const sums *all, double total, double sum, size_t parts) {
    double rounding = 0.5 * (double)parts * all->amount->unit.times / all->amount->unit.over;
    return parts >= 2 && fabs(total - sum) <= fmax(1e-9 * total, fmin(rounding, 1e-3 * total));
}

static void warn(const sums *all, size_t line, bool may_be_chance) {
    (may_be_chance ? fy_import_warn : fy_import_warn_seriously)(
        all->import, "possible_subtotal", line,
        "this row's %s is the sum of other rows, and was kept. If it is a subtotal, it is counted twice: "
        "leave it out with skip=COLUMN:VALUE.",
        all->amount->field->name);
}

/* FNV-1a, whatever the letter case. */
static uint64_t mixed(uint64_t key, const fy_feed *code) {
    for (size_t i = 0; code && code->known && i < code->size; i++)
        key = (key ^ (unsigned char)(code->text[i] | 0x20)) * 0x100000001B3;
    return (key ^ 0xFF) * 0x100000001B3;
}

static void add_to_group(sums *all, uint64_t key, size_t line) {
    enum { MOST_PROBES = 32 };
    for (size_t i = 0; i < MOST_PROBES; i++) {
        group *found = &all->groups[((key >> 24) + i) % PLACES];
        if (found->parts && found->key != key)
            continue;
        if (!found->parts && all->group_count++ >= MOST_GROUPS)
            return;
        found->key = key;
        found->parts++;
        bool has_month = all->month->known && all->month->number >= 1 && all->month->number <= 12;
        found->months |= has_month ? 1U << (unsigned)all->month->number : 0;
        found->sum += all->amount->number;
        if (all->amount->number > found->largest) {
            found->largest = all->amount->number;
            found->largest_has_month = has_month;
            /* The fish of one age are no total, however many they are. */
            found->line = all->age->known && all->import->kind->bit == FY_LANDINGS ? 0 : line;
        }
        return;
    }
}

/* strcasestr would take a twentieth of the whole import's time. */
static bool says_total(const fy_feed *label) {
    for (size_t at = 0; label->known && at + strlen("total") <= label->size; at++)
        if ((label->text[at] | 0x20) == 't' && strncasecmp(label->text + at, "total", strlen("total")) == 0)
            return true;
    return false;
}

static bool is_called_total(const sums *all) {
    for (size_t i = 0; i < all->label_count; i++)
        if (says_total(all->labels[i]))
            return true;
    return false;
}

static bool sums_recent_rows(const sums *all) {
    double sum = 0;
    for (size_t back = 1; back <= RECENT && back <= all->rows; back++) {
        sum += all->recent[(all->rows - back) % RECENT];
        if (adds_up(all, all->amount->number, sum, back < 2 ? 2 : back))
            return true;
    }
    return false;
}

static void watch(void *state, size_t line) {
    sums *subtotals = state;
    const fy_feed *amount = subtotals->amount;
    if (!amount || !amount->known || amount->number <= 0)
        return;
    if (is_called_total(subtotals) && sums_recent_rows(subtotals)) {
        warn(subtotals, line, false);
        return;
    }
    subtotals->recent[subtotals->rows++ % RECENT] = amount->number;
    if (!subtotals->groups)
        return;
    uint64_t of_year =
        mixed(0xCBF29CE484222325 + (subtotals->year->known ? (uint64_t)subtotals->year->number : 0), NULL);
    add_to_group(subtotals, of_year, line);
    add_to_group(subtotals, mixed(mixed(of_year, subtotals->waterbody), subtotals->species), line);
}

static int by_line(const void *left, const void *right) {
    size_t a = ((const group *)left)->line, b = ((const group *)right)->line;
    return (a > b) - (a < b);
}

static void report(void *state) {
    sums *subtotals = state;
    group *groups = subtotals->groups;
    size_t found = 0, tested = 0;
    bool is_large = false;
    for (size_t i = 0; groups && i < PLACES; i++) {
        group one = groups[i];
        tested += one.parts > 2;
        if (!one.line || !adds_up(subtotals, one.largest, one.sum - one.largest, one.parts - 1))
            continue;
        groups[found++] = one;
        is_large |= one.largest * subtotals->amount->unit.over / subtotals->amount->unit.times >= 1000;
    }
    if (found)
        qsort(groups, found, sizeof *groups, by_line);
    /* Among many years of small numbers, one is now and then half of its year by chance. And the catch of one
     * month is no total of other months. */
    for (size_t i = 0; i < found; i++)
        if (!i || groups[i].line != groups[i - 1].line)
            warn(subtotals, groups[i].line,
                 (!is_large && 5 * found < tested) ||
                     (groups[i].largest_has_month && __builtin_popcount(groups[i].months) > 1));
}

const fy_watcher fy_subtotals = {start, watch, report};
