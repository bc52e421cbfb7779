#include "api/records/doubts/fingerprints.h"

#include "api/records/amounts.h"

#include <stdlib.h>

#define REPORTED (FY_AMOUNT_COLUMNS | FY_WITH(catch) | FY_WITH(effort) | FY_WITH(stocked))
#define MEASURED (FY_WITH(length) | FY_WITH(weight) | FY_AGE_COLUMNS | FY_WITH(tag))

#define HOLDING (FY_HOLDING_COLUMNS | FY_WITH(jurisdiction) | FY_WITH(district) | FY_WITH(sector))

/* The chance that a row of a copy is unchanged. */
static const double FAITHFUL = 0.9;

/* Another agency's copy has lost the licensees. Weights are compared round. */
fy_columns fy_comparable_columns(const fy_file *one, const fy_file *other) {
    fy_columns both = one->filled & other->filled & ~(FY_WITH(form) | FY_WITH(round_factor));
    if (one->agency->same != other->agency->same)
        both &= ~FY_WITH(licensee);
    return both & (REPORTED | MEASURED) ? both : 0;
}

typedef struct {
    fy_arena *arena;
    fy_column columns[FY_COLUMNS];
    size_t n;
    uint64_t thinning;
    fy_fingerprints *prints;
} printer;

/* Numbers go to the precision of a float, since they may have come through other units. */
static uint64_t hash_of(fy_column column, fy_value value) {
    if (fy_is_code(column))
        return value.code ? fy_hash_bytes(value.code->same->text, strlen(value.code->same->text)) : 0;
    float number = (float)fy_clamp(fy_or(value.number, -1e38), -1e38, 1e38) + 0.0F;
    return fy_hash_bytes(&number, sizeof number);
}

static bool add_print(void *data, const fy_record *record) {
    printer *at = data;
    fy_fingerprint print = {0};
    bool holds_something = false;
    for (const fy_column *column = at->columns; column < at->columns + at->n; column++) {
        fy_value value = fy_value_of(record, *column);
        if (*column == FY_COL_catch_weight)
            fy_landed_weight(record, &value.number);
        uint64_t hash = hash_of(*column, value);
        print.row = fy_hash_word(print.row + 1, hash);
        print.key = FY_BIT(*column) & REPORTED ? print.key : fy_hash_word(print.key + 1, hash);
        print.holding = FY_BIT(*column) & HOLDING ? fy_hash_word(print.holding + 1, hash) : print.holding;
        if ((FY_BIT(*column) & (REPORTED | MEASURED)) && !fy_is_blank(*column, value))
            holds_something |= (FY_BIT(*column) & MEASURED) || value.number != 0;
        if ((FY_BIT(*column) & REPORTED) && value.number > 0 &&
            (print.amount == 0 || *column == FY_COL_catch_weight))
            print.amount = value.number;
    }
    if (holds_something && (print.row >> 32) % at->thinning == 0)
        FY_APPEND(at->arena, *at->prints) = print;
    return true;
}

static int compare(const fy_fingerprint *left, const fy_fingerprint *right) {
    if (left->holding != right->holding)
        return left->holding < right->holding ? -1 : 1;
    if (left->key != right->key)
        return left->key < right->key ? -1 : 1;
    return (left->row > right->row) - (left->row < right->row);
}

static int in_order(const void *left, const void *right) {
    return compare(left, right);
}

bool fy_take_fingerprints(fy_reader *reader, const fy_file *file, fy_filters filters, fy_columns columns,
                          uint64_t thinning, fy_fingerprints *prints) {
    printer at = {reader->dictionary->arena, .thinning = thinning, .prints = prints};
    *prints = (fy_fingerprints){0};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (columns & FY_BIT(column))
            at.columns[at.n++] = column;
    fy_question question = {{&file, 1}, filters, columns | FY_WITH(form) | FY_WITH(round_factor)};
    if (!reader->store->scan(reader->store, reader->dictionary, &question, add_print, &at))
        return false;
    if (prints->n)
        qsort(prints->rows, prints->n, sizeof *prints->rows, in_order);
    return true;
}

typedef enum { SAME_HOLDING, SAME_KEY, SAME_ROW } sameness;

/* Takes the leading rows that are like this one. */
static fy_fingerprints take(fy_fingerprints *from, const fy_fingerprint *like, sameness due) {
    size_t n = 0;
    while (n < from->n && from->rows[n].holding == like->holding &&
           (due < SAME_KEY || from->rows[n].key == like->key) &&
           (due < SAME_ROW || from->rows[n].row == like->row))
        n++;
    fy_fingerprints taken = {from->rows, n};
    *from = (fy_fingerprints){n ? from->rows + n : from->rows, from->n - n};
    return taken;
}

static const fy_fingerprint *first_of(fy_fingerprints one, fy_fingerprints other) {
    return !other.n || (one.n && compare(one.rows, other.rows) < 0) ? one.rows : other.rows;
}

/* Rows that are alike are split evenly between a file and its copy. Between unrelated files, which hold the
 * shares p and q of the rows, n alike are split evenly with the binomial chance C(n, n/2) (pq)^(n/2). */
static double log_odds_of_split(double left, double right, double pq) {
    double n = left + right, by_chance = fmod(n, 2) == 0;
    for (double i = 1; by_chance > 1e-6 && i <= n / 2; i++)
        by_chance *= (4 - 2 / i) * pq;
    return left == right ? log(FAITHFUL / by_chance) : log((1 - FAITHFUL) / (1 - by_chance));
}

static double total_of(fy_fingerprints prints) {
    double total = 0;
    for (size_t i = 0; i < prints.n; i++)
        total += prints.rows[i].amount;
    return total;
}

static bool is_round(double amount) {
    double in_two_digits = amount > 0 ? amount / pow(10, floor(log10(amount)) - 1) : 0;
    return fabs(in_two_digits - round(in_two_digits)) < 1e-6;
}

/* As a figure is to itself in whole pounds, or with its last digits corrected. */
static bool are_near(double one, double other) {
    return one > 0 && fabs(one - other) <= fmax(1e-3 * one, one > 25 ? 0.25 : 0);
}

static void count_alike(double left, double right, double amount, double pq, fy_likeness *likeness) {
    likeness->matched += fmin(left, right);
    likeness->log_odds += left + right > 1 ? log_odds_of_split(left, right, pq) : 0;
    if (left > 0 && right > 0) {
        likeness->matches_in_digits |= !is_round(amount);
        likeness->largest_match = fmax(likeness->largest_match, amount);
    }
}

/* Where each file has one row about something, amounts that are near count as the same. */
static void compare_rows(fy_fingerprints one, fy_fingerprints other, double pq, fy_likeness *likeness) {
    if (one.n == 1 && other.n == 1 && one.rows->amount != other.rows->amount &&
        are_near(one.rows->amount, other.rows->amount)) {
        count_alike(1, 1, one.rows->amount, pq, likeness);
        return;
    }
    while (one.n || other.n) {
        const fy_fingerprint *next = first_of(one, other);
        double left = (double)take(&one, next, SAME_ROW).n, right = (double)take(&other, next, SAME_ROW).n;
        count_alike(left, right, next->amount, pq, likeness);
    }
}

static void compare_holding(fy_fingerprints one, fy_fingerprints other, fy_likeness *likeness) {
    double total = total_of(one), pq = (double)one.n * (double)other.n / fy_square((double)(one.n + other.n));
    bool has_equal_totals = total > 0 && fabs(total - total_of(other)) <= 1e-4 * total;
    likeness->rows[0] += (double)one.n;
    likeness->rows[1] += (double)other.n;
    likeness->holdings++;
    likeness->equal_totals += has_equal_totals;
    likeness->matches_in_digits |= has_equal_totals && !is_round(total);
    while (one.n || other.n) {
        const fy_fingerprint *next = first_of(one, other);
        fy_fingerprints left = take(&one, next, SAME_KEY), right = take(&other, next, SAME_KEY);
        compare_rows(left, right, pq, likeness);
    }
}

fy_likeness fy_compare_fingerprints(fy_fingerprints one, fy_fingerprints other) {
    fy_likeness likeness = {0};
    while (one.n && other.n) {
        const fy_fingerprint *next = first_of(one, other);
        fy_fingerprints left = take(&one, next, SAME_HOLDING), right = take(&other, next, SAME_HOLDING);
        if (left.n && right.n)
            compare_holding(left, right, &likeness);
    }
    return likeness;
}

size_t fy_repetition_of(fy_fingerprints prints, size_t *distinct) {
    size_t times = 0;
    for (*distinct = 0; prints.n && times != 1; ++*distinct) {
        for (size_t run = take(&prints, prints.rows, SAME_ROW).n; run;) {
            size_t rest = times % run;
            times = run;
            run = rest;
        }
    }
    return times ? times : 1;
}
