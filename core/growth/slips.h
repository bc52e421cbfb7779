/* Slips: fish whose measurements no real fish could have, such as a length with a digit too many. One of
 * them can drag a least-squares fit so far that it no longer looks like an outlier, so they are found by
 * medians, which it cannot move. */
#ifndef FYKE_CORE_GROWTH_SLIPS_H
#define FYKE_CORE_GROWTH_SLIPS_H

#include "core/growth/fish.h"

typedef enum { FY_KEEP_SLIPS = 1, FY_LEAVE_OUT_SLIPS } fy_slip_rule;

typedef struct {
    double row;
    fy_origin origin;
    double age, length, weight, count;
} fy_slip;

typedef FY_TABLE(fy_slip) fy_slips;

/* Starts as {rule, means}. */
typedef struct {
    fy_slip_rule rule;
    bool means;       /* each row is one observation, whatever its count */
    const char *code; /* of the warning if slips are kept, where that is not `slips` */
    FY_LIST(fy_slip) found;
    double examined;
} fy_screening;

/* `needs` says which of its measurements were used. */
void fy_note_slip(fy_work *work, fy_screening *screening, const fy_measured_fish *fish, unsigned needs);

/* Each takes fish from fy_usable_fish, notes their slips, and returns the fish that the rule keeps. */
fy_measured_sample fy_screen_weights(fy_work *work, fy_screening *screening, fy_measured_sample fish);
fy_measured_sample fy_screen_lengths_at_age(fy_work *work, fy_screening *screening, fy_measured_sample fish);

/* The same for lengths alone. A slipped digit or decimal point leaves a fish several times as long as the
 * next. */
fy_measured_sample fy_screen_longest(fy_work *work, fy_screening *screening, fy_measured_sample fish);

/* The request's own rows, with a count of 0 for those that the rule leaves out. */
fy_measured_sample fy_without_slips(fy_work *work, const fy_screening *screening, fy_measured_sample given);

/* Warns `slips`, the screening's own code, or slips_left_out. Returns the first 1,000. */
fy_slips fy_report_slips(fy_work *work, const fy_screening *screening);

/* Passes on a fit's status. To a refusal it adds refused_with_slips, if the fit had any. */
fy_status fy_blame_slips(fy_work *work, const fy_screening *screening, fy_status status);

#endif
