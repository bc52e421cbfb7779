/* A bundle's parts in the store. Each is an ordinary file that names its bundle, and changes only with it. */
#ifndef FYKE_IMPORT_PARTS_H
#define FYKE_IMPORT_PARTS_H

#include "server/import/import.h"

/* A 409 if the agency's live file of that kind and name is not a part of this bundle; or, for NULL, if it is
 * a part of any. */
bool fy_check_whose_name(fy_call *call, const fy_record_kind *kind, const char *name, const char *bundle);

/* The `files` of a bundle's answer. */
const char *fy_parts_json(const fy_import *bundle);

/* Gives the bundle its parts' rows and warnings, so that its answer shows all at the top. */
void fy_sum_up_parts(fy_import *bundle);

#endif
