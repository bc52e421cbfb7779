/* What libfyke's generated functions are made of. Nothing that they reach may call jansson. */
#ifndef FYKE_API_LIBRARY_ENTRY_H
#define FYKE_API_LIBRARY_ENTRY_H

#include "api/library/call.h"
#include "api/method.h"

/* Makes a blank request, or the row or object at a path such as "tows". */
void fy_library_new(const fy_method *method, const char *path, void *target);

/* Checks the request and runs the method. */
bool fy_library_run(fyke_call *call, const fy_method *method, const void *request, void *result);

#endif
