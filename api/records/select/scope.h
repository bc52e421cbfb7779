/* Reading the records of one scope, with each catch and fish joined to its tow or set. */
#ifndef FYKE_API_RECORDS_SELECT_SCOPE_H
#define FYKE_API_RECORDS_SELECT_SCOPE_H

#include "api/records/select/reader.h"
#include "api/records/select/readings.h"

/* Also settles `latest`. False with a problem, as when nothing is selected. */
bool fy_read_scope(fy_reader *reader, const fy_readings *readings, const fy_scope *scope,
                   fy_reading *reading);

/* Only landings or stockings. With `by_fleet`, those of different fleets are kept apart. */
bool fy_read_reports(fy_reader *reader, const fy_readings *readings, bool by_fleet, fy_reading *reading);

/* Adds the records that were left out for a blank. */
bool fy_read_undecided(fy_reader *reader, const fy_readings *readings, fy_reading *reading);

#endif
