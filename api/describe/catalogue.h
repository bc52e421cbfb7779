#ifndef FYKE_API_CATALOGUE_H
#define FYKE_API_CATALOGUE_H

#include "api/registry.h"

/* The answer to a GET on an analysis endpoint. Call it under fy_within_arena. */
void fy_write_catalogue(fy_text *out, const fy_endpoint *endpoint);

#endif
