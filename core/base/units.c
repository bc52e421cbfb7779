#include "core/base/units.h"

#include <math.h>

double fy_kg_per(fy_weight_unit unit) {
    static const double kg[] = {1,
                                [FY_KG] = 1,
                                [FY_GRAM] = 0.001,
                                [FY_TONNE] = 1000,
                                [FY_POUND] = 0.45359237,
                                [FY_OUNCE] = 0.028349523125};
    return kg[unit];
}

double fy_mm_per(fy_length_unit unit) {
    static const double mm[] = {1, [FY_MM] = 1, [FY_CM] = 10, [FY_INCH] = 25.4};
    return mm[unit];
}

double fy_ha_per(fy_area_unit unit) {
    static const double ha[] = {1,
                                [FY_HECTARE] = 1,
                                [FY_M2] = 1e-4,
                                [FY_KM2] = 100,
                                [FY_ACRE] = 0.40468564224,
                                [FY_MI2] = 258.9988110336};
    return ha[unit];
}

double fy_metres_per(fy_depth_unit unit) {
    static const double metres[] = {1, [FY_METRE] = 1, [FY_FOOT] = 0.3048, [FY_FATHOM] = 1.8288};
    return metres[unit];
}

double fy_converted(double measurement, double unit) {
    double value = measurement / unit, scale = 1;
    if (unit == 1 || !(fabs(value) > 1e-7 && fabs(value) < 1e14))
        return value;
    while (fabs(value) * scale < 1e10)
        scale *= 1e4;
    while (fabs(value) * scale < 1e14)
        scale *= 10;
    return round(value * scale) / scale;
}
