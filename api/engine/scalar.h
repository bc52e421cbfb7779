/* Reading one number, option or label. */
#ifndef FYKE_API_SCALAR_H
#define FYKE_API_SCALAR_H

#include "api/engine/filled.h"

/* Returns what is wrong with the value, with no pointer; detail is NULL if nothing is. For a list of
 * numbers it reads one item. */
fy_fault fy_read_scalar(fy_arena *arena, const fy_field *field, const json_t *value, void *target);

/* The same for a cell that records filled. */
fy_fault fy_read_cell(fy_arena *arena, const fy_field *field, fy_filled_cell cell, void *target);

/* The same for a finite number that has been read. */
fy_fault fy_check_number(fy_arena *arena, const fy_field *field, double number);
fy_fault fy_read_choice(fy_arena *arena, const fy_field *field, const char *name, unsigned *target);
fy_fault fy_read_listed_option(fy_arena *arena, const fy_field *field, const char *name, double *target);

/* Stores the field's default, or the mark of an absent value, in a zeroed target. */
void fy_set_default(const fy_field *field, void *target);

/* "a string", "an array" and so on. */
const char *fy_json_type_name(const json_t *value);

#endif
