/* The warnings of one answer. */
#ifndef FYKE_API_CAUTIONS_H
#define FYKE_API_CAUTIONS_H

#include "api/json/text.h"
#include "api/method.h"
#include "core/base/list.h"

#include <jansson.h>

typedef struct {
    const char *code, *message;
    fy_severity severity;
} fy_caution;

/* Starts as all zeros. It grows, and so drops nothing: the program has only so many codes. */
typedef FY_LIST(fy_caution) fy_cautions;

/* Each code is kept once, with its first message. A serious warning takes the place of a note of its code. */
void fy_keep_caution(fy_arena *arena, fy_cautions *cautions, fy_caution caution);

/* The first adds a note. */
void fy_add_caution(fy_arena *arena, fy_cautions *cautions, const char *code, const char *message);
void fy_add_serious_caution(fy_arena *arena, fy_cautions *cautions, const char *code, const char *message);

void fy_copy_cautions(fy_arena *arena, fy_cautions *to, const fy_cautions *from);

/* The member `warnings`. */
void fy_write_cautions(fy_text *out, const fy_cautions *cautions);
json_t *fy_cautions_as_json(fy_arena *arena, const fy_cautions *cautions);

#endif
