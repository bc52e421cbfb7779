#ifndef FYKE_CORE_MARKRECAPTURE_SCHUMACHER_ESCHMEYER_H
#define FYKE_CORE_MARKRECAPTURE_SCHUMACHER_ESCHMEYER_H

#include "core/markrecapture/census.h"

typedef struct {
    fy_census_in census;
    fy_interval interval;
} fy_schumacher_eschmeyer_in;

typedef struct {
    fy_census census;
    double df;
    fy_interval interval;
} fy_schumacher_eschmeyer_out;

/* 1/N as the slope of marked share on marks at large, through the origin and weighted by the fish
 * caught (Schumacher and Eschmeyer 1943), with DeLury's (1958) limits. */
fy_status fy_schumacher_eschmeyer(fy_work *work, const fy_schumacher_eschmeyer_in *request,
                                  fy_schumacher_eschmeyer_out *out);

/* Every estimate follows from one draw of the abundance. */
void fy_draw_schumacher_eschmeyer(fy_work *work, const fy_schumacher_eschmeyer_in *in,
                                  fy_schumacher_eschmeyer_out *out, uint64_t seed);

#endif
