#ifndef FYKE_CORE_MARKRECAPTURE_SCHNABEL_H
#define FYKE_CORE_MARKRECAPTURE_SCHNABEL_H

#include "core/markrecapture/census.h"

typedef enum { FY_SCHNABEL_CHAPMAN = 1, FY_SCHNABEL_ORIGINAL } fy_schnabel_estimator;

typedef struct {
    fy_census_in census;
    fy_schnabel_estimator estimator;
    fy_interval interval;
} fy_schnabel_in;

typedef struct {
    fy_census census;
    fy_schnabel_estimator estimator;
    fy_interval interval;
} fy_schnabel_out;

/* N = ΣCM/ΣR over a run of samples (Schnabel 1938), or with one more recapture (Chapman 1952). */
fy_status fy_schnabel(fy_work *work, const fy_schnabel_in *in, fy_schnabel_out *out);

/* Every estimate follows from one draw of the abundance. */
void fy_draw_schnabel(fy_work *work, const fy_schnabel_in *in, fy_schnabel_out *out, uint64_t seed);

#endif
