/* Comparing a new file with those that are stored, by the rules that hold when they are read. Its rows and
 * its holdings must be in the store. Each function returns false with the import's problem. */
#ifndef FYKE_SERVER_IMPORT_COMPARISON_H
#define FYKE_SERVER_IMPORT_COMPARISON_H

#include "api/records/select/reader.h"
#include "server/import/import.h"

/* overlaps.c: warns if it holds the records of another file, or its own twice. */
bool fy_look_for_overlaps(fy_import *import);

/* code_list.c: holds a code list to its rules, and to the other lists. Does nothing for another kind. */
bool fy_check_code_list(fy_import *import);

/* Those two read between showing the new file and hiding it again. The reader has the code lists and the
 * files of `ids`, an array for SQL; *own is the new one among them. */
bool fy_show_new_file(fy_import *import, bool shown);
bool fy_read_with_new_file(fy_import *import, const char *ids, fy_reader *reader, const fy_file **own);

#endif
