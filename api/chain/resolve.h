/* The values of terms, given the outcomes of earlier steps. */
#ifndef FYKE_API_RESOLVE_H
#define FYKE_API_RESOLVE_H

#include "api/chain/carry.h"

typedef struct {
    const fy_work *work;
    fy_problem *problem;
    const fy_outcome *const *outcomes; /* by step */
    fy_set redrawn;                    /* the sources that are not at their given values */
    const double *deviates;            /* read only for those */
    fy_cautions *warnings;             /* or NULL */
    fy_found *found;                   /* zeroed room for each of the step's references */
    const fy_label *keys;              /* of the joined row that is being built, or NULL */
} fy_resolving;

/* NULL if it has no value, which is a fault unless it only states an error. */
json_t *fy_resolve(fy_resolving *scope, const fy_term *term);

#endif
