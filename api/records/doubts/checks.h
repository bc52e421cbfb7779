/* The checks of a selection against the rest of the store. Analyses and totals share them. Each adds its
 * doubts, and is false only with the store's problem. */
#ifndef FYKE_API_RECORDS_DOUBTS_CHECKS_H
#define FYKE_API_RECORDS_DOUBTS_CHECKS_H

#include "api/records/doubts/inspection.h"

/* overlaps.c. With a file, only that one is compared with the others. */
bool fy_find_overlaps(const fy_inspection *inspection, const fy_file *only);

/* other_spellings.c */
bool fy_find_other_spellings(const fy_inspection *inspection);

/* other_waterbodies.c */
bool fy_find_other_waterbodies(const fy_inspection *inspection);

/* incomplete_years.c */
bool fy_find_incomplete_years(const fy_inspection *inspection);

/* mixed_waterbodies.c */
void fy_find_mixed_waterbodies(const fy_inspection *inspection);

static inline bool fy_inspect(const fy_inspection *inspection) {
    fy_find_mixed_waterbodies(inspection);
    return fy_find_overlaps(inspection, NULL) && fy_find_other_spellings(inspection) &&
           fy_find_other_waterbodies(inspection) && fy_find_incomplete_years(inspection);
}

#endif
