#include "core/catchcurve/mean_length.h"

#include "core/catchcurve/limb.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

/* From L̄ − L′. There is no bound to z as that nears 0. */
static double z_at(const fy_mean_length_in *in, double excess) {
    return excess > 0 ? in->k * ((in->linf - in->min_length - excess) / excess) : FY_NONE;
}

fy_status fy_z_from_mean_length(fy_work *work, const fy_mean_length_in *in, fy_mean_length_out *out) {
    double span = in->linf - in->min_length;
    if (span <= 0)
        return fy_refuse(work, "never_vulnerable", .value = in->min_length, .limit = in->linf);
    fy_length_tallies fish;
    FY_TRY(fy_sort_lengths(work, &in->sample, &fish));
    fy_moments moments = {0};
    for (size_t i = 0; i < fish.n; i++) {
        if (fish.rows[i].length >= in->min_length)
            fy_observe(&moments, fish.rows[i].length - in->min_length, fish.rows[i].count);
        if (fish.rows[i].length > in->linf && fish.rows[i].count > 0)
            fy_warn(work, "beyond_linf", .value = fish.rows[i].length, .limit = in->linf);
    }
    if (isinf(moments.n))
        return fy_refuse(work, "overflow");
    if (moments.mean == 0)
        return fy_refuse(work, "none_longer", .value = in->min_length);
    if (moments.mean >= span)
        return fy_refuse(work, "mean_beyond_linf", .value = in->min_length + moments.mean, .limit = in->linf);
    if (moments.n < 10)
        fy_warn(work, "few_fish", .value = moments.n);

    double error = moments.n >= 2 && moments.squares > 0 ? fy_se_of_mean(moments) : FY_NONE;
    double t = fy_t(in->confidence, moments.n - 1);
    fy_estimate excess = fy_normal_limits(moments.mean, error, t);
    if (excess.lower <= 0)
        fy_warn(work, "unbounded_interval");
    out->count = moments.n;
    out->length = fy_normal_limits(in->min_length + moments.mean, error, t);
    fy_estimate z = {z_at(in, moments.mean), in->k * (error / moments.mean) * (span / moments.mean),
                     z_at(in, excess.upper), z_at(in, excess.lower)};
    return fy_catch_curve_rates(work, z, in->m, &out->rates, &out->fishing);
}

void fy_draw_z_from_mean_length(fy_work *work, const fy_mean_length_in *in, fy_mean_length_out *out,
                                uint64_t seed) {
    (void)work, (void)in;
    double deviate = fy_named_deviate(seed, "z");
    fy_draw_rates(&out->rates, &out->fishing, deviate);
    fy_draw_estimate(&out->length, FY_DOMAIN_POSITIVE, -deviate);
}
