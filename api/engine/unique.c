#include "api/engine/unique.h"

#include "core/base/order.h"

#include <assert.h>
#include <stdlib.h>

enum { MOST_KEYS = 4 };

typedef struct {
    const char *rows;
    size_t size;
    const fy_slot *keys[MOST_KEYS];
    size_t key_count;
} keyed_table;

static bool is_label(const fy_slot *key) {
    return key->field->kind == FY_LABEL || key->field->kind == FY_SORT_KEY;
}

static const void *cell(const keyed_table *table, size_t row, size_t key) {
    return table->rows + row * table->size + table->keys[key]->at;
}

static int compare_keys(const keyed_table *table, size_t i, size_t j) {
    int order = 0;
    for (size_t k = 0; k < table->key_count && order == 0; k++) {
        const void *left = cell(table, i, k), *right = cell(table, j, k);
        order = is_label(table->keys[k])
                    ? fy_compare_labels(*(const fy_label *)left, *(const fy_label *)right)
                    : fy_compare_numbers(*(const double *)left, *(const double *)right);
    }
    return order;
}

static int by_key_then_place(const void *left, const void *right, void *table) {
    size_t i = *(const size_t *)left, j = *(const size_t *)right;
    int order = compare_keys(table, i, j);
    return order ? order : (i > j) - (i < j);
}

/* "age 3, year 1972", or "" if the row has none of its keys, and so cannot repeat another. */
static const char *key_in_words(fy_arena *arena, const keyed_table *table, size_t row) {
    fy_text words = {.arena = arena};
    for (size_t k = 0; k < table->key_count; k++) {
        const void *value = cell(table, row, k);
        const char *comma = words.size ? ", " : "", *name = table->keys[k]->name;
        if (is_label(table->keys[k]) && ((const fy_label *)value)->text)
            fy_append_format(&words, "%s%s %s", comma, name,
                             fy_excerpt(arena, ((const fy_label *)value)->text));
        else if (!is_label(table->keys[k]) && fy_given(*(const double *)value))
            fy_append_format(&words, "%s%s %.15g", comma, name, *(const double *)value);
    }
    return words.size ? fy_text_string(&words) : "";
}

void fy_check_unique(fy_problem *problem, const fy_field *table, const fy_slots *columns, fy_any_table rows,
                     const bool *unkeyed, const char *pointer) {
    keyed_table keyed = {rows.rows, table->shape.size, {0}, fy_count_names(table->unique)};
    assert(keyed.key_count <= MOST_KEYS);
    for (size_t k = 0; k < keyed.key_count; k++)
        keyed.keys[k] = fy_find_slot(columns, table->unique[k]);

    size_t ascending = 1;
    while (ascending < rows.n && compare_keys(&keyed, ascending - 1, ascending) < 0)
        ascending++;
    if (ascending >= rows.n)
        return;

    size_t *order = fy_alloc_unset(problem->arena, rows.n, sizeof *order);
    size_t n = 0;
    for (size_t i = 0; i < rows.n; i++)
        if (!unkeyed || !unkeyed[i])
            order[n++] = i;
    qsort_r(order, n, sizeof *order, by_key_then_place, &keyed);
    for (size_t i = 1; i < n; i++) {
        if (compare_keys(&keyed, order[i - 1], order[i]) != 0)
            continue;
        const char *key = key_in_words(problem->arena, &keyed, order[i]);
        if (*key)
            fy_fault_at(problem, fy_format(problem->arena, "%s/%zu", pointer, order[i]), FY_DUPLICATE,
                        "This row repeats %s, from %s/%zu. Merge the two, or remove one.", key, pointer,
                        order[i - 1]);
    }
}
