/* Finding the tow or set of each catch and fish. */
#ifndef FYKE_API_JOIN_H
#define FYKE_API_JOIN_H

#include "api/records/reading.h"

/* `samples` holds every tow or set that a row may mean, selected or not, perhaps twice. Fills the reading's
 * samples, loose and orphans. False with a fault if a row may mean two. */
bool fy_join(fy_problem *problem, fy_records samples, fy_records rows, fy_reading *reading);

/* "tow 7 of 2020 (line 2 of trawls/tows.csv)" and "line 2 of trawls/tows.csv". */
const char *fy_sample_in_words(fy_arena *arena, const fy_record *sample);
const char *fy_place_in_words(fy_arena *arena, const fy_record *record);

#endif
