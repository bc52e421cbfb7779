#ifndef FYKE_CORE_CATCHCURVE_CHAPMAN_ROBSON_H
#define FYKE_CORE_CATCHCURVE_CHAPMAN_ROBSON_H

#include "core/catchcurve/limb.h"

typedef struct {
    fy_catch_curve curve;
    double dispersion;
} fy_chapman_robson_out;

/* Survival and Z from the mean age of fully recruited fish (Chapman and Robson 1960), with Z corrected
 * for bias (Hoenig, Lawing and Hoenig 1983) and its se for over-dispersion (Smith et al. 2012). */
fy_status fy_chapman_robson(fy_work *work, const fy_catch_curve_in *in, fy_chapman_robson_out *out);

/* Every rate follows from one draw of Z. */
void fy_draw_chapman_robson(fy_work *work, const fy_catch_curve_in *in, fy_chapman_robson_out *out,
                            uint64_t seed);

#endif
