#ifndef FYKE_CORE_MORTALITY_FISHING_INTENSITY_H
#define FYKE_CORE_MORTALITY_FISHING_INTENSITY_H

#include "core/base/work.h"

typedef struct {
    fy_label label;
    double area, effort, density;
} fy_fished_zone;

typedef struct {
    FY_TABLE(const fy_fished_zone) zones;
    double catchability;
} fy_fishing_intensity_in;

typedef struct {
    fy_label label;
    double intensity, stock_share, effort_share;
} fy_zone_intensity;

typedef struct {
    double intensity, unweighted_intensity, concentration, unfished_share, f;
    FY_TABLE(fy_zone_intensity) zones;
} fy_fishing_intensity_out;

/* Effort per area, averaged over zones by their shares of the stock (Beverton and Holt 1957). */
fy_status fy_fishing_intensity(fy_work *work, const fy_fishing_intensity_in *in,
                               fy_fishing_intensity_out *out);

#endif
