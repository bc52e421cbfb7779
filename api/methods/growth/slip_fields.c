#include "api/methods/growth/slip_fields.h"

/* clang-format off */
#define ORIGIN_FIELDS(since) \
    LABEL(fy_origin, file, "The file in which the fish is recorded, by which a warning names it.", \
          .edition = (since)), \
    WHOLE(fy_origin, line, "Its line in that file.", CHOSEN, .edition = (since)), \
    END
/* clang-format on */

const fy_field fy_origin_fields[] = {ORIGIN_FIELDS(0)};
const fy_field fy_later_origin_fields[] = {ORIGIN_FIELDS(2)};

const fy_field fy_slip_columns[] = {
    WHOLE(fy_slip, row, "Its index in `fish`, from 0.", REQUIRED),
    ORIGIN_OF(fy_slip),
    NUMBER(fy_slip, age, "Its age, if the method uses ages."),
    NUMBER(fy_slip, length, "Its length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_slip, weight, "Its weight, if the method uses weights.", IN_WEIGHT),
    NUMBER(fy_slip, count, "The fish that have these measurements. The line is that of the first.", IN_FISH,
           REQUIRED),
    END,
};
