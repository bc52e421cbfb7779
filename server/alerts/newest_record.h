/* How old a run's records are. */
#ifndef FYKE_SERVER_ALERTS_NEWEST_RECORD_H
#define FYKE_SERVER_ALERTS_NEWEST_RECORD_H

#include "api/context.h"

#include <jansson.h>

typedef struct {
    const char *text; /* "2024-06-14", or as much of that as is known */
    double days;      /* since the last day that it may mean */
} fy_newest_record;

/* Of a chain's answer. It leaves *newest alone if that used no record with a year, or if the year alone shows
 * that one is under `days` old. An answer lists only years, so this asks the store for the dates that each
 * step's filters select in its files. False with a problem in the store, and *newest is then the year's. */
bool fy_find_newest_record(const fy_context *context, const json_t *answer, double days,
                           fy_newest_record *newest);

#endif
