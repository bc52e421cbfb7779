/* Why a run does not come out as it did. */
#ifndef FYKE_SERVER_REASONS_H
#define FYKE_SERVER_REASONS_H

#include "api/json/text.h"

#include <jansson.h>

/* In words, from the two answers as the caller may see them and the warnings that only the later has. `after`
 * is NULL if it was refused. */
const char *fy_reason_for_differences(fy_arena *arena, const json_t *before, const json_t *after,
                                      const json_t *new_warnings);

#endif
