/* What is derived from the method declarations when Fyke is built. Call these under fy_within_arena. */
#ifndef FYKE_TOOLS_GENERATE_H
#define FYKE_TOOLS_GENERATE_H

#include "api/registry.h"

/* Ends the program with a message. */
_Noreturn void fy_give_up(const char *format, ...) FY_PRINTF(1, 2);

/* The OpenAPI document, with the hand-written fragments in these files spliced in. */
void fy_generate_openapi(fy_text *out, char **files, size_t n);

#endif
