/* The steps by which fy_map_columns gives each field its source. */
#ifndef FYKE_IMPORT_COLUMNS_H
#define FYKE_IMPORT_COLUMNS_H

#include "server/import/import.h"
#include "server/import/names.h"

#include <stdint.h>

#define FY_NO_COLUMN SIZE_MAX

/* Whether anything fills one of the fields, which have spaces between them. */
bool fy_has_any(const fy_import *import, const char *fields);

/* Whether some field holds the whole of the column. One that names the sample may fill another field too. */
bool fy_is_held(const fy_import *import, size_t column, bool counting_sample);

fy_guess fy_guess_for(const fy_import *import, const fy_feed *feed, const char *header);

/* The first value in the column's first rows, or "". */
const char *fy_first_value(fy_import *import, size_t column);

/* exports.c: whether a header is a field's as an export spells it; and whether the file is an export, whose
 * columns are then given to their fields. */
bool fy_is_exported_name(const fy_feed *feed, const char *header);
bool fy_take_as_export(fy_import *import);

/* Whether a name is that of the column before, with the number that tells the two apart. */
bool fy_repeats_name(const char *name, const char *first);

/* cautious.c: the guesses that are made only where the column's contents bear them out. */
void fy_guess_cautiously(fy_import *import);

/* Whether the field could be filled from the whole column with no fault. */
bool fy_would_read(fy_import *import, fy_feed *feed, size_t column);

/* column_units.c: each field's unit, and what else its header implies. */
void fy_settle_weights(fy_import *import);
void fy_settle_units(fy_import *import);

/* needs.c: faults for what the kind cannot do without. */
void fy_require_fields(fy_import *import);

#endif
