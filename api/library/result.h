/* From core's output to a result of fyke.h. */
#ifndef FYKE_API_LIBRARY_RESULT_H
#define FYKE_API_LIBRARY_RESULT_H

#include "api/library/layout.h"

/* The target's tables and texts are in the arena. */
void fy_export_result(fy_arena *arena, const fy_method *method, const void *out, void *target);

/* Every number NAN and every table empty, so that a failure that goes unchecked gives no figure. */
void fy_void_result(const fy_method *method, void *target);

#endif
