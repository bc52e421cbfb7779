/* Writes a struct as the JSON that its shape declares. */
#ifndef FYKE_API_ENCODE_H
#define FYKE_API_ENCODE_H

#include "api/method.h"

/* method supplies the words for a REASON field, and may be NULL if there is none. */
void fy_encode(fy_text *out, const char *key, const fy_method *method, const fy_shape *shape,
               const void *value);
void fy_encode_field(fy_text *out, const char *key, const fy_method *method, const fy_field *field,
                     const void *value);

/* The name of a field that is infinite, or is required and not a number; NULL if there is none. */
const char *fy_find_overflow(const fy_shape *shape, const void *value);

#endif
