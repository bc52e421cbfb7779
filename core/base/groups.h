/* The groups that a comparison's rows name. */
#ifndef FYKE_CORE_GROUPS_H
#define FYKE_CORE_GROUPS_H

#include "core/base/work.h"

enum { FY_MOST_GROUPS = 50 };

/* The reference comes first. The rest are in order, numbers before words, whatever the order of the rows. */
typedef struct {
    fy_label labels[FY_MOST_GROUPS];
    size_t n;
} fy_named_groups;

/* Refuses too_many_groups. */
fy_status fy_note_group(fy_work *work, fy_named_groups *groups, fy_label label);

/* Once all are added. The reference may be blank, for the least. Refuses one_group and unknown_reference. */
fy_status fy_rank_groups(fy_work *work, fy_named_groups *groups, fy_label reference);

/* n if there is no such group. */
size_t fy_place_of_group(const fy_named_groups *groups, fy_label label);

#endif
