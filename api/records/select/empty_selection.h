/* Saying which filter found nothing, and what is there instead. */
#ifndef FYKE_API_RECORDS_SELECT_EMPTY_SELECTION_H
#define FYKE_API_RECORDS_SELECT_EMPTY_SELECTION_H

#include "api/records/select/query.h"
#include "api/records/select/reader.h"

/* Tries the scope's filters in turn. False with a fault at the first that leaves no record; true if none
 * does. */
bool fy_finds_records(fy_reader *reader, const fy_scope *scope);

/* A species that no tow caught is a zero, but one that the store has never heard of is a slip. False with a
 * fault for such a code, given the rows that were read. */
bool fy_knows_codes(fy_reader *reader, const fy_scope *scope, fy_found_records rows);

#endif
