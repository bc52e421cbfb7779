/* The alert `doubted`: a serious warning that is new. */
#ifndef FYKE_SERVER_ALERTS_DOUBTED_H
#define FYKE_SERVER_ALERTS_DOUBTED_H

#include "server/alerts/conditions.h"

/* Adds a condition for each code, for the agency that the views show. False with a problem. */
bool fy_judge_doubts(fy_session *session, const fy_seen_run *run, fy_alert_conditions *holding);

#endif
