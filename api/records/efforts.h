/* The units of effort of tows and sets. */
#ifndef FYKE_API_RECORDS_EFFORTS_H
#define FYKE_API_RECORDS_EFFORTS_H

#include "api/records/record.h"

typedef enum {
    FY_PER_SAMPLE,
    FY_PER_AREA,
    FY_PER_HOUR,
    FY_PER_DAY,
    FY_PER_NIGHT,
    FY_PER_KM,
    FY_PER_1000_FT,
    FY_EFFORTS,
} fy_effort;

extern const char *const fy_effort_names[FY_EFFORTS];

#define FY_EFFORT_COLUMNS (FY_WITH(duration) | FY_WITH(net_length) | FY_WITH(nights) | FY_WITH(distance))

/* The field that holds an effort, and the size of the unit in that field's stored one; an area's is a
 * hectare. */
typedef struct {
    fy_column column;
    double size;
} fy_effort_measure;

/* For a tow or set, or a row of one. The unit is not FY_PER_SAMPLE. */
fy_effort_measure fy_measure_of_effort(fy_effort unit, const fy_record *record);

/* That of a row's `cpue`. */
fy_effort fy_unit_of_rate(const fy_record *row);

#endif
