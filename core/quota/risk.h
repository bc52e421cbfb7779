/* The Monte Carlo part of a projection. A replicate is the same stock in both of these. */
#ifndef FYKE_CORE_QUOTA_RISK_H
#define FYKE_CORE_QUOTA_RISK_H

#include "core/quota/trajectory.h"

/* The p_star percentile of the replicates' safe catches. */
fy_status fy_quota_p_star_catch(fy_work *work, const fy_quota_scenario *scenario, double *p_star_catch);

/* Adds the replicates' spreads and risks to a central run. */
fy_status fy_quota_add_risk(fy_work *work, const fy_quota_scenario *scenario, fy_quota_projection_out *out);

#endif
