/* A fitted model, carried into years that have not yet come. Biology and stocking stay at their recent means,
 * and each series repeats the sampling of its recent years. */
#ifndef FYKE_CORE_SCAA_OUTLOOK_H
#define FYKE_CORE_SCAA_OUTLOOK_H

#include "core/catchatage/statistical/fit.h"

typedef struct {
    const fy_scaa_fit *fit; /* to the real data */
    fy_scaa_model model;    /* of all the years. Its later observations say only what will be observed */
} fy_scaa_outlook;

/* As many as keep the model within its limits on years and parameters. */
size_t fy_scaa_most_years_ahead(const fy_scaa_model *model);

/* Warns of surveys that have no recent year to repeat. */
fy_status fy_scaa_look_ahead(fy_work *work, const fy_scaa_fit *fit, size_t years, fy_scaa_outlook *outlook);

/* A copy of the model with every natural mortality multiplied. */
const fy_scaa_model *fy_scaa_with_m_times(fy_work *work, const fy_scaa_model *model, double factor);

#endif
