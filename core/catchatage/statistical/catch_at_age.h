/* Statistical catch-at-age. equations.c has the model. */
#ifndef FYKE_CORE_SCAA_CATCH_AT_AGE_H
#define FYKE_CORE_SCAA_CATCH_AT_AGE_H

#include "core/catchatage/statistical/fit.h"

typedef struct {
    double of[FY_SCAA_PARTS];
} fy_scaa_parts;

typedef struct {
    fy_aged_out common;
    fy_scaa_parts *parts;
    fy_interval interval;

    /* Not in the answer: what draws from the fit need. */
    const fy_scaa_fit *fit;
    const double *root;
} fy_scaa_out;

fy_status fy_catch_at_age(fy_work *work, const fy_scaa_in *in, fy_scaa_out *out);

/* For a chain's replicate: draws the parameters together, and moves all that follows from them. */
void fy_draw_catch_at_age(fy_work *work, const fy_scaa_in *in, fy_scaa_out *out, uint64_t seed);

#endif
