#include "core/catchcurve/heincke.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

fy_status fy_heincke(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *out) {
    fy_limb limb;
    FY_TRY(fy_find_limb(work, in, 1, out, &limb));
    double youngest = limb.rows[0].count, older = 0;
    if (youngest == 0)
        return fy_refuse(work, "empty_first_age", .value = out->min_age);
    for (size_t j = 1; j < limb.n; j++)
        older += limb.rows[j].count;

    fy_estimate s = fy_wilson(older, youngest + older, fy_t(in->confidence, FY_INFINITE_DF));
    fy_estimate z = {log1p(youngest / older), s.se / s.estimate, log(1 / s.upper), -log(s.lower)};
    FY_TRY(fy_catch_curve_rates(work, z, in->m, &out->rates, &out->fishing));
    for (size_t j = 0; j < limb.n; j++)
        limb.rows[j].fitted = youngest * pow(s.estimate, (double)j);

    if (limb.fractional)
        fy_warn(work, "fractional_counts");
    fy_judge_year_classes(work, limb);
    if (limb.truncated)
        fy_warn(work, "truncated_ages");
    return FY_OK;
}

void fy_draw_heincke(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *out, uint64_t seed) {
    (void)work, (void)in;
    fy_draw_rates(&out->rates, &out->fishing, fy_named_deviate(seed, "z"));
}
