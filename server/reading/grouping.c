#include "server/reading/grouping.h"

#include <stdlib.h>

static bool is_sought(const void *data, size_t row) {
    const fy_grouping *grouping = data;
    for (size_t i = 0; i < grouping->n; i++)
        if (!fy_are_equal(grouping->columns[i], grouping->groups.rows[row].values[i],
                          grouping->sought.values[i]))
            return false;
    return true;
}

size_t fy_group_of(fy_grouping *grouping, const fy_group_values *values) {
    uint64_t hash = 0;
    for (size_t i = 0; i < grouping->n; i++) {
        double key = fy_or(fy_value_key(grouping->columns[i], values->values[i]), -1) + 0.0;
        hash = fy_hash_word(hash, fy_hash_bytes(&key, sizeof key));
    }
    grouping->sought = *values;
    size_t row = fy_find_or_add_row(grouping->arena, &grouping->index, hash, is_sought, grouping);
    if (row == grouping->groups.n)
        FY_APPEND(grouping->arena, grouping->groups) = *values;
    for (size_t i = 0; i < grouping->n; i++) {
        const fy_code *code = fy_is_code(grouping->columns[i]) ? values->values[i].code : NULL;
        fy_value *kept = &grouping->groups.rows[row].values[i];
        if (code && code != kept->code &&
            (!code->list != !kept->code->list ? code->list != NULL
                                              : strcmp(code->text, kept->code->text) < 0))
            kept->code = code;
    }
    return row;
}

typedef struct {
    const fy_grouping *grouping;
    bool as_spelt;
} ordering;

static int by_values(const void *left_number, const void *right_number, void *data) {
    const ordering *by = data;
    int order = 0;
    for (size_t i = 0; i < by->grouping->n && !order; i++) {
        fy_column column = by->grouping->columns[i];
        fy_value left = by->grouping->groups.rows[*(const size_t *)left_number].values[i],
                 right = by->grouping->groups.rows[*(const size_t *)right_number].values[i];
        if (fy_is_blank(column, left) || fy_is_blank(column, right))
            order = fy_is_blank(column, left) - fy_is_blank(column, right);
        else if (!fy_is_code(column))
            order = fy_compare_numbers(left.number, right.number);
        else
            order = by->as_spelt ? strcmp(left.code->text, right.code->text)
                                 : strcmp(left.code->same->text, right.code->same->text);
    }
    return order;
}

size_t *fy_order_groups(const fy_grouping *grouping, bool as_spelt) {
    size_t *order = fy_alloc_unset(grouping->arena, grouping->groups.n, sizeof *order);
    for (size_t i = 0; i < grouping->groups.n; i++)
        order[i] = i;
    qsort_r(order, grouping->groups.n, sizeof *order, by_values, &(ordering){grouping, as_spelt});
    return order;
}
