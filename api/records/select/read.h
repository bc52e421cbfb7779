/* Selecting: the questions that a request's `records` puts to the store. */
#ifndef FYKE_API_RECORDS_SELECT_READ_H
#define FYKE_API_RECORDS_SELECT_READ_H

#include "api/records/select/readings.h"
#include "api/records/store.h"

/* Reads at the revision that the store shows, into the problem's arena. NULL with that problem or the
 * store's. */
const fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_recipe *recipe,
                                   const json_t *request, bool for_resampling);

#endif
