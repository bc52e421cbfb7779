/* The alert `moved`: a headline that is far from the adopted run's, or else from the last success. */
#ifndef FYKE_SERVER_ALERTS_MOVED_H
#define FYKE_SERVER_ALERTS_MOVED_H

#include "server/alerts/conditions.h"

/* Adds the condition if it holds, for the agency that the views show. False with a problem. */
bool fy_judge_move(fy_session *session, const fy_seen_run *run, double level, fy_alert_conditions *holding);

#endif
