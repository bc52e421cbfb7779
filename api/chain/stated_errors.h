/* An error that a request states beside an input, from which replicates draw that input. */
#ifndef FYKE_API_STATED_ERRORS_H
#define FYKE_API_STATED_ERRORS_H

#include "api/chain/reference.h"
#include "core/numeric/joint.h"

/* A field or column such as `m_cv`, `z_se` or `cv` that a request gives. */
typedef struct {
    fy_slot table; /* its field is NULL at the top of the request */
    fy_slot error;
    const char *of;       /* the name of the input that it describes */
    const char *pointer;  /* in the definition */
    fy_set source;        /* 0 if it is not drawn from */
    bool is_unused;       /* that input was not given */
    bool is_covered;      /* it is redrawn already, so this error would count twice */
    const char *supplier; /* the object that it came in, or NULL */
} fy_stated_error;

typedef FY_TABLE(fy_stated_error) fy_stated_errors;

static inline fy_domain fy_domain_of(const fy_field *field) {
    return field->min < 0 ? FY_DOMAIN_SIGNED : field->max == 1 ? FY_DOMAIN_SHARE : FY_DOMAIN_POSITIVE;
}

/* None has a source yet. */
fy_stated_errors fy_find_stated_errors(fy_arena *arena, const fy_step *step);

/* Whether a table's rows stand in for the request's field `input`, with an error of their own, so that the
 * field's error is not theirs. */
bool fy_has_error_apart(const fy_shape *request, const fy_field *table, const char *input);

/* Whether the step's own simulation draws this member of its request, or a column of it. */
bool fy_has_stated_error(const fy_step *step, fy_stated_errors errors, const char *member);

/* These two change a method's input, and copy any table that they touch. */
void fy_draw_input(fy_arena *arena, const fy_method *method, const fy_stated_error *stated, fy_random *random,
                   char *in);
void fy_silence_error(fy_arena *arena, const fy_stated_error *stated, char *in);

#endif
