/* A quick way to jansson's values for JSON that is sound. jansson's own lexer takes a byte at a time through
 * a callback, and was most of the cost of a request with a table. It stays the judge of all that is refused
 * here, and words the errors. */
#ifndef FYKE_API_SKIM_H
#define FYKE_API_SKIM_H

#include <jansson.h>

/* What json_loadb gives with JSON_DECODE_ANY, JSON_DECODE_INT_AS_REAL and JSON_REJECT_DUPLICATES, or NULL for
 * any text that is in doubt. Only under fy_within_arena, since it frees nothing. */
json_t *fy_skim_json(const char *text, size_t size, size_t most_depth);

#endif
