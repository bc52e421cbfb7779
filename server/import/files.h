/* Adding, replacing, withdrawing and concealing an agency's files. Each writes the call's answer, or leaves a
 * problem. */
#ifndef FYKE_IMPORT_FILES_H
#define FYKE_IMPORT_FILES_H

#include "api/records/kinds.h"
#include "server/http/call.h"

/* Stores the call's upload. With no name, it is named by its content and options. */
bool fy_import_file(fy_call *call, const fy_record_kind *kind, const char *name);

bool fy_withdraw_file(fy_call *call, const fy_record_kind *kind, const char *name);

/* Hides every version of it from other agencies, and the runs that rest on it. A bundle is hidden whole,
 * whichever of its files is named. */
bool fy_conceal_file(fy_call *call, const fy_record_kind *kind, const char *name);

/* For its ETag. `revision` is the one that added it. */
const char *fy_version_of_file(fy_arena *arena, const char *kind, const char *name, const char *revision);

#endif
