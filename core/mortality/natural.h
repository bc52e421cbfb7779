#ifndef FYKE_CORE_MORTALITY_NATURAL_H
#define FYKE_CORE_MORTALITY_NATURAL_H

#include "core/base/units.h"
#include "core/base/work.h"

typedef enum {
    FY_M_HAMEL_COPE = 1,
    FY_M_THEN_MAX_AGE,
    FY_M_HOENIG,
    FY_M_HEWITT_HOENIG,
    FY_M_THEN_GROWTH,
    FY_M_PAULY,
    FY_M_JENSEN_K,
    FY_M_JENSEN_MATURITY,
    FY_M_ALVERSON_CARNEY,
    FY_M_RIKHTER_EFANOV,
} fy_natural_m_estimator;

typedef struct {
    double age, length, weight;
} fy_natural_m_size;

typedef struct {
    double max_age, maturity_age, linf, k, temperature;
    FY_TABLE(const fy_natural_m_size) sizes;
    double confidence;
    fy_units units;
} fy_natural_mortality_in;

typedef struct {
    fy_natural_m_estimator estimator;
    fy_estimate m;
    double conditional_natural;
} fy_natural_m_estimate;

typedef struct {
    fy_natural_m_size size;
    double lorenzen, gislason, charnov;
} fy_natural_m_at_size;

typedef struct {
    fy_natural_m_estimator recommended; /* 0, with no m, if only sizes could be used */
    fy_estimate m;
    FY_TABLE(fy_natural_m_estimate) estimators;
    FY_TABLE(fy_natural_m_at_size) sizes;
} fy_natural_mortality_out;

/* Every empirical estimate of M that the life history allows. Each formula's source is beside it. */
fy_status fy_natural_mortality(fy_work *work, const fy_natural_mortality_in *in,
                               fy_natural_mortality_out *out);

/* The recommended M is one of the rows, and moves with it. */
void fy_draw_natural_mortality(fy_work *work, const fy_natural_mortality_in *in,
                               fy_natural_mortality_out *out, uint64_t seed);

#endif
