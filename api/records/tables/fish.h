/* What the tables of single fish share. */
#ifndef FYKE_API_RECORDS_TABLES_FISH_H
#define FYKE_API_RECORDS_TABLES_FISH_H

#include "api/records/raise/ages.h"

/* The selected fish. Each is one observation, unless ages are needed and a key is asked for. False with a
 * fault. */
bool fy_observe_fish(const fy_filling *filling, bool needs_age, fy_aged_sample *sample);

void fy_warn_of_pooled_years(const fy_filling *filling);

#endif
