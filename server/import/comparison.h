/* Comparing a new file with those that are stored, by the rules that hold when they are read. Its rows and
 * its holdings must be in the store. Each returns false with the import's problem. */
#ifndef FYKE_SERVER_IMPORT_COMPARISON_H
#define FYKE_SERVER_IMPORT_COMPARISON_H

#include "server/import/import.h"

/* Warns if it holds the records of another file, or its own twice. */
bool fy_look_for_overlaps(fy_import *import);

/* Holds a code list to its rules, and to the other lists. Does nothing for another kind. */
bool fy_check_code_list(fy_import *import);

#endif
