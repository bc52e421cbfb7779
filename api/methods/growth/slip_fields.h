/* The fields and messages of core/growth/slips.h. */
#ifndef FYKE_API_GROWTH_SLIP_FIELDS_H
#define FYKE_API_GROWTH_SLIP_FIELDS_H

#include "api/declare.h"
#include "core/growth/slips.h"

/* For GROUP: fy_origin. The second is for a table that libfyke released without these columns. */
extern const fy_field fy_origin_fields[], fy_later_origin_fields[];
extern const fy_field fy_slip_columns[];

/* clang-format off */
#define ORIGIN_OF(Row) GROUP(Row, origin, fy_origin, fy_origin_fields)
#define LATER_ORIGIN_OF(Row) GROUP(Row, origin, fy_origin, fy_later_origin_fields)

/* These two take the field's edition, or 0. */
#define SLIP_RULE(In, since) \
    OPTION(In, slips, "What to do with fish whose measurements are too far from the rest to be true. A warning " \
                      "names them either way.", \
           CHOICES([FY_KEEP_SLIPS] = "keep", [FY_LEAVE_OUT_SLIPS] = "leave_out"), .fallback = "keep", \
           .edition = (since))
#define SLIPS_FOUND(Out, since) \
    TABLE(Out, slips, fy_slip, fy_slip_columns, \
          "Up to 1,000 rows whose measurements are too far from the rest to be true.", .edition = (since))

#define WEIGHT_SLIP "a fish's weight is off a robust line by a factor of over 2.5, and by over 6 standard deviations"
#define LENGTH_SLIP "a fish's length is off the median for its age by a factor of over 2.5, and by over 6 standard deviations"
#define SLIPS_LEFT_OUT \
    {"slips_left_out", "`slips` is `leave_out`, and some are found; serious if several, and over a tenth of the fish", \
     "Left out as slips: {value} of the {limit} fish. They are at {fish}."}
#define SLIP_WARNINGS(when) \
    {"slips", when, \
     "The measurements of {value} of the {limit} fish are too far from the rest to be true: {fish}. Even one such " \
     "fish can ruin the result. Correct them, or set slips to leave_out.", FY_SERIOUS}, \
    SLIPS_LEFT_OUT
#define REFUSED_WITH_SLIPS \
    {"refused_with_slips", FY_NOT_ESTIMABLE, NULL, \
     "The cause may be fish whose measurements are too far from the rest to be true: {fish}. Correct them, or set " \
     "slips to leave_out."}
/* clang-format on */

#endif
