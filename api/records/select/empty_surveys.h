/* A survey whose catches were never imported, or are another agency's own, must not pass for an empty one. */
#ifndef FYKE_API_RECORDS_SELECT_EMPTY_SURVEYS_H
#define FYKE_API_RECORDS_SELECT_EMPTY_SURVEYS_H

#include "api/records/select/reader.h"
#include "api/records/select/readings.h"

/* Marks the tows and sets that lack catches. */
bool fy_find_empty_surveys(fy_reader *reader, fy_reading *reading);

#endif
