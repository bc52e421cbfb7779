/* A definition's `alerts`: how far things may go before a saved assessment raises an alert. */
#ifndef FYKE_API_CHAIN_ALERT_LEVELS_H
#define FYKE_API_CHAIN_ALERT_LEVELS_H

#include "api/problem.h"

#include <jansson.h>

typedef struct {
    double moved, stale_days, used;
} fy_alert_levels;

/* The defaults stand for any that are not given, or that leave a fault. */
fy_alert_levels fy_read_alert_levels(fy_problem *problem, const json_t *definition);

#endif
