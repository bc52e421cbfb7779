#ifndef FYKE_CORE_BIOMASS_STOCKING_H
#define FYKE_CORE_BIOMASS_STOCKING_H

#include "core/biomass/survivors.h"

typedef struct {
    double year, age, stocked, retained;
} fy_planting;

typedef struct {
    double age;
    fy_given_survival rate;
    double weight;
} fy_stocking_age;

typedef struct {
    double year_class;
    fy_label district;
    double cpue, area;
} fy_stocking_catch_rate;

typedef struct {
    FY_TABLE(const fy_planting) plantings;
    double year;
    fy_given_survival rate;
    FY_TABLE(const fy_stocking_age) ages;
    FY_TABLE(const fy_stocking_catch_rate) catch_rates;
    fy_label district;
    double area, confidence;
} fy_stocking_in;

typedef struct {
    double year_class, age, stocked, retained, weight;
    fy_stock_size size;
} fy_stocked_class;

typedef struct {
    fy_stock_size size;
    fy_estimate density;
    double stocked;
    FY_TABLE(fy_stocked_class) year_classes;
} fy_stocking_out;

/* The survivors of known plantings that stay in the water assessed (Rybicki and Moffit 1974). */
fy_status fy_stocking(fy_work *work, const fy_stocking_in *in, fy_stocking_out *out);

#endif
