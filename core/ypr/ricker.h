#ifndef FYKE_CORE_YPR_RICKER_H
#define FYKE_CORE_YPR_RICKER_H

#include "core/ypr/yearly.h"

typedef struct {
    fy_ypr_ages ages; /* weight is at the start of the age */
    double m;
    bool plus_group;
    fy_ypr_averaging averaging;
    fy_ypr_weight_curve curve;
    fy_ypr_in fishery;
} fy_ypr_ricker_in;

typedef struct {
    fy_ypr_yearly_out yearly;
    fy_ypr_averaging averaging;
} fy_ypr_ricker_out;

/* Yield and production per recruit, from growth and mortality at age (Ricker 1975, ch. 10; Paulik and
 * Bayliff 1967). */
fy_status fy_ypr_ricker(fy_work *work, const fy_ypr_ricker_in *in, fy_ypr_ricker_out *out);

#endif
