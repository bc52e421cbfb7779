#ifndef FYKE_CORE_BIOMASS_SWEPT_AREA_H
#define FYKE_CORE_BIOMASS_SWEPT_AREA_H

#include "core/numeric/stratified.h"

typedef struct {
    fy_label stratum;
    double count, catch_weight; /* each in all tows or none */
    double area_swept;
} fy_swept_tow;

typedef struct {
    fy_label stratum;
    double area;
    fy_label group;
} fy_swept_stratum;

typedef enum { FY_SWEPT_ARITHMETIC = 1, FY_SWEPT_GEOMETRIC } fy_swept_estimator;
typedef enum { FY_SINGLE_TOW_BORROW = 1, FY_SINGLE_TOW_OMIT } fy_single_tow;

typedef struct {
    FY_TABLE(const fy_swept_tow) tows;
    FY_TABLE(const fy_swept_stratum) strata;
    double area_swept, efficiency;
    fy_swept_estimator estimator;
    double offset;
    fy_single_tow single_tow;
    fy_limit_plan limits;
} fy_swept_area_in;

/* Of a stratum, a group or the whole survey. area is the part that was sampled. */
typedef struct {
    fy_estimate abundance, biomass, density, biomass_density;
    double abundance_df, biomass_df, tows, area, unsampled_area;
} fy_swept_stock;

typedef struct {
    fy_label stratum, group; /* a group's row has no stratum */
    fy_swept_stock stock;
    size_t group_number; /* of a stratum, from 1, or 0 for none; this and the next are kept for drawing */
    double correlation;  /* of its tows' counts and weights */
} fy_swept_part;

typedef struct {
    fy_swept_stock stock;
    FY_TABLE(fy_swept_part) strata, groups;
    fy_swept_estimator estimator;
    fy_interval interval;
} fy_swept_area_out;

/* Each stratum's mean catch per area swept, raised to its area and summed (Cochran 1977, ch. 5; Brown 1974).
 */
fy_status fy_swept_area(fy_work *work, const fy_swept_area_in *in, fy_swept_area_out *out);

/* Strata are independent, and add up to their groups and the whole. Counts and weights go together as they do
 * in a stratum's tows. */
void fy_draw_swept_area(fy_work *work, const fy_swept_area_in *in, fy_swept_area_out *out, uint64_t seed);

#endif
