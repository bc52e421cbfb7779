/* Writes JSON straight to text. jansson's own printer is slower and gives 0.1 as 0.10000000000000001.
 * Each function takes the member's key, or NULL inside an array and at the top. */
#ifndef FYKE_API_WRITER_H
#define FYKE_API_WRITER_H

#include "api/json/text.h"

#include <jansson.h>

void fy_open_object(fy_text *out, const char *key);
void fy_close_object(fy_text *out);
void fy_open_array(fy_text *out, const char *key);
void fy_close_array(fy_text *out);

void fy_write_null(fy_text *out, const char *key);
void fy_write_boolean(fy_text *out, const char *key, bool value);

/* null unless it is finite. */
void fy_write_number(fy_text *out, const char *key, double value);

/* null for NULL. Bytes that are not UTF-8 become U+FFFD, so the output is always valid. */
void fy_write_string(fy_text *out, const char *key, const char *value);

/* Text that is already JSON, or null for NULL. */
void fy_write_raw(fy_text *out, const char *key, const char *json);
void fy_write_json(fy_text *out, const char *key, const json_t *value);

const char *fy_json_text(fy_arena *arena, const json_t *value);

#endif
