/* Turns an estimator's notes into the messages that its declaration gives for them. */
#ifndef FYKE_API_NOTES_H
#define FYKE_API_NOTES_H

#include "api/engine/cautions.h"

/* NULL if the method declares no such warning. */
const fy_warning *fy_find_warning(const fy_method *method, const char *code);
fy_caution fy_caution_from(fy_arena *arena, const fy_method *method, const fy_note *note);

/* table is the name of the main table that was sent, or NULL. */
fy_fault fy_refusal_fault(fy_arena *arena, const fy_method *method, const fy_note *note, const char *table);

#endif
