/* Fields that a request's other fields leave with nothing to do. */
#ifndef FYKE_API_IDLE_H
#define FYKE_API_IDLE_H

#include "api/engine/filled.h"

/* The message of the note `ignored_fields`, or NULL if all that was sent is used. `in` is the decoded
 * request. `inherited` is a field to pass over, or NULL. */
const char *fy_describe_idle_fields(fy_arena *arena, const fy_method *method, const fy_filled *filled,
                                    const void *in, const char *inherited);

/* Whether it is made of known phrases, and names only what the method has. */
bool fy_is_sound_condition(const fy_method *method, const fy_condition *condition);

#endif
