/* What may have been misread: values that are unlikely, and columns that were only kept but could change an
 * answer. The file is stored, and the warning names the option that mends it. */
#ifndef FYKE_IMPORT_DOUBTS_H
#define FYKE_IMPORT_DOUBTS_H

#include "server/import/import.h"

typedef struct fy_doubts fy_doubts;

fy_doubts *fy_new_doubts(fy_import *import);

/* Of the record whose values are in the feeds, and the row that it came from. */
void fy_doubt_record(fy_doubts *doubts, const fy_row *row);

/* Call it after the last row. Two doubts are too strong for a warning, and are faults: landings below 0 that
 * could change a total, and a count that only numbers the rows. */
void fy_report_doubts(fy_doubts *doubts);

#endif
