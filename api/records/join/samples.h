/* Finding the tow or set of each catch and fish. */
#ifndef FYKE_API_RECORDS_JOIN_SAMPLES_H
#define FYKE_API_RECORDS_JOIN_SAMPLES_H

#include "api/records/select/readings.h"
#include "api/records/store.h"

/* `samples` holds every tow or set that a row may mean, selected or not, perhaps twice. Gives each row its
 * own, and fills the reading's samples, loose and orphans. False with a fault if a row may mean two. */
bool fy_join_samples(fy_problem *problem, fy_records samples, fy_found_records rows, fy_reading *reading);

#endif
