#ifndef FYKE_CORE_BIOMASS_BACK_PROJECTION_H
#define FYKE_CORE_BIOMASS_BACK_PROJECTION_H

#include "core/biomass/survivors.h"

typedef struct {
    double age, weight;
    fy_given_survival rate;
    double count; /* in all rows or none */
} fy_surveyed_age;

typedef struct {
    FY_TABLE(const fy_surveyed_age) ages;
    fy_given_survival rate;
    double min_age, biomass, biomass_se, confidence;
} fy_back_projection_in;

typedef struct {
    double age, weight;
    fy_stock_size size;
    double availability;
} fy_back_projected_age;

typedef struct {
    fy_stock_size size;
    double adult_biomass, expansion;
    FY_TABLE(fy_back_projected_age) ages;
} fy_back_projection_out;

/* A survey's biomass of adults, spread over their ages and extended to the young by survival (Brown 1974). */
fy_status fy_back_projection(fy_work *work, const fy_back_projection_in *in, fy_back_projection_out *out);

#endif
