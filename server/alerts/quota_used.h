/* The alert `quota_used`: landings near or over a quota, a share of it, or a period's part. */
#ifndef FYKE_SERVER_ALERTS_QUOTA_USED_H
#define FYKE_SERVER_ALERTS_QUOTA_USED_H

#include "server/alerts/conditions.h"

/* Adds the conditions that hold. `decision` is as GET gives it, with its use. */
void fy_judge_quota_use(fy_arena *arena, const json_t *decision, double level, fy_alert_conditions *holding);

#endif
