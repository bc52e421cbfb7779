/* What the estimators of a stock's size share. */
#ifndef FYKE_CORE_BIOMASS_STOCK_H
#define FYKE_CORE_BIOMASS_STOCK_H

#include "core/base/work.h"

/* Either is FY_NO_ESTIMATE where the inputs do not yield it. */
typedef struct {
    fy_estimate abundance, biomass;
} fy_stock_size;

static inline fy_estimate fy_per_area(fy_estimate total, double area) {
    return (fy_estimate){total.estimate / area, total.se / area, total.lower / area, total.upper / area};
}

/* Which rows of a result have an abundance and a biomass. Starts as all zeros. */
typedef struct {
    size_t rows, with_abundance, with_biomass;
} fy_weight_check;

/* Counts one more row, and warns missing_weights once the rows differ in what they have. */
void fy_check_weights(fy_work *work, fy_weight_check *check, fy_stock_size size);

/* These two are for rows that begin with a whole number, such as an age or a year. */
int fy_by_leading_number(const void *left, const void *right);

/* The first number that sorted rows skip, or FY_NONE. */
double fy_first_skipped(const void *rows, size_t n, size_t size);

#endif
