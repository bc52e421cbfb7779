/* Whether a survey's catchability has lately drifted. The fit bends to follow such a survey, so neither its
 * residuals nor the peels show it well. Rao's score test does, and needs no other fit. */
#ifndef FYKE_CORE_SCAA_DRIFT_H
#define FYKE_CORE_SCAA_DRIFT_H

#include "core/catchatage/statistical/fit.h"

/* After fy_scaa_report. Warns recent_drift. */
fy_status fy_scaa_look_for_drift(fy_work *work, const fy_scaa_fit *fit, const fy_aged_out *out);

#endif
