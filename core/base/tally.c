#include "core/base/tally.h"

#include "core/base/list.h"
#include "core/base/order.h"

#include <stdlib.h>

typedef struct {
    const fy_tally *tally;
    double key[FY_TALLY_KEYS];
} search;

static int compare_keys(const double *left, const double *right) {
    int order = 0;
    for (size_t i = 0; i < FY_TALLY_KEYS && !order; i++)
        order = fy_compare_numbers(left[i], right[i]);
    return order;
}

static int by_key(const void *left, const void *right) {
    return compare_keys(((const fy_tally_row *)left)->key, ((const fy_tally_row *)right)->key);
}

static bool has_key(const void *data, size_t row) {
    const search *sought = data;
    return compare_keys(sought->tally->rows[row].key, sought->key) == 0;
}

static uint64_t hash_of(const double *key) {
    uint64_t hash = 0;
    for (size_t i = 0; i < FY_TALLY_KEYS; i++) {
        uint64_t bits = 0;
        if (fy_given(key[i]) && key[i] != 0)
            memcpy(&bits, &key[i], sizeof bits);
        hash = fy_hash_word(hash, bits);
    }
    return hash;
}

double *fy_tally_at(fy_tally *tally, double first, double second, double third) {
    search sought = {tally, {first, second, third}};
    size_t row = fy_find_or_add_row(tally->arena, &tally->index, hash_of(sought.key), has_key, &sought);
    if (row == tally->n)
        FY_APPEND(tally->arena, *tally) = (fy_tally_row){{first, second, third}};
    return tally->rows[row].sum;
}

double *fy_tally_find(const fy_tally *tally, double first, double second, double third) {
    search sought = {tally, {first, second, third}};
    size_t row = fy_find_row(&tally->index, hash_of(sought.key), has_key, &sought);
    return row < tally->n ? tally->rows[row].sum : NULL;
}

void fy_sort_tally(fy_tally *tally) {
    if (!tally->n)
        return;
    qsort(tally->rows, tally->n, sizeof *tally->rows, by_key);
    memset(tally->index.slots, 0, tally->index.capacity * sizeof *tally->index.slots);
    tally->index.n = 0;
    for (const fy_tally_row *row = tally->rows; row < tally->rows + tally->n; row++) {
        search sought = {tally, {row->key[0], row->key[1], row->key[2]}};
        fy_find_or_add_row(tally->arena, &tally->index, hash_of(row->key), has_key, &sought);
    }
}
