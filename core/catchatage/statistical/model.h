/* A request as the equations read it: what was observed, and where each parameter lies in the vector x that
 * the search moves. Every parameter is a logarithm, but for a logistic curve's location. */
#ifndef FYKE_CORE_SCAA_MODEL_H
#define FYKE_CORE_SCAA_MODEL_H

#include "core/base/list.h"
#include "core/catchatage/results.h"
#include "core/catchatage/statistical/request.h"

#include <stdint.h>

/* In place of the index of a parameter that the model does not have. */
#define FY_SCAA_ABSENT SIZE_MAX

typedef struct {
    const char *name;
    const fy_aged_series *series; /* or NULL */
    double age, year;
    double unit;   /* in natural units it is unit × e^x, */
    double origin; /* or origin + unit × x if this is given */
} fy_scaa_parameter;

/* The years from first_year to the series' next block share one selectivity. */
typedef struct {
    const fy_aged_series *series;
    size_t first_year;
    fy_scaa_form form;
    double middle, range;   /* of a curve's ages or lengths, over all years */
    size_t location, scale; /* a curve's: x₅₀ and ln spread, or ln mode and ln width */
    size_t *free;           /* by_age: each age's ln selectivity, or FY_SCAA_ABSENT where it is fixed */
    double *fixed;
} fy_scaa_block;

/* A block's selectivity at age. By length it changes with growth, so there is one for each year. */
typedef struct {
    size_t block, first_year;
    double *position; /* of each age on the curve: (x − middle)/(range/4), or ln(x/middle) for a dome */
} fy_scaa_curve;

typedef struct {
    const fy_aged_series *data;
    const fy_scaa_series_row *settings;
    size_t *curves;             /* by year */
    size_t theta, added_sd;     /* ln θ and ln τ */
    size_t effort_catchability; /* ln q of a fleet whose effort deviates */
} fy_scaa_series;

/* A year in which a series has a total above 0. */
typedef struct {
    const fy_scaa_series *series;
    size_t year, curve;
    size_t rate;           /* ln F of a fleet, or ln q of a survey */
    const double *weights; /* by age, if the total is a weight; otherwise NULL */
    double log_total, variance;
    double log_effort;  /* FY_NONE if there is none to use */
    double sample_size; /* 0 if it has no ages to fit */
    double *shares;     /* by age */
    double constant;    /* the part of its composition's term that no parameter changes */
} fy_scaa_observation;

typedef enum {
    FY_SCAA_TOTALS,
    FY_SCAA_COMPOSITIONS,
    FY_SCAA_EFFORTS,
    FY_SCAA_RECRUITMENTS,
    FY_SCAA_PRIORS,
    FY_SCAA_PARTS,
} fy_scaa_part;

/* The term φ(x[of] − x[less] − centre, sd), where less may be FY_SCAA_ABSENT. */
typedef struct {
    fy_scaa_part part;
    size_t of, less;
    double centre, sd;
} fy_scaa_penalty;

typedef struct {
    const fy_scaa_in *in;
    const fy_aged_stock *stock;
    const double *log_stocked; /* by year, and for the next; 0 unless recruits are stocked */
    const double *misreading;  /* [age * ages + read as]; NULL if all are read rightly */

    fy_scaa_series *series;
    FY_LIST(fy_scaa_block) blocks;
    FY_LIST(fy_scaa_curve) curves;
    FY_LIST(fy_scaa_observation) observations; /* by year, then series */
    size_t *first_observation;                 /* by year, and one past the last */
    FY_LIST(fy_scaa_penalty) penalties;
    double constants[FY_SCAA_PARTS]; /* the penalties' Σ ln sd + ½ ln 2π */

    /* Year y's ln R is x[y]. The first year's older ages follow, and then every fleet's ln F. */
    FY_LIST(fy_scaa_parameter) parameters;
    size_t first_f, f_count;
    size_t level, density; /* of recruitment: μ or ln α, and ln β */
    size_t m_factor;
} fy_scaa_model;

static inline size_t fy_scaa_initial_age(const fy_scaa_model *model, size_t age) {
    return age == 0 ? 0 : model->stock->years + age - 1;
}

/* The stock has been through fy_scaa_check, and may since have been peeled. */
fy_status fy_scaa_build(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock,
                        fy_scaa_model *model);

/* Returns the new parameter's index. */
size_t fy_scaa_add_parameter(fy_work *work, fy_scaa_model *model, const char *name,
                             const fy_aged_series *series, double age, double year);

/* What a parameter is, without its value. */
fy_aged_parameter fy_scaa_parameter_row(const fy_scaa_model *model, size_t index);

#endif
