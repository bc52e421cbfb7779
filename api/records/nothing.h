/* Saying which filter found nothing, and what is there instead. */
#ifndef FYKE_API_NOTHING_H
#define FYKE_API_NOTHING_H

#include "api/records/wanted.h"

/* Tries the scope's filters on these columns in turn. False with a fault at the first that leaves no record;
 * true if none does. */
bool fy_finds_records(fy_store *store, fy_problem *problem, fy_files files, const fy_scope *scope,
                      fy_columns columns, const fy_units *units);

#endif
