/* Numbers, names and units as a reader sees them. All of it is text, not markup. */
#ifndef FYKE_SERVER_WORDS_H
#define FYKE_SERVER_WORDS_H

#include "api/labels.h"

#include <jansson.h>

/* A member that is a string, or NULL; one that is a number or an estimate, or NaN. */
const char *fy_text_at(const json_t *object, const char *key);
double fy_number_at(const json_t *object, const char *key);

/* The one rule for figures, which server/web/plots/words.js states and follows too. A dash for NaN.
 * `limits` has `lower` and `upper`, or is NULL. fy_figures_at prints a member that is a number or an
 * estimate. */
const char *fy_figures_within(fy_arena *arena, double number, const json_t *limits);
const char *fy_figures(fy_arena *arena, double number);
const char *fy_figures_at(fy_arena *arena, const json_t *object, const char *key);

const char *fy_percent(fy_arena *arena, double share);

/* A simulated risk, which is never sure to be 0 or 1. */
const char *fy_chance(fy_arena *arena, double share);

/* "273 to 426" or "273 or more", from an object's `lower` and `upper`. NULL if it has neither. */
const char *fy_range(fy_arena *arena, const json_t *limits);

/* Any string, number or boolean in full, and a list of those. */
const char *fy_as_given(fy_arena *arena, const json_t *value);

/* "kg per ha", in the units of a step's answer. NULL if the field has none. */
const char *fy_field_unit(fy_arena *arena, const fy_method *method, const fy_field *field,
                          const json_t *answer);

/* "21 December 2026, 02:00 UTC", from RFC 3339 in UTC. */
const char *fy_time_in_words(fy_arena *arena, const char *time);

#endif
