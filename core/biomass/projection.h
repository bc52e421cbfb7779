#ifndef FYKE_CORE_BIOMASS_PROJECTION_H
#define FYKE_CORE_BIOMASS_PROJECTION_H

#include "core/biomass/survivors.h"

enum { FY_MAX_PROJECTED_YEARS = 100 };

typedef struct {
    double age, abundance, abundance_se, weight;
    fy_given_survival rate;
} fy_starting_age;

typedef struct {
    double year, age, survival;
} fy_yearly_survival;

typedef struct {
    double year_class, cpue;
} fy_class_strength;

typedef struct {
    FY_TABLE(const fy_starting_age) ages;
    double year, end_year;
    fy_given_survival rate;
    FY_TABLE(const fy_yearly_survival) rates;
    FY_TABLE(const fy_class_strength) recruit_index;
    double recruit_age;
    bool plus_group;
    double confidence;
} fy_stock_projection_in;

typedef struct {
    double year;
    fy_stock_size size;
} fy_projected_stock;

typedef struct {
    double year, age, year_class, weight;
    fy_stock_size size;
} fy_projected_class;

typedef struct {
    fy_stock_size size; /* in end_year */
    FY_TABLE(fy_projected_stock) years;
    FY_TABLE(fy_projected_class) ages;
    double recruit_age;
} fy_stock_projection_out;

/* A stock at age carried forward, with its young scaled by an index of year-class strength (Brown et al.
 * 1985). */
fy_status fy_stock_projection(fy_work *work, const fy_stock_projection_in *in, fy_stock_projection_out *out);

#endif
