/* The field and refusals of core/base/groups.h. */
#ifndef FYKE_API_METHODS_GROUP_FIELDS_H
#define FYKE_API_METHODS_GROUP_FIELDS_H

#include "api/declare.h"

/* clang-format off */
#define REFERENCE_GROUP(In) \
    LABEL(In, reference, "The group that comes first, and with which the others are compared.", \
          .otherwise = "the lowest number, or else the first in alphabetical order")
#define GROUP_REFUSALS \
    {"one_group", FY_NOT_ESTIMABLE, NULL, \
     "A comparison needs at least 2 groups that have the measurements, and there is {value}. Add another group."}, \
    {"too_many_groups", FY_TOO_LARGE, NULL, "At most {limit} groups can be compared. Select fewer."}, \
    {"unknown_reference", FY_OUT_OF_RANGE, "/reference", \
     "No usable row is of this group. Spell reference exactly as one of the groups, such as {text}."}
/* clang-format on */

#endif
