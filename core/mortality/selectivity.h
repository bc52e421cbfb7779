#ifndef FYKE_CORE_MORTALITY_SELECTIVITY_H
#define FYKE_CORE_MORTALITY_SELECTIVITY_H

#include "core/base/age_or_length.h"
#include "core/base/work.h"
#include "core/mortality/efficiency_curve.h"

typedef enum { FY_SELECT_BY_AGE = 1, FY_SELECT_BY_LENGTH } fy_selectivity_variable;
typedef enum { FY_SELECT_LOG_LINEAR = 1, FY_SELECT_NORMAL } fy_selectivity_model;

typedef struct {
    double age, length, efficiency, cpue, reference_cpue;
} fy_selectivity_class;

typedef struct {
    FY_TABLE(const fy_selectivity_class) classes; /* or a known normal curve: mode, sd and height */
    fy_selectivity_variable by;
    fy_selectivity_model model;
    double mode, sd, height;
    fy_numbers at;
    double reference, f, m, confidence;
} fy_selectivity_in;

typedef struct {
    fy_age_or_length x;
    double efficiency;
    bool used;
} fy_observed_efficiency;

typedef struct {
    fy_age_or_length x;
    fy_estimate efficiency;
    double relative, f, exploitation;
} fy_predicted_efficiency;

typedef struct {
    fy_selectivity_variable by;
    fy_selectivity_model model;
    fy_estimate intercept, slope, mode, sd, height;
    double df, r_squared;
    FY_TABLE(fy_observed_efficiency) classes;
    FY_TABLE(fy_predicted_efficiency) predictions;
    fy_efficiency_curve curve; /* kept for drawing */
} fy_selectivity_out;

/* A line or parabola through the logarithm of one gear's catch rate over another's, and the F that it
 * implies for each class (Holt 1963; Brown et al. 1985). */
fy_status fy_selectivity(fy_work *work, const fy_selectivity_in *in, fy_selectivity_out *out);

/* Every estimate follows from one draw of the coefficients. */
void fy_draw_selectivity(fy_work *work, const fy_selectivity_in *in, fy_selectivity_out *out, uint64_t seed);

#endif
