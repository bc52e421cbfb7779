#include "api/records/tally.h"

#include "core/base/order.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ROWS = 32 };

static int by_key(const void *left_row, const void *right_row) {
    const fy_tally_row *left = left_row, *right = right_row;
    int order = 0;
    for (size_t i = 0; i < FY_TALLY_KEYS && !order; i++)
        order = fy_compare_numbers(left->key[i], right->key[i]);
    return order;
}

static uint32_t *slot_of(const fy_tally *tally, const fy_tally_row *wanted) {
    uint64_t hash = 0;
    for (size_t i = 0; i < FY_TALLY_KEYS; i++) {
        uint64_t bits = 0;
        if (fy_given(wanted->key[i]) && wanted->key[i] != 0)
            memcpy(&bits, &wanted->key[i], sizeof bits);
        hash = (hash ^ bits ^ bits >> 32) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }
    for (;; hash++) {
        uint32_t *slot = &tally->slots[hash & (2 * tally->capacity - 1)];
        if (!*slot || by_key(&tally->rows[*slot - 1], wanted) == 0)
            return slot;
    }
}

static void index_rows(fy_tally *tally) {
    tally->slots = fy_alloc(tally->arena, 2 * tally->capacity, sizeof *tally->slots);
    for (size_t i = 0; i < tally->n; i++)
        *slot_of(tally, &tally->rows[i]) = (uint32_t)i + 1;
}

double *fy_tally_at(fy_tally *tally, double first, double second, double third) {
    if (tally->n == tally->capacity) {
        tally->capacity = tally->capacity ? 2 * tally->capacity : FIRST_ROWS;
        fy_tally_row *rows = fy_alloc_unset(tally->arena, tally->capacity, sizeof *rows);
        tally->rows = tally->n ? memcpy(rows, tally->rows, tally->n * sizeof *rows) : rows;
        index_rows(tally);
    }
    fy_tally_row wanted = {{first, second, third}};
    uint32_t *slot = slot_of(tally, &wanted);
    if (!*slot) {
        tally->rows[tally->n++] = wanted;
        *slot = (uint32_t)tally->n;
    }
    return tally->rows[*slot - 1].sum;
}

double *fy_tally_find(const fy_tally *tally, double first, double second, double third) {
    uint32_t row = tally->n ? *slot_of(tally, &(fy_tally_row){{first, second, third}}) : 0;
    return row ? tally->rows[row - 1].sum : NULL;
}

void fy_sort_tally(fy_tally *tally) {
    if (!tally->n)
        return;
    qsort(tally->rows, tally->n, sizeof *tally->rows, by_key);
    index_rows(tally);
}
