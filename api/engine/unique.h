#ifndef FYKE_API_UNIQUE_H
#define FYKE_API_UNIQUE_H

#include "api/method.h"

/* Reports each decoded row whose unique columns repeat those of an earlier one. unkeyed, if not NULL, marks
 * the rows to pass over because a key could not be read. */
void fy_check_unique(fy_problem *problem, const fy_field *table, const fy_slots *columns, fy_any_table rows,
                     const bool *unkeyed, const char *pointer);

#endif
