#include "core/base/groups.h"

#include "core/base/order.h"

#include <stdlib.h>
#include <string.h>

size_t fy_place_of_group(const fy_named_groups *groups, fy_label label) {
    size_t place = 0;
    while (place < groups->n && strcmp(groups->labels[place].text, label.text) != 0)
        place++;
    return place;
}

fy_status fy_note_group(fy_work *work, fy_named_groups *groups, fy_label label) {
    size_t place = fy_place_of_group(groups, label);
    if (place == FY_MOST_GROUPS)
        return fy_refuse(work, "too_many_groups", .limit = FY_MOST_GROUPS);
    /* 2024 and "2024" are one group, which is returned as the number. */
    if (place == groups->n || label.is_number)
        groups->labels[place] = label;
    groups->n += place == groups->n;
    return FY_OK;
}

static int by_label(const void *left_label, const void *right_label) {
    const fy_label *left = left_label, *right = right_label;
    if (left->is_number != right->is_number)
        return left->is_number ? -1 : 1;
    return left->is_number ? fy_compare_numbers(left->number, right->number)
                           : fy_compare_labels(*left, *right);
}

fy_status fy_rank_groups(fy_work *work, fy_named_groups *groups, fy_label reference) {
    if (groups->n < 2)
        return fy_refuse(work, "one_group", .value = (double)groups->n);
    qsort(groups->labels, groups->n, sizeof *groups->labels, by_label);
    size_t place = reference.text ? fy_place_of_group(groups, reference) : 0;
    if (place == groups->n)
        return fy_refuse(work, "unknown_reference", .text = groups->labels[0].text);
    fy_label first = groups->labels[place];
    memmove(groups->labels + 1, groups->labels, place * sizeof first);
    groups->labels[0] = first;
    return FY_OK;
}
