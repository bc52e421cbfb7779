#ifndef FYKE_CORE_BIOMASS_INDEX_REGRESSION_H
#define FYKE_CORE_BIOMASS_INDEX_REGRESSION_H

#include "core/biomass/stock.h"
#include "core/numeric/line.h"

typedef struct {
    fy_label district, label;
    double cpue, area, weight;
} fy_density_index;

typedef struct {
    double cpue, density;
} fy_calibration_pair;

typedef struct {
    FY_TABLE(const fy_density_index) indices;
    FY_TABLE(const fy_calibration_pair) pairs; /* or a published slope and intercept */
    double slope, intercept;
    bool through_origin;
    fy_interval interval; /* prediction or confidence */
    double confidence;
} fy_index_regression_in;

typedef struct {
    fy_label district;
    fy_stock_size size;
} fy_indexed_district;

typedef struct {
    fy_density_index index;
    fy_estimate density;
    fy_stock_size size;
    size_t district; /* its row of districts; kept for drawing */
} fy_calibrated_index;

typedef struct {
    double cpue, density, fitted, residual;
} fy_fitted_pair;

typedef struct {
    fy_stock_size size;
    FY_TABLE(fy_indexed_district) districts;
    FY_TABLE(fy_calibrated_index) indices; /* this and pairs are in the order given */
    fy_estimate slope, intercept;
    double r_squared, residual_sd, df;
    fy_interval interval;
    FY_TABLE(fy_fitted_pair) pairs;
    fy_line line; /* kept for drawing */
} fy_index_regression_out;

/* Densities read off a line of density on catch rate, and raised to their areas (Draper and Smith 1998, ch.
 * 3; Rybicki and Moffit 1974). */
fy_status fy_index_regression(fy_work *work, const fy_index_regression_in *in, fy_index_regression_out *out);

/* All rows share the error of the line, and each has its own scatter about it. */
void fy_draw_index_regression(fy_work *work, const fy_index_regression_in *in, fy_index_regression_out *out,
                              uint64_t seed);

#endif
