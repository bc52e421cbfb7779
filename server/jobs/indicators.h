/* What a dashboard shows beside a run's headline: the quota's risks, and the stock's biomass by year. */
#ifndef FYKE_SERVER_INDICATORS_H
#define FYKE_SERVER_INDICATORS_H

#include <jansson.h>

/* The step that sets a chain's quota: the headline's if that does, else the last that does. NULL if none
 * does, or if the headline compares rules. */
const char *fy_quota_step(const json_t *answer);

/* The `indicators` of GET /assessments. They hold only what a reader of results alone may see. Call it under
 * fy_within_arena. */
json_t *fy_indicators_of(const json_t *answer);

#endif
