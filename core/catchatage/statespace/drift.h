/* The states bend to follow a survey whose catchability has changed, or a change in M, so neither shows much
 * in residuals or peels. This looks for them directly, by Rao's (1948) score test. */
#ifndef FYKE_CORE_STATESPACE_DRIFT_H
#define FYKE_CORE_STATESPACE_DRIFT_H

#include "core/catchatage/statespace/fit.h"

/* Warns recent_drift. It reads the residuals' sds in out. */
void fy_look_for_drift(fy_work *work, const fy_state_space_fit *fit, const fy_aged_out *out);

#endif
