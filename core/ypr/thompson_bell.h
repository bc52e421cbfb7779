#ifndef FYKE_CORE_YPR_THOMPSON_BELL_H
#define FYKE_CORE_YPR_THOMPSON_BELL_H

#include "core/ypr/yearly.h"

typedef struct {
    fy_ypr_ages ages; /* weight is the mean in the catch */
    double m;
    bool plus_group;
    double f_before_spawning;
    fy_ypr_weight_curve curve;
    fy_ypr_in fishery;
} fy_ypr_thompson_bell_in;

/* Yield and spawning biomass per recruit, from selectivity and mean weight at age (Thompson and Bell 1934;
 * Gabriel, Sissenwine and Overholtz 1989). */
fy_status fy_ypr_thompson_bell(fy_work *work, const fy_ypr_thompson_bell_in *in, fy_ypr_yearly_out *out);

#endif
