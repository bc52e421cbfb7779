#ifndef FYKE_CORE_BIOMASS_COHORT_ANALYSIS_H
#define FYKE_CORE_BIOMASS_COHORT_ANALYSIS_H

#include "core/biomass/stock.h"

typedef struct {
    double year; /* in all rows or none */
    double age, caught, m, f, weight;
} fy_cohort_catch;

typedef enum { FY_COHORT_BARANOV = 1, FY_COHORT_POPE } fy_cohort_equation;

typedef struct {
    FY_TABLE(const fy_cohort_catch) ages;
    double m, terminal_f;
    fy_cohort_equation equation;
    bool plus_group;
} fy_cohort_analysis_in;

typedef struct {
    double year, age, year_class, caught, weight;
    fy_stock_size size;
    fy_estimate f, z;
    bool terminal;
    double cumulative_f;
} fy_cohort_cell;

typedef struct {
    double year, caught;
    fy_stock_size size;
} fy_cohort_year;

typedef struct {
    fy_stock_size size; /* of the last year, or of all rows */
    FY_TABLE(fy_cohort_cell) ages;
    FY_TABLE(fy_cohort_year) years;
    fy_cohort_equation equation;
} fy_cohort_analysis_out;

/* Virtual population analysis: each year class rebuilt backwards from its catches (Gulland 1965; Pope 1972).
 */
fy_status fy_cohort_analysis(fy_work *work, const fy_cohort_analysis_in *in, fy_cohort_analysis_out *out);

#endif
