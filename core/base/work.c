#include "core/base/work.h"

#include <gsl/gsl_errno.h>
#include <string.h>

void fy_init(void) {
    gsl_set_error_handler_off();
}

static void add_note(fy_arena *arena, fy_notes *notes, size_t most, fy_note note) {
    if (!notes->rows)
        notes->rows = fy_alloc_unset(arena, most, sizeof note);
    if (notes->n < most)
        notes->rows[notes->n++] = note;
    else
        notes->dropped++;
}

void fy_add_warning(fy_work *work, fy_note note) {
    if (!fy_noted(&work->warnings, note.code))
        add_note(work->arena, &work->warnings, FY_MAX_WARNINGS, note);
}

void fy_add_fault(fy_work *work, fy_note note) {
    add_note(work->arena, &work->faults, FY_MAX_FAULTS, note);
}

bool fy_noted(const fy_notes *notes, const char *code) {
    for (size_t i = 0; i < notes->n; i++)
        if (strcmp(notes->rows[i].code, code) == 0)
            return true;
    return false;
}
