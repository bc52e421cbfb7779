/* The declared rules between fields, for a request in JSON or in a C struct. */
#ifndef FYKE_API_RULES_H
#define FYKE_API_RULES_H

#include "api/method.h"

#include <stdint.h>

#define FY_NOT_A_ROW SIZE_MAX

/* An object, or a row of a table. Its pointer is spelt out only when there is a fault to report. */
typedef struct {
    fy_problem *problem;
    const char *pointer;
    size_t row;
    const fy_slots *slots;
    bool sent[FY_MAX_SLOTS];
} fy_place;

const char *fy_item_pointer(fy_arena *arena, const char *pointer, size_t index);
const char *fy_pointer_to(const fy_place *here, const char *name);

/* For a required field that was not sent, and for any that was. */
void fy_check_absent(const fy_place *here, const fy_slot *slot, bool is_empty_array);
void fy_check_siblings(const fy_place *here, const fy_slot *slot);

/* An empty table counts as left out, but is a fault too if it was to stand in for a required field. */
void fy_check_empty_stand_in(const fy_place *here, const fy_slot *slot);

/* Of a table or list that was sent. */
bool fy_check_length(fy_problem *problem, const fy_field *field, size_t n, const char *pointer);

/* This row lacks a column that is for all rows or none. */
void fy_report_hole(const fy_place *here, const char *column);

#endif
