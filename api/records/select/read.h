/* Selecting: the questions that a request's `records` puts to the store. */
#ifndef FYKE_API_RECORDS_SELECT_READ_H
#define FYKE_API_RECORDS_SELECT_READ_H

#include "api/records/select/reader.h"
#include "api/records/select/readings.h"

/* Reads at the revision that the store shows, into the problem's arena. NULL with that problem or the
 * store's. */
const fy_readings *fy_read_records(const fy_context *context, fy_problem *problem, const fy_recipe *recipe,
                                   const json_t *request, bool for_resampling);

/* The same in two steps, for a caller that compares the records with codes of its own dictionary. */
fy_reader fy_reader_for(const fy_context *context, fy_problem *problem, fy_dictionary *dictionary);
const fy_readings *fy_read_with(fy_reader *reader, const fy_recipe *recipe, const json_t *request,
                                bool for_resampling);

/* What `latest` means for a listing of tows, sets or catches: the year that a catch rate would take, in which
 * the species may not have been caught. FY_NONE if that cannot be told, as with the store's problem. */
double fy_latest_year_of_hauls(fy_reader reader, const fy_record_kind *kind, fy_filters filters);

#endif
