#ifndef FYKE_CORE_CATCHCURVE_HEINCKE_H
#define FYKE_CORE_CATCHCURVE_HEINCKE_H

#include "core/catchcurve/limb.h"

/* Survival as the share of fully recruited fish that are past the first such age (Heincke 1913). */
fy_status fy_heincke(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *out);

/* Every rate follows from one draw of Z. */
void fy_draw_heincke(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *out, uint64_t seed);

#endif
