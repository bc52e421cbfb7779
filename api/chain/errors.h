/* Uncertainty that comes as a standard error: one stated beside an input, or one that a step finds itself. */
#ifndef FYKE_API_ERRORS_H
#define FYKE_API_ERRORS_H

#include "api/chain/plan.h"
#include "core/numeric/random.h"

/* A field or column such as `m_cv`, `z_se` or `cv` that a request gives. */
typedef struct {
    fy_slot table; /* its field is NULL at the top of the request */
    fy_slot error;
    const char *of;      /* the name of the input that it describes */
    const char *pointer; /* in the definition */
    fy_set source;       /* 0 if it is not drawn from */
    bool is_unused;      /* that input was not given */
    bool is_covered;     /* it is redrawn already, so this error would count twice */
} fy_stated_error;

typedef FY_TABLE(fy_stated_error) fy_stated_errors;

bool fy_may_be_negative(const fy_field *field);
bool fy_is_fraction(const fy_field *field);

/* None has a source yet. */
fy_stated_errors fy_find_stated_errors(fy_arena *arena, const fy_step *step);

/* These two change a method's input, and copy any table that they touch. */
void fy_draw_input(fy_arena *arena, const fy_method *method, const fy_stated_error *stated, fy_random *random,
                   char *in);
void fy_silence_error(fy_arena *arena, const fy_stated_error *stated, char *in);

/* Whether any estimate in a result has a standard error above 0. */
bool fy_has_own_error(const fy_shape *shape, const char *result);

/* A copy of a result with each estimate drawn from its standard error. */
void *fy_draw_estimates(fy_arena *arena, const fy_method *method, const void *result, uint64_t seed);

/* The allowable catch of a /quota result, or FY_NONE. */
double fy_allowable_in(const fy_method *method, const void *result);

/* Multiplies its quota and the parts of that, and the allowable catch if asked. */
void fy_scale_quota(const fy_method *method, void *result, double factor, bool with_allowable);

#endif
