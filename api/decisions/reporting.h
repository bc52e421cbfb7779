/* Doubts about how a season's landings were reported: too late, or twice. */
#ifndef FYKE_API_DECISIONS_REPORTING_H
#define FYKE_API_DECISIONS_REPORTING_H

#include "api/decisions/landings.h"

/* Warns of each jurisdiction whose reports stop well before the others'. True if there is one. */
bool fy_doubt_late_reports(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings);

/* The store's own check finds rows that are the same. This one finds the same landings in other figures. */
void fy_doubt_repeated_reports(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings);

#endif
