#include "core/quota/gulland.h"

#include "core/quota/product.h"

fy_status fy_quota_gulland(fy_work *work, const fy_quota_gulland_in *in, fy_quota_gulland_out *out) {
    fy_quota_check_terms(work, &in->terms, FY_QUOTA_IN_WEIGHT);
    FY_TRY(fy_verdict(work));
    double log_variance = fy_quota_log_variance(in->biomass_cv) + fy_quota_log_variance(in->m_cv);
    fy_estimate natural = fy_quota_product(in->x * in->m * in->biomass, log_variance, in->confidence);
    double fished = in->x * in->catch_weight, allowable = natural.estimate + fished;
    *out = (fy_quota_gulland_out){
        .allowable = {allowable, natural.se, natural.lower + fished, natural.upper + fished},
        .allocation = fy_quota_allocate(work, &in->terms, FY_QUOTA_IN_WEIGHT, allowable),
        .x = in->x,
        .harvest_fraction = allowable / in->biomass};
    if (in->x >= 0.5)
        fy_warn(work, "optimistic_x", .value = in->x);
    return FY_OK;
}
