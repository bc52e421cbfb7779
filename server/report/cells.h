/* The labels and values of a result's fields, as the report's tables print them. */
#ifndef FYKE_SERVER_REPORT_CELLS_H
#define FYKE_SERVER_REPORT_CELLS_H

#include "server/report/sections.h"

enum { FY_MOST_REPORTED_ROWS = 200 };

bool fy_is_estimate(const fy_field *field);

/* Neither an estimate, a table nor an object. */
bool fy_is_plain(const fy_field *field);

bool fy_has_value(const json_t *value);

/* The columns of this shape that some row has, and that fit in a cell. */
void fy_find_columns(const fy_shape *shape, const json_t *rows, fy_slots *columns);

const char *fy_value_in_words(fy_arena *arena, const json_t *holder, const fy_slot *slot);

/* With its unit. */
void fy_write_label(fy_text *out, const fy_reported_step *step, const fy_slot *slot);

/* A <td> with the value, and its range if it has one. */
void fy_write_cell(fy_text *out, const json_t *row, const fy_slot *column);

#endif
