#ifndef FYKE_CORE_QUOTA_GULLAND_H
#define FYKE_CORE_QUOTA_GULLAND_H

#include "core/quota/allocation.h"

typedef struct {
    double biomass, m, biomass_cv, m_cv, x, catch_weight, confidence;
    fy_quota_terms terms;
} fy_quota_gulland_in;

typedef struct {
    fy_estimate allowable;
    fy_quota_allocation allocation;
    double x, harvest_fraction;
} fy_quota_gulland_out;

/* Potential yield x (m B + catch): Gulland (1971), and Cadima (in Troadec 1977) for a fished stock. */
fy_status fy_quota_gulland(fy_work *work, const fy_quota_gulland_in *in, fy_quota_gulland_out *out);

#endif
