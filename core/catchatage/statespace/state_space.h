/* The state-space assessment model of Nielsen and Berg (2014). README.md says how its files fit together. */
#ifndef FYKE_CORE_STATESPACE_STATE_SPACE_H
#define FYKE_CORE_STATESPACE_STATE_SPACE_H

#include "core/catchatage/results.h"
#include "core/numeric/resample.h"

typedef enum { FY_CORRELATION_NONE = 1, FY_CORRELATION_CONSTANT, FY_CORRELATION_AR1 } fy_age_correlation_kind;

typedef struct {
    fy_aged_series_row common;
    fy_age_correlation_kind f_correlation, correlation;
} fy_state_space_series;

typedef struct {
    fy_label series;
    double age;
    fy_label group, sd_group, step_group, correlation_group;
} fy_state_space_coupling;

typedef struct {
    FY_TABLE(const fy_state_space_series) series;
    fy_aged_tables tables;
    fy_recruitment recruitment;
    FY_TABLE(const fy_state_space_coupling) couplings;
    fy_numbers misreported_years;
    fy_interval interval;
    fy_resampling resampling;
} fy_state_space_in;

typedef struct fy_state_space_fit fy_state_space_fit;

typedef struct {
    fy_aged_out common;
    fy_interval interval;
    const fy_state_space_fit *fit; /* for joint draws */
} fy_state_space_out;

fy_status fy_state_space(fy_work *work, const fy_state_space_in *in, fy_state_space_out *out);

/* Moves a copy of the result to one draw from the fit's joint error. */
void fy_draw_state_space(fy_work *work, const fy_state_space_in *in, fy_state_space_out *out, uint64_t seed);

#endif
