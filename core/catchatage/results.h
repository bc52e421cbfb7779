/* What both catch-at-age models answer, and the part of it that follows from any fit's numbers at age. */
#ifndef FYKE_CORE_CATCHATAGE_RESULTS_H
#define FYKE_CORE_CATCHATAGE_RESULTS_H

#include "core/catchatage/next_year.h"
#include "core/catchatage/stock.h"
#include "core/numeric/random.h"

/* The quantities that are reported for each year. */
typedef enum {
    FY_AGED_SPAWNING_BIOMASS,
    FY_AGED_BIOMASS,
    FY_AGED_ABUNDANCE,
    FY_AGED_F,
    FY_AGED_RECRUITS,
    FY_AGED_QUANTITIES,
} fy_aged_quantity;

typedef struct {
    fy_estimate of[FY_AGED_QUANTITIES];
} fy_aged_estimates;

typedef struct {
    double year;
    fy_aged_estimates estimates;
} fy_aged_year;

typedef struct {
    double year, age;
    fy_estimate abundance;
    double f, z;
} fy_aged_cell;

/* series has no text, and age and year are FY_NONE, where they do not apply. */
typedef struct {
    const char *name;
    fy_label series;
    double age, year;
    fy_estimate value;
} fy_aged_parameter;

typedef struct {
    fy_label name;
    double catchability, residual_sd, age_residual_sd, effective_sample_size;
} fy_aged_series_fit;

/* A row of fits, which has no age, or of age_fits. residual is standardised. */
typedef struct {
    fy_label series;
    double year, age, observed, predicted, residual;
} fy_aged_residual;

typedef struct {
    fy_label series;
    double from_year, age, selectivity;
} fy_aged_selectivity;

typedef struct {
    double spawning_biomass, f, recruits;
} fy_aged_mohns_rho;

typedef struct {
    double peel, year, of[FY_AGED_QUANTITIES];
} fy_aged_peel_year;

/* Tables are in order of series, as the stock has them, then of year and age. */
typedef struct {
    /* The model fills these. */
    double objective, parameter_count, max_gradient;
    FY_TABLE(fy_aged_parameter) parameters;
    FY_TABLE(fy_aged_residual) fits, age_fits;
    FY_TABLE(fy_aged_selectivity) selectivities;

    /* fy_aged_report fills these, and leaves each series' catchability to the model. */
    fy_aged_estimates last;
    double f_min_age, f_max_age;
    FY_TABLE(fy_aged_year) years;
    FY_TABLE(fy_aged_cell) ages;
    FY_TABLE(fy_aged_series_fit) series;
    fy_next_year *next_year;

    /* fy_aged_retrospective fills these. */
    fy_aged_mohns_rho *mohns_rho;
    FY_TABLE(fy_aged_peel_year) peels;
} fy_aged_out;

/* A fitted stock, as grids. */
typedef struct {
    const double *abundance; /* with one more year, whose youngest age is the median of the recruits */
    const double *f, *z;
    const double *fleet_f[FY_AGED_MOST_SERIES]; /* by series; NULL for a survey */
    double recruitment_sd;
} fy_aged_history;

/* The derivatives of a quantity's logarithm by its year's ln N, F and Z at each age, each with the other two
 * held. So a change in F acts through both f and z. */
typedef struct {
    double log_abundance[FY_AGED_MOST_AGES], f[FY_AGED_MOST_AGES], z[FY_AGED_MOST_AGES];
} fy_aged_slopes;

/* slopes may be NULL, and are all 0 if the quantity is. Spawning biomass is FY_NONE without maturity. */
double fy_aged_quantity_of(const fy_aged_stock *stock, const fy_aged_history *history, size_t year,
                           fy_aged_quantity quantity, fy_aged_slopes *slopes);

/* The errors of logarithms. */
typedef struct {
    const double *quantity_se;     /* [year * FY_AGED_QUANTITIES + quantity] */
    const double *abundance_se;    /* a grid */
    const double *next_covariance; /* ages × ages, of next year's ln N, with the recruits' own variance */
} fy_aged_errors;

/* With no errors. */
fy_next_year *fy_aged_next_year(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history);

/* errors is NULL for estimates alone. */
void fy_aged_report(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *history,
                    const fy_aged_errors *errors, fy_aged_out *out);

/* For a chain's replicate: moves a copy of the result to one draw of the history. Next year's youngest fish
 * also draw their own deviation from the median. */
void fy_aged_move(fy_work *work, const fy_aged_stock *stock, const fy_aged_history *drawn, fy_random *random,
                  fy_aged_out *out);

#endif
