#ifndef FYKE_API_UNIQUE_H
#define FYKE_API_UNIQUE_H

#include "api/method.h"

/* Reports each decoded row whose unique columns repeat those of an earlier one. */
void fy_check_unique(fy_problem *problem, const fy_field *table, const fy_slots *columns, fy_any_table rows,
                     const char *pointer);

#endif
