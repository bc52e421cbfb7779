/* Days of the calendar, as numbers such as 20270630. */
#ifndef FYKE_API_DECISIONS_DAYS_H
#define FYKE_API_DECISIONS_DAYS_H

#include "api/records/filter.h"

/* FY_NONE unless it is a real day, written as 2027-06-30. */
double fy_read_day(const char *text);

/* The days that a record's date may mean: one, or all those of its month or year. */
fy_range fy_days_of(double date);

/* FY_UNKNOWN if some of the days are within the span, and some are not. */
fy_judgement fy_judge_days(fy_range days, fy_range span);

static inline double fy_year_of(double day) {
    return floor(day / 10000);
}

#endif
