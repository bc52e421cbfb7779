#include "api/records/efforts.h"

#include "api/json/text.h"

static const double HOURS_PER_DAY = 24, METRES_PER_KM = 1000, METRES_PER_1000_FT = 304.8;

const char *const fy_effort_names[FY_EFFORTS] = {"sample", "area", "hour", "day", "night", "km", "1000ft"};

fy_effort_measure fy_measure_of_effort(fy_effort unit, const fy_record *record) {
    const fy_file *file = record->sample ? record->sample->file : record->file;
    fy_column length = file->kind->bit == FY_TRAWLS ? FY_COL_distance : FY_COL_net_length;
    const fy_effort_measure measures[FY_EFFORTS] = {
        [FY_PER_AREA] = {FY_COL_area_swept, 1},          [FY_PER_HOUR] = {FY_COL_duration, 1},
        [FY_PER_DAY] = {FY_COL_duration, HOURS_PER_DAY}, [FY_PER_NIGHT] = {FY_COL_nights, 1},
        [FY_PER_KM] = {length, METRES_PER_KM},           [FY_PER_1000_FT] = {length, METRES_PER_1000_FT}};
    return measures[unit];
}

fy_effort fy_unit_of_rate(const fy_record *row) {
    const fy_code *written = fy_written(row, FY_COL_effort_unit);
    for (fy_effort unit = FY_PER_HOUR; written && unit < FY_EFFORTS; unit++)
        if (fy_same(written->text, fy_effort_names[unit]))
            return unit;
    return FY_PER_SAMPLE;
}
