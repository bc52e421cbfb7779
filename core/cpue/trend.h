#ifndef FYKE_CORE_CPUE_TREND_H
#define FYKE_CORE_CPUE_TREND_H

#include "core/base/work.h"
#include "core/numeric/line.h"

typedef struct {
    double year, cpue; /* a year without a cpue is only predicted */
} fy_trend_point;

typedef enum { FY_TREND_LOG_LINEAR = 1, FY_TREND_LINEAR } fy_trend_model;

typedef struct {
    FY_TABLE(const fy_trend_point) years;
    fy_trend_model model;
    double offset, base_year, confidence;
} fy_cpue_trend_in;

typedef struct {
    double year, cpue;
    fy_estimate fitted;
    double residual;
} fy_trend_year;

typedef struct {
    fy_estimate annual_change, slope, intercept;
    double p_value, r_squared, residual_sd, durbin_watson, df;
    fy_trend_model model;
    double base_year;
    FY_TABLE(fy_trend_year) years;
    fy_line line; /* kept for drawing */
} fy_cpue_trend_out;

/* The least-squares line of an index, or of its logarithm, on the year (Draper and Smith 1998). */
fy_status fy_cpue_trend(fy_work *work, const fy_cpue_trend_in *in, fy_cpue_trend_out *out);

/* Every estimate is read off one drawn line. */
void fy_draw_cpue_trend(fy_work *work, const fy_cpue_trend_in *in, fy_cpue_trend_out *out, uint64_t seed);

#endif
