/* With `preview=N`, the answer shows the first N records of each file as they are stored. */
#ifndef FYKE_IMPORT_PREVIEW_H
#define FYKE_IMPORT_PREVIEW_H

#include "server/import/import.h"

enum { FY_LONGEST_PREVIEW = 100 };

/* Of the record whose values are in the feeds, if it is among the first. */
void fy_preview_record(fy_import *file, size_t line);

/* The member `preview`, if it was asked for. A bundle's has the records of all its files. */
void fy_write_preview(fy_text *out, const fy_import *import);

#endif
