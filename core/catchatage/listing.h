/* The places that a note concerns, as its text. A message shows it whole by {list}. */
#ifndef FYKE_CORE_CATCHATAGE_LISTING_H
#define FYKE_CORE_CATCHATAGE_LISTING_H

#include "core/base/work.h"

/* Adds an item, as printf writes it, to a list that starts as NULL. A long list ends with "…". */
void fy_list_item(fy_work *work, const char **list, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds such as "trawl (1990–1993, 2001)", unless no year is marked. */
void fy_list_years(fy_work *work, const char **list, const char *name, double first_year, const bool *marked,
                   size_t years);

/* Warns, unless the list is empty. */
void fy_warn_of_list(fy_work *work, const char *code, const char *list);

#endif
