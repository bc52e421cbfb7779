/* Lists for the text of a note: the choices that a request has, or the fish that are in doubt. */
#ifndef FYKE_CORE_GROWTH_PHRASES_H
#define FYKE_CORE_GROWTH_PHRASES_H

#include "core/base/list.h"
#include "core/base/types.h"

/* Starts as {arena, separator}. */
typedef struct {
    fy_arena *arena;
    const char *separator;
    FY_LIST(const char *) items;
    const char *last_file; /* which the next fish need not name again */
} fy_phrases;

void fy_add_phrase(fy_phrases *phrases, const char *phrase);
const char *fy_joined_phrases(const fy_phrases *phrases);

/* Where a row of fish was written down. Both are blank if that is not known. */
typedef struct {
    fy_label file;
    double line;
} fy_origin;

/* Adds "line 12 of nets.csv (length 2445, weight 180)", or "row 3 of fish (…)" if it has no line. The weight
 * may be FY_NONE. Past the first ten fish, the list only says that there are more. A message takes such a
 * list as {fish}, which keeps it from those who may see only a run's results. */
void fy_name_fish(fy_phrases *phrases, fy_origin origin, size_t row, double length, double weight);

#endif
