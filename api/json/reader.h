/* Parsing JSON with jansson, in an arena. */
#ifndef FYKE_API_READER_H
#define FYKE_API_READER_H

#include "api/problem.h"

#include <jansson.h>

/* Call once, before any thread starts. It also calls fy_init. */
void fy_api_init(void);

/* Runs a step with this thread's jansson values in the arena, so none is ever freed or counted.
 * False if the arena was spent on the way, which leaves the step by a jump. Calls may nest. */
bool fy_within_arena(fy_arena *arena, void (*step)(void *data), void *data);

/* Every number comes back as a real. NULL with a problem: 400 with line and column, or 422 if it is
 * nested deeper than most_depth. */
json_t *fy_parse_json(fy_problem *problem, const char *text, size_t size, size_t most_depth);

/* For text that Fyke itself wrote. */
json_t *fy_reread_json(const char *text);

/* A member, or NULL if it is missing or null. */
json_t *fy_member(const json_t *object, const char *key);

#endif
