/* What statistical catch-at-age (SCAA) takes beside the shared tables. */
#ifndef FYKE_CORE_SCAA_REQUEST_H
#define FYKE_CORE_SCAA_REQUEST_H

#include "core/catchatage/tables.h"
#include "core/numeric/resample.h"

/* The Hessian is dense, so time grows as the cube of this. */
enum { FY_SCAA_MOST_PARAMETERS = 2000 };

typedef enum { FY_SCAA_LOGISTIC = 1, FY_SCAA_LOGNORMAL, FY_SCAA_BY_AGE } fy_scaa_form;
typedef enum { FY_SCAA_OF_AGE = 1, FY_SCAA_OF_LENGTH } fy_scaa_axis;
typedef enum { FY_SCAA_DIRICHLET = 1, FY_SCAA_MULTINOMIAL } fy_scaa_composition;
typedef enum {
    FY_SCAA_EFFORT_WALK = 1,
    FY_SCAA_EFFORT_DEVIATIONS,
    FY_SCAA_EFFORT_UNUSED
} fy_scaa_effort_model;

typedef struct {
    fy_aged_series_row common;
    fy_scaa_form selectivity;
    fy_scaa_axis selectivity_by;
    fy_scaa_composition composition;
    fy_scaa_effort_model effort_model;
    double full_age, cv, sample_size, effort_sd, catchability_sd, catchability, catchability_cv;
    bool added_variance;
} fy_scaa_series_row;

typedef struct {
    double year, stocked;
} fy_scaa_stocking;

typedef struct {
    fy_label series;
    double from_year, age, selectivity;
} fy_scaa_selectivity_row;

typedef struct {
    double age, read_as, share;
} fy_scaa_misreading;

typedef struct {
    FY_TABLE(const fy_scaa_series_row) series;
    fy_aged_tables tables;
    fy_recruitment recruitment;
    double recruitment_sd, initial_sd, m_cv;
    FY_TABLE(const fy_scaa_stocking) stockings;
    FY_TABLE(const fy_scaa_selectivity_row) selectivities;
    FY_TABLE(const fy_scaa_misreading) misreadings;
    fy_interval interval;
    fy_resampling resampling;
} fy_scaa_in;

#endif
