#include "core/markrecapture/abundance.h"

#include "core/numeric/joint.h"

fy_scaled_abundance fy_scale_abundance(fy_work *work, fy_estimate abundance, fy_abundance_scales scales) {
    if (fy_given(abundance.lower) && !fy_given(abundance.upper))
        fy_warn(work, "unbounded_interval");
    fy_estimate biomass = fy_scale(abundance, scales.weight);
    return (fy_scaled_abundance){abundance, fy_scale(abundance, 1 / scales.area), biomass,
                                 fy_scale(biomass, 1 / scales.area)};
}

fy_estimate fy_share_caught(fy_work *work, double caught, fy_estimate abundance) {
    if (caught > abundance.estimate)
        fy_warn(work, "catch_exceeds_abundance", .value = caught, .limit = abundance.estimate);
    double upper = fy_given(abundance.lower) ? fy_or(abundance.upper, INFINITY) : FY_NONE;
    double share = caught / abundance.estimate;
    return (fy_estimate){share, share * (abundance.se / abundance.estimate), caught / upper,
                         caught / abundance.lower};
}

fy_estimate fy_limits_above_seen(fy_interval interval, double abundance, double se, double t, double seen) {
    if (interval == FY_INTERVAL_NORMAL) {
        fy_estimate normal = fy_normal_limits(abundance, se, t);
        normal.lower = fy_at_least(normal.lower, seen);
        return normal;
    }
    fy_estimate unseen = fy_lognormal_limits(fy_at_least(abundance - seen, 0), se, t);
    return (fy_estimate){abundance, unseen.se, seen + unseen.lower, seen + unseen.upper};
}

fy_estimate fy_reciprocal_limits(double abundance, double se, double t) {
    double margin = t * se / abundance;
    return (fy_estimate){abundance, se, abundance / (1 + margin),
                         margin < 1 ? abundance / (1 - margin) : FY_NONE};
}

fy_estimate fy_poisson_count(double count, double confidence) {
    double tail = (1 - confidence) / 2;
    return (fy_estimate){count, sqrt(count), fy_gamma_quantile(tail, count),
                         fy_gamma_quantile(fmin(1 - tail, nextafter(1, 0)), count + 1)};
}

void fy_judge_recaptures(fy_work *work, double recaptured) {
    if (recaptured < 7)
        fy_warn(work, "few_recaptures", .value = recaptured);
}

const fy_pearson_test *fy_pearson_test_of(fy_work *work, double chi_square, double df) {
    fy_pearson_test test = {chi_square, df, fy_chi_square_upper_tail(chi_square, df)};
    return fy_copy(work->arena, &test, 1, sizeof test);
}

double fy_draw_abundance(fy_scaled_abundance *stock, fy_estimate *exploitation, uint64_t seed) {
    double deviate = fy_named_deviate(seed, "abundance");
    fy_draw_estimate(&stock->abundance, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&stock->density, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&stock->biomass, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&stock->biomass_density, FY_DOMAIN_POSITIVE, deviate);
    if (exploitation)
        fy_draw_estimate(exploitation, FY_DOMAIN_SHARE, -deviate);
    return deviate;
}
